import type { CoordinateOptions } from '@scrollwork/dom';
import { type ComponentProps, type ReactNode, useImperativeHandle, useRef, useState } from 'react';
import { CoordinatorStore, StoreContext } from './coordinator-store.js';
import { useBrowserEffect } from './use-browser-effect.js';
import { useFirstOptions } from './use-first-options.js';
import { useLastingEffect } from './use-lasting-effect.js';
import { withRef } from './with-ref.js';

/** A `<div>`'s props, and the coordinator's options. */
export interface CoordinatorLayoutProps extends ComponentProps<'div'> {
  /** Read once. To start afresh with others, change the layout's `key`. */
  options?: CoordinateOptions;
}

/** A `<div>` whose children are coordinated for as long as it is mounted, also while it is hidden. */
export const CoordinatorLayout: (props: CoordinatorLayoutProps) => ReactNode = /* @__PURE__ */ withRef(Layout);

function Layout({ options, ref, ...props }: CoordinatorLayoutProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const [store] = useState(() => new CoordinatorStore());
  const firstOptions = useFirstOptions(options);
  useImperativeHandle(ref, () => root.current as HTMLDivElement, []);
  // A layout effect, so that the coordinator is running by the time of its children's `useEffect`.
  useLastingEffect(useBrowserEffect, () => store.start(root.current as HTMLDivElement, firstOptions), firstOptions);
  return (
    <StoreContext.Provider value={store}>
      <div {...props} ref={root} data-coordinator="" />
    </StoreContext.Provider>
  );
}
