import type { AnyBehavior } from '../behavior/define-behavior.js';
import { appBar } from './app-bar/app-bar.js';
import { fab } from './fab.js';
import { hideOnScroll } from './hide-on-scroll.js';
import { hideWithAppBar } from './hide-with-app-bar.js';
import { pullToRefresh } from './pull-to-refresh.js';
import { scrollingView } from './scrolling-view.js';
import { bottomSheet } from './sheet/bottom-sheet.js';
import { drawer, sideSheet } from './sheet/side-sheet.js';
import { snackbar } from './snackbar.js';
import { swipeDismiss } from './swipe/swipe-dismiss.js';
import { pager } from './tabs/pager.js';
import { tabs } from './tabs/tabs.js';

/** What every worker serves. */
export const STOCK_BEHAVIORS: readonly AnyBehavior[] = [
  appBar,
  scrollingView,
  fab,
  hideOnScroll,
  hideWithAppBar,
  snackbar,
  bottomSheet,
  sideSheet,
  drawer,
  swipeDismiss,
  tabs,
  pager,
  pullToRefresh,
];
