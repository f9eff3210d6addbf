// The kernel's door. Features import nothing else of it, and users get all of this.
export { contextOf } from './page-side/context-of.js';
export { send } from './page-side/send.js';
export type { CoordinatorContext, Marker, PageContext, PageSide, PageSides } from './page-side/types.js';
