import { type PullToRefresh, type PullToRefreshOptions, pullToRefresh } from '@scrollwork/dom';
import { useCallback, useEffect, useRef } from 'react';
import { type CoordinatorStore, useStore } from './coordinator-store.js';
import { useRemoval } from './use-lasting-effect.js';
import { useLatest } from './use-latest.js';

/** A layout has one spinner. A hidden route keeps it, paused, until a route that shows wants it and calls this. */
const giveUpSpinner = new WeakMap<CoordinatorStore, () => void>();

/** Gives the nearest layout pull to refresh. Returns a stable function that refreshes as a pull would. */
export function usePullToRefresh(
  onRefresh: (signal: AbortSignal) => unknown,
  { label, handle, paused = false }: PullToRefreshOptions = {},
): () => Promise<void> {
  const store = useStore('usePullToRefresh()');
  const latest = useLatest({ onRefresh, paused });
  const held = useRef<{ puller: PullToRefresh; label?: string; handle?: boolean; coordinator: unknown }>(null);

  const detach = useCallback(() => {
    held.current?.puller.destroy();
    held.current = null;
  }, []);
  useRemoval(detach);

  // It follows the store rather than a render, so that the caller's own first effect can already refresh.
  useEffect(() => {
    const attach = (): void => {
      const coordinator = store.read();
      if (held.current?.coordinator !== coordinator || held.current.label !== label || held.current.handle !== handle)
        detach();
      if (!coordinator) return;
      const giveUp = giveUpSpinner.get(store);
      giveUpSpinner.delete(store);
      if (giveUp !== detach) giveUp?.();
      const refresh = (signal: AbortSignal): unknown => latest.current.onRefresh(signal);
      held.current ??= { puller: pullToRefresh(store.root, refresh, { label, handle }), label, handle, coordinator };
      if (latest.current.paused) held.current.puller.pause();
      else held.current.puller.resume();
    };
    attach();
    const unsubscribe = store.subscribe(attach);
    return () => {
      unsubscribe();
      if (!held.current) return;
      held.current.puller.pause();
      giveUpSpinner.set(store, detach);
    };
  }, [store, latest, detach, label, handle]);

  useEffect(() => {
    if (paused) held.current?.puller.pause();
    else held.current?.puller.resume();
  }, [paused]);

  return useCallback(async () => held.current?.puller.refresh(), []);
}
