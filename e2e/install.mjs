// Installs the engines that are named, or else all of them and the touch screen. run.mjs does that too when it needs
// them, and names any that cannot be had.
import { ENGINES, obtainBrowser, obtainOnTouchScreen } from './support/browsers.js';

const named = process.argv.slice(2);
if (named.length > 0) for (const engine of named) obtainBrowser(engine);
else for (const engine of ENGINES) obtainOnTouchScreen(engine) ?? obtainBrowser(engine);
