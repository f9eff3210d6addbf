export type { AppBarOffset, SnackbarDismissReason } from '@scrollwork/core/shared';
export { type AppBar, appBar } from './behaviors/app-bar.js';
export { type Fab, fab } from './behaviors/fab.js';
export { type Snackbar, snackbar } from './behaviors/snackbar.js';
export type { SnackbarOptions } from './behaviors/snackbar-host.js';
export { configure, type ElementOptions } from './configure.js';
export { type CoordinateOptions, type Coordinator, coordinate } from './coordinate.js';
export type { ScrollworkEventMap } from './events.js';
export { send } from './send.js';
