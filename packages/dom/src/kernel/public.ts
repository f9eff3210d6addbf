// The kernel's door. Features import nothing else of it, and users get all of this.
export type { Gesture } from './input/gestures.js';
export { contextOf, send } from './page-side/context-of.js';
export type { CoordinatorContext, PageContext, PageSide, PageSides, Patcher } from './page-side/types.js';
