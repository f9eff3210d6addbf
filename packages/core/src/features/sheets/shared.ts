// What the page's side of this feature knows of the engine's.
export type { SheetMessage } from './commands.js';
export * from './lending.js';
export type { Stance } from './style-chrome.js';
export { CATCH, RESTING_STATES, type RestingState, type SheetState, type Stop } from './travel.js';
