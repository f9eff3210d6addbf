// What the page's side of this feature knows of the engine's.
export { Drag, TOUCH_SLOP } from '../../input/drag.js';
export * from './action-row.js';
export { isAt, type Stops, SWIPE_SIDES, type SwipeSide, sideAt } from './action-stops.js';
export * from './page-edge.js';
export type { SwipeDirection } from './swipe.js';
export type { ActionsCommand, ActionsEvents, swipeActions } from './swipe-actions.js';
export type { DismissEvents, SwipeMessage, SwipeState, swipeDismiss } from './swipe-dismiss.js';
