// The little that both threads run. The dom package bundles it, so it is no public entry.

export type { AppBarMessage, AppBarOffset } from './behaviors/app-bar/app-bar.js';
export type { ScrollFlag } from './behaviors/app-bar/rows.js';
export type { FabMessage } from './behaviors/fab.js';
export type { RefreshMessage } from './behaviors/pull-to-refresh.js';
export type { SheetMessage } from './behaviors/sheet/commands.js';
export { RESTING_STATES, type RestingState, type SheetState } from './behaviors/sheet/travel.js';
export type { SnackbarDismissReason, SnackbarDuration, SnackbarMessage, SnackbarTurn } from './behaviors/snackbar.js';
export type { SwipeDirection } from './behaviors/swipe/swipe.js';
export type { SwipeMessage, SwipeState } from './behaviors/swipe/swipe-dismiss.js';
export type { SelectMessage } from './behaviors/tabs/selection.js';
export { clamp } from './geometry.js';
export type { Gravity } from './layout/gravity.js';
export type { Side } from './layout/layout-options.js';
export { MAX_NODES, tooManyNodes } from './limits.js';
export { decelerate } from './motion/easing.js';
export type * from './protocol.js';
export { kebabCase, spelling } from './spelling.js';
export { excerpt } from './tracks/excerpt.js';
export { slide } from './tracks/slide.js';
