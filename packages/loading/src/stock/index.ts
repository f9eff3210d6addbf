import type { Words } from '../types.js';
import { emptyAdapter, errorAdapter } from './message.js';
import { toolbarAdapter } from './toolbar.js';
import { loadingAdapter, skeletonAdapter } from './waiting.js';

/** What the stock views say unless told otherwise. */
export const STOCK_WORDS: Words = {
  loading: 'Loading…',
  loaded: 'Loaded',
  error: 'Something went wrong',
  retry: 'Try again',
  empty: 'Nothing here yet',
  back: 'Back',
};

/** What every helper starts with. */
export const STOCK_ADAPTERS = {
  title: toolbarAdapter,
  loading: loadingAdapter,
  skeleton: skeletonAdapter,
  content: {},
  error: errorAdapter,
  empty: emptyAdapter,
};
