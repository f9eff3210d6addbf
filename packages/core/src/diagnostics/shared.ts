// What the dom package's diagnostics import from core.
export { LAYOUT_OPTIONS, ROOT_OPTIONS } from '../layout/layout-options.js';
export { likeliest, nearest } from './nearest.js';
