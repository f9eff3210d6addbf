import type { AnyBehavior } from '../behavior/define-behavior.js';
import { appBar } from './app-bar/app-bar.js';
import { scrollingView } from './app-bar/scrolling-view.js';
import { hideOnScroll } from './bottom-bar/hide-on-scroll.js';
import { hideWithAppBar } from './bottom-bar/hide-with-app-bar.js';
import { fab } from './fab/fab.js';
import { pullToRefresh } from './pull-to-refresh/pull-to-refresh.js';
import { bottomSheet } from './sheets/bottom-sheet.js';
import { drawer, sideSheet } from './sheets/side-sheet.js';
import { snackbar } from './snackbar/snackbar.js';
import { sticky } from './sticky/sticky.js';
import { swipeActions } from './swipe/swipe-actions.js';
import { swipeDismiss } from './swipe/swipe-dismiss.js';
import { pager } from './tabs/pager.js';
import { tabs } from './tabs/tabs.js';

/** What the stock worker and `serve` include. */
export const STOCK_BEHAVIORS: readonly AnyBehavior[] = [
  appBar,
  scrollingView,
  sticky,
  fab,
  hideOnScroll,
  hideWithAppBar,
  snackbar,
  bottomSheet,
  sideSheet,
  drawer,
  swipeDismiss,
  swipeActions,
  tabs,
  pager,
  pullToRefresh,
];
