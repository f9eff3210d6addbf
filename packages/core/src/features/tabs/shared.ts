// What the page's side of this feature knows of the engine's.

export { currentSection, landingPosition, type ScrollPlace } from './sections.js';
export type { SelectMessage } from './selection.js';
