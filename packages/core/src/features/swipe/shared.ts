// What the page's side of this feature knows of the engine's.
export type { SwipeDirection } from './swipe.js';
export type { SwipeMessage, SwipeState } from './swipe-dismiss.js';
