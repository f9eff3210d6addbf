// What the page's side of this feature knows of the engine's.
export { type StickLine, stickLine, stickTrack } from './sticking.js';
