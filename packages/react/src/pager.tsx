import { pager } from '@scrollwork/dom';
import {
  type ComponentProps,
  type ReactNode,
  useEffect,
  useImperativeHandle,
  useReducer,
  useRef,
  useState,
} from 'react';
import { bindPager, type PagerBinding } from '../../shared/src/pager-binding.js';
import { useRunning, useStore } from './coordinator-store.js';
import { useBrowserEffect } from './use-browser-effect.js';
import { useLastingEffect } from './use-lasting-effect.js';
import { useLatest } from './use-latest.js';
import { withRef } from './with-ref.js';

/** A `<div>`'s props, and the index that controls it. Tabs name its `id` in their `data-pager`. */
export interface PagerProps extends ComponentProps<'div'> {
  /** The selected page, counting from 0. */
  index: number;
  /** A swipe or a tab has selected another page. Unless `index` follows, the pager turns back. */
  onIndexChange(index: number): void;
}

/** A controlled pager. Its children are the pages. */
export const Pager: (props: PagerProps) => ReactNode = /* @__PURE__ */ withRef(PagerElement);

function PagerElement({ index, onIndexChange, ref, ...props }: PagerProps): ReactNode {
  if (!Number.isInteger(index) || index < 0)
    throw new RangeError(
      `<Pager> has index={${JSON.stringify(index)}}. Use a whole number, from 0 for the first page.`,
    );
  const store = useStore('<Pager>');
  const coordinator = useRunning(store);
  const element = useRef<HTMLDivElement>(null);
  const binding = useRef<PagerBinding>(null);
  const latest = useLatest({ index, onIndexChange });
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useImperativeHandle(ref, () => element.current as HTMLDivElement, []);

  // The engine reads the attribute as it meets the pager. Later changes are commands, which need no measurement.
  const [first, setFirst] = useState({ coordinator, index });
  if (first.coordinator !== coordinator) setFirst({ coordinator, index });

  const bind = (): (() => void) | undefined => {
    const own = element.current;
    if (!own || !coordinator || coordinator !== store.read()) return;
    const bound = bindPager(own, pager(own), coordinator, first.index, (selected) => {
      if (selected !== latest.current.index) latest.current.onIndexChange(selected);
      // An owner that refuses the change renders nothing, and the pager still has to turn back.
      renderAgain();
    });
    binding.current = bound;
    return () => {
      binding.current = null;
      bound.release();
    };
  };
  useLastingEffect(useBrowserEffect, bind, coordinator);

  // This runs whenever the pager appears. If the index changed while it was hidden, there is no turn to be shown.
  useBrowserEffect(() => binding.current?.request(latest.current.index, false), [latest]);
  useEffect(() => {
    if (coordinator === store.read()) binding.current?.request(latest.current.index);
  });

  return <div data-layout-behavior="pager" data-selected-index={first.index} {...props} ref={element} />;
}
