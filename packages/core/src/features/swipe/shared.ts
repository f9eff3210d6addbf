// What the page's side of this feature knows of the engine's.
export { TOUCH_SLOP } from '../../input/drag.js';
export { isArmed, isAt, offsetFor, restingDistance, type Stops, type SwipeSide, sideAt } from './action-stops.js';
export type { SwipeDirection } from './swipe.js';
export type { ActionsCommand, ActionsDrag } from './swipe-actions.js';
export type { SwipeMessage, SwipeState, VetoMessage } from './swipe-dismiss.js';
