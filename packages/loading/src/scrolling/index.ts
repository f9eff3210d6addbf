export { type ScrollingDecorOptions, scrollingDecor } from './scrolling-decor.js';
export { type SearchHeaderOptions, searchHeader } from './search-header.js';
