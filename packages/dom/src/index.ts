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
export { type AppBar, appBar } from './features/app-bar/commands.js';
export { type Fab, fab } from './features/fab/commands.js';
export { type PullToRefresh, type PullToRefreshOptions, pullToRefresh } from './features/pull-to-refresh/commands.js';
export { type Sheet, sheet } from './features/sheets/commands.js';
export { type Snackbar, snackbar } from './features/snackbar/commands.js';
export type { SnackbarOptions } from './features/snackbar/host.js';
export { type SwipeDismiss, swipeDismiss } from './features/swipe/commands.js';
export { type Pager, pager, type Tabs, tabs } from './features/tabs/commands.js';
export { configure, type ElementOptions } from './configure.js';
export { type CoordinateOptions, type Coordinator, coordinate } from './coordinate.js';
export type { ScrollworkEventMap } from './events.js';
export { send } from './kernel/page-side/send.js';
