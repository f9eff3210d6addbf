// React runs an effect's cleanup for three reasons: the component has been removed, <Suspense> or <Activity> has hidden
// it, or StrictMode is rehearsing. Only the first is the end of what the user sees, so these hooks tell it from the others.
import { type EffectCallback, useEffect, useInsertionEffect, useRef, useState, version } from 'react';
import { useBrowserEffect } from './use-browser-effect.js';
import { useLatest } from './use-latest.js';

const [major = 0, minor = 0] = version.split('.').map(Number);

/**
 * From React 19.2, an insertion effect is cleaned up on removal and only then. Older versions skip that for a component
 * that is removed while it is hidden. But they have no <Activity>, so there a passive effect outlasts the hiding.
 */
const useRemovalEffect = major > 19 || (major === 19 && minor >= 2) ? useInsertionEffect : useEffect;

/** Calls `onRemoved` once the component has gone for good, whether it was showing or hidden. It may be called twice. */
export function useRemoval(onRemoved: () => void): void {
  const latest = useLatest(onRemoved);
  const [watch] = useState(() => {
    let isRemoved = false;
    const check = (): void => void (isRemoved && latest.current());
    function effect(): () => void {
      isRemoved = false;
      return () => {
        isRemoved = true;
        // Not at once: an insertion effect may set no state, and StrictMode or a hot update is about to run it again.
        queueMicrotask(check);
      };
    }
    return { effect, check };
  });
  useInsertionEffect(watch.effect, []);
  useRemovalEffect(watch.effect, []);
  // A component that was showing need not wait for the microtask, so what takes its place never meets it.
  useBrowserEffect(() => watch.check, []);
}

/**
 * An effect that goes on while its component is hidden. Its cleanup runs only when `key` changes or the component is
 * removed. `useStart` is the kind of effect in which it starts.
 */
export function useLastingEffect(useStart: typeof useEffect, start: EffectCallback, key?: unknown): void {
  const running = useRef<{ key: unknown; stop: ReturnType<EffectCallback> }>(undefined);
  const stop = (): void => {
    const last = running.current;
    running.current = undefined;
    last?.stop?.();
  };
  useRemoval(stop);
  useStart(() => {
    if (running.current && running.current.key === key) return;
    stop();
    running.current = { key, stop: start() };
  }, [key]);
}
