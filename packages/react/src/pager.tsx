import { pager } from '@scrollwork/dom';
import { type ComponentProps, type ReactNode, useEffect, useImperativeHandle, useReducer, useRef } from 'react';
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

  const bind = (): (() => void) | undefined => {
    const own = element.current;
    if (!own || !coordinator || coordinator !== store.read()) return;
    const bound = bindPager(own, pager(own), coordinator, latest.current.index, (selected) => {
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

  // This runs whenever the pager appears. The engine answers in a later frame, and no other page may show until then.
  useBrowserEffect(() => {
    const own = element.current as HTMLElement;
    const { index } = latest.current;
    // The pages of disabled tabs take no room.
    const skipped = [...own.children].slice(0, index).filter((page) => page.hasAttribute('data-scrollwork-skipped'));
    const left = (index - skipped.length) * own.clientWidth * (getComputedStyle(own).direction === 'rtl' ? -1 : 1);
    if (Math.abs(own.scrollLeft - left) > 1) own.scrollTo({ left, behavior: 'instant' });
    binding.current?.request(index, false);
  }, [latest]);
  useEffect(() => {
    if (coordinator === store.read()) binding.current?.request(latest.current.index);
  });

  return <div data-layout-behavior="pager" data-selected-index={index} {...props} ref={element} />;
}
