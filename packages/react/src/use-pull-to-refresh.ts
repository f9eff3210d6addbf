import { type PullToRefresh, type PullToRefreshOptions, pullToRefresh } from '@scrollwork/dom';
import { useCallback, useEffect, useRef } from 'react';
import { useStore } from './coordinator-store.js';
import { useLatest } from './use-latest.js';

/** Gives the nearest layout pull to refresh. Returns a stable function that refreshes as a pull would. */
export function usePullToRefresh(
  onRefresh: (signal: AbortSignal) => unknown,
  { label, paused = false }: PullToRefreshOptions = {},
): () => Promise<void> {
  const store = useStore('usePullToRefresh()');
  const latest = useLatest(onRefresh);
  const isPaused = useLatest(paused);
  const puller = useRef<PullToRefresh>(null);

  // It follows the store rather than a render, so that the caller's own first effect can already refresh.
  useEffect(() => {
    const detach = (): void => {
      puller.current?.destroy();
      puller.current = null;
    };
    const attach = (): void => {
      detach();
      if (store.read())
        puller.current = pullToRefresh(store.root, (signal) => latest.current(signal), {
          label,
          paused: isPaused.current,
        });
    };
    attach();
    const unsubscribe = store.subscribe(attach);
    return () => {
      unsubscribe();
      detach();
    };
  }, [store, latest, isPaused, label]);

  useEffect(() => {
    if (paused) puller.current?.pause();
    else puller.current?.resume();
  }, [paused]);

  return useCallback(async () => puller.current?.refresh(), []);
}
