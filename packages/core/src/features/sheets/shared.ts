// What the page's side of this feature knows of the engine's.
export type { SheetMessage } from './commands.js';
export * from './lending.js';
export { RESTING_STATES, type RestingState, type SheetState } from './travel.js';
