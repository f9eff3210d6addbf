import { useEffect } from 'react';

const listeners = new Set<() => void>();

/** Elements have come into refs without a render of the components that hold those refs. */
export function announceArrival(): void {
  for (const listener of [...listeners]) listener();
}

/** Calls `attach` whenever a ref may hold another element: after every render, and when `<Floating>` has mounted some. */
export function useAttachment(attach: () => void): void {
  useEffect(() => {
    attach();
    listeners.add(attach);
    return () => void listeners.delete(attach);
  });
}
