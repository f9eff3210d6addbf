// What the page's side of this feature knows of the engine's.
export type { AppBarMessage, AppBarOffset } from './app-bar.js';
export { type ScrollFlag, scrollFlags } from './rows.js';
