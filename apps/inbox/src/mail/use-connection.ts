import { usePullToRefresh, useSnackbar } from '@scrollwork/react';
import { useCallback, useEffect, useRef, useState } from 'react';
import { fetchTotal } from './simulated-server';

/** How the last load of the mailbox went, as the props of a `LoadingLayout`. */
type Status = { view: 'skeleton' | 'content' } | { view: 'error'; data: unknown };

/** The simulated network, and what can be asked of it. */
export interface Connection {
  readonly status: Status;
  readonly offline: boolean;
  toggleOffline(): void;
  reload(): void;
  refresh(): Promise<void>;
}

/** Loads the mailbox, and refreshes it on a pull. `onTotal` must be stable. */
export function useConnection(received: number, onTotal: (total: number) => void): Connection {
  const snackbar = useSnackbar();
  const [status, setStatus] = useState<Status>({ view: 'skeleton' });
  const [offline, setOffline] = useState(false);
  const loading = useRef<AbortController>(null);

  const load = useCallback(
    async (known: number, offline: boolean) => {
      loading.current?.abort();
      loading.current = new AbortController();
      const { signal } = loading.current;
      setStatus({ view: 'skeleton' });
      try {
        onTotal(await fetchTotal(known, offline, signal));
        setStatus({ view: 'content' });
      } catch (error) {
        if (!signal.aborted) setStatus({ view: 'error', data: error });
      }
    },
    [onTotal],
  );

  useEffect(() => {
    load(0, false);
    return () => loading.current?.abort();
  }, [load]);

  const refresh = usePullToRefresh(
    async (signal) => {
      if (status.view !== 'content') return load(received, offline);
      const total = await fetchTotal(received, offline, signal);
      onTotal(total);
      snackbar({ text: `${total - received} new messages` }).show();
    },
    // The toolbar has a button for it.
    { label: 'Check for new mail', handle: false },
  );

  return {
    status,
    offline,
    refresh,
    reload: () => load(received, offline),
    toggleOffline() {
      setOffline(!offline);
      // A load that is under way would otherwise fail after the network has come back.
      if (!offline || status.view === 'skeleton') load(received, !offline);
    },
  };
}
