// A chunk of its own, which a page with nothing but bars and buttons does without.
export { BehaviorStyles } from './behavior-styles.js';
export { RunningPageSides } from './running-page-sides.js';
