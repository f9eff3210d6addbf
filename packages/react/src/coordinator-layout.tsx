import type { CoordinateOptions } from '@scrollwork/dom';
import { type ComponentProps, type ReactNode, useImperativeHandle, useLayoutEffect, useRef, useState } from 'react';
import { CoordinatorStore, StoreContext } from './coordinator-store.js';

/** A `<div>`'s props, and the coordinator's options. */
export interface CoordinatorLayoutProps extends ComponentProps<'div'> {
  /** Read once. To start afresh with others, change the layout's `key`. */
  options?: CoordinateOptions;
}

/** A `<div>` whose children are coordinated for as long as it is mounted. */
export function CoordinatorLayout({ options, ref, ...props }: CoordinatorLayoutProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const [{ store, firstOptions }] = useState(() => ({ store: new CoordinatorStore(), firstOptions: options }));
  useImperativeHandle(ref, () => root.current as HTMLDivElement, []);
  // A layout effect, so that the coordinator is running by the time of its children's `useEffect`.
  useLayoutEffect(() => store.start(root.current, firstOptions), [store, firstOptions]);
  return (
    <StoreContext value={store}>
      <div {...props} ref={root} data-coordinator="" />
    </StoreContext>
  );
}
