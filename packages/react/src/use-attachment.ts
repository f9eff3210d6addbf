import { useEffect } from 'react';
import { useBrowserEffect } from './use-browser-effect.js';
import { useRemoval } from './use-lasting-effect.js';

const listeners = new Set<() => void>();

/** Elements have come into refs without a render of the components that hold those refs. */
export function announceArrival(): void {
  for (const listener of [...listeners]) listener();
}

/**
 * Calls `attach` whenever a ref may hold another element: after every render, and when `<Floating>` has mounted some.
 * Calls `detach` when the component is removed.
 */
export function useAttachment(attach: () => void, detach: () => void): void {
  useEffect(attach);
  // React empties the refs of a hidden component, and cleans up this effect meanwhile, so it stays attached as it was.
  useBrowserEffect(() => {
    listeners.add(attach);
    return () => void listeners.delete(attach);
  });
  useRemoval(detach);
}
