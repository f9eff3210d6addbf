import { type ReactNode, useSyncExternalStore } from 'react';
import { createPortal } from 'react-dom';
import { useStore } from './coordinator-store.js';
import { announceArrival } from './use-attachment.js';
import { useBrowserEffect } from './use-browser-effect.js';

/**
 * Renders its children as children of the nearest layout's element, from however deep inside it: a route's own FAB or
 * bottom bar. They appear once the layout has mounted, and so are not in the server's HTML.
 */
export function Floating({ children }: { children?: ReactNode }): ReactNode {
  const store = useStore('<Floating>');
  const readRoot = (): HTMLElement | null => store.root;
  const root = useSyncExternalStore(store.subscribe, readRoot, () => null);
  return (
    root &&
    createPortal(
      <>
        {children}
        <Arrival />
      </>,
      root,
    )
  );
}

/** Last, so that the refs of the children are filled by the time of its effect. */
function Arrival(): ReactNode {
  useBrowserEffect(announceArrival, []);
  return null;
}
