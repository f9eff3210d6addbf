// What the page's side of this feature knows of the engine's.
export type {
  SnackbarDismissReason,
  SnackbarDuration,
  SnackbarEvents,
  SnackbarMessage,
  SnackbarTurn,
} from './snackbar.js';
