// What the page's checks of markup use too.
export { LAYOUT_OPTIONS, ROOT_OPTIONS } from '../layout/layout-options.js';
export { likeliest, nearest } from './nearest.js';
