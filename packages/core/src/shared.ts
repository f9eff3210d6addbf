// The little that both threads run. The dom package bundles it, so it is no public entry.

export type { AppBarMessage, AppBarOffset } from './features/app-bar/app-bar.js';
export type { ScrollFlag } from './features/app-bar/rows.js';
export type { FabMessage } from './features/fab/fab.js';
export type { RefreshMessage } from './features/pull-to-refresh/pull-to-refresh.js';
export type { SheetMessage } from './features/sheets/commands.js';
export { RESTING_STATES, type RestingState, type SheetState } from './features/sheets/travel.js';
export type { SnackbarDismissReason, SnackbarDuration, SnackbarMessage, SnackbarTurn } from './features/snackbar/snackbar.js';
export type { SwipeDirection } from './features/swipe/swipe.js';
export type { SwipeMessage, SwipeState } from './features/swipe/swipe-dismiss.js';
export type { SelectMessage } from './features/tabs/selection.js';
export { clamp } from './geometry.js';
export type { Gravity } from './layout/gravity.js';
export type { Side } from './layout/layout-options.js';
export { MAX_NODES, tooManyNodes } from './limits.js';
export { decelerate } from './motion/easing.js';
export type * from './protocol.js';
export { kebabCase, spelling } from './spelling.js';
export { excerpt } from './tracks/excerpt.js';
export { slide } from './tracks/slide.js';
