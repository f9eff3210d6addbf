// Installs the engines that are missing. run.mjs does that too, and names any that cannot be had.
import { ENGINES, obtainBrowser } from './support/browsers.js';

for (const engine of ENGINES) obtainBrowser(engine);
