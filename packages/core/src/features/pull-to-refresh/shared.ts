// What the page's side of this feature knows of the engine's.
export type { pullToRefresh } from './pull-to-refresh.js';
