export type {
  AppBarOffset,
  Gravity,
  RestingState,
  ScrollFlag,
  SheetState,
  SnackbarDismissReason,
  SnackbarDuration,
  SwipeDirection,
  SwipeState,
} from '@scrollwork/core/shared';
export { type AppBar, appBar } from './behaviors/app-bar.js';
export { type Fab, fab } from './behaviors/fab.js';
export { type PullToRefresh, type PullToRefreshOptions, pullToRefresh } from './behaviors/pull-to-refresh.js';
export { type Sheet, sheet } from './behaviors/sheet.js';
export { type Snackbar, snackbar } from './behaviors/snackbar.js';
export type { SnackbarOptions } from './behaviors/snackbar-host.js';
export { type SwipeDismiss, swipeDismiss } from './behaviors/swipe-dismiss.js';
export { type Pager, pager, type Tabs, tabs } from './behaviors/tabs.js';
export { configure, type ElementOptions } from './configure.js';
export { type CoordinateOptions, type Coordinator, coordinate } from './coordinate.js';
export type { ScrollworkEventMap } from './events.js';
export { send } from './send.js';
