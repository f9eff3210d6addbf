import { type Snackbar, type SnackbarOptions, snackbar } from '@scrollwork/dom';
import { useCallback } from 'react';
import { useStore } from './coordinator-store.js';

/** A stable function that makes snackbars for the nearest layout. Call it in an event handler or in `useEffect`. */
export function useSnackbar(): (options: SnackbarOptions) => Snackbar {
  const store = useStore('useSnackbar()');
  return useCallback(
    (options) => {
      if (!store.root) throw new Error('<CoordinatorLayout> has not mounted. Make snackbars in handlers or useEffect.');
      const made = snackbar(store.root, options);
      // A request may well finish after the user has left its screen.
      return { ...made, show: () => (store.read() ? made.show() : Promise.resolve('manual')) };
    },
    [store],
  );
}
