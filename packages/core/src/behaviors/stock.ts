import type { AnyBehavior } from '../behavior/define-behavior.js';
import { appBar } from './app-bar/app-bar.js';
import { fab } from './fab.js';
import { hideOnScroll } from './hide-on-scroll.js';
import { hideWithAppBar } from './hide-with-app-bar.js';
import { scrollingView } from './scrolling-view.js';
import { snackbar } from './snackbar.js';

export const STOCK_BEHAVIORS: readonly AnyBehavior[] = [
  appBar,
  scrollingView,
  fab,
  hideOnScroll,
  hideWithAppBar,
  snackbar,
];
