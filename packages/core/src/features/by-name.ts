// How one feature refers to another's behavior. To import that would put it into every worker that lists the first.
import type { appBar } from './app-bar/app-bar.js';
import type { bottomSheet } from './sheets/bottom-sheet.js';

// `is` and `dependsOn` read nothing but the name.
export const APP_BAR = { name: 'app-bar' } as typeof appBar;
export const BOTTOM_SHEET = { name: 'bottom-sheet' } as typeof bottomSheet;
