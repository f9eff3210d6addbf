// What the page's side of this feature knows of the engine's.
export type { PagerEvents, PagerMessage, pager } from './pager.js';
export * from './section-visit.js';
export { currentSection, hasLandedOn, type Sections } from './sections.js';
export type { SelectMessage } from './selection.js';
export type { StripEvents, tabs } from './tabs.js';
