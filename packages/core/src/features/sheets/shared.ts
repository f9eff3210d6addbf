// What the page's side of this feature knows of the engine's.
export { TOUCH_SLOP } from '../../input/drag.js';
export type { bottomSheet } from './bottom-sheet.js';
export * from './edge-swipe.js';
export * from './lending.js';
export * from './lifecycle.js';
export type * from './messages.js';
export {
  PRESENTATION_PROPERTY,
  type Presentation,
  presentationOf,
  type SwipeOptions,
  saysDismissible,
  saysModal,
  swipeOptions,
} from './options.js';
export type { sheet } from './sheet.js';
export { CATCH, RESTING_STATES, type RestingState, type SheetState, type Stop, stateAt } from './travel.js';
