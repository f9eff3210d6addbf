import { type AppBarOffset, appBar } from '@scrollwork/dom';
import { type RefObject, useRef } from 'react';
import { useAttachment } from './use-attachment.js';
import { useLatest } from './use-latest.js';

/** Calls `listener` with where an app bar is, and whenever it moves, without rendering. */
export function useAppBarOffset(ref: RefObject<Element | null>, listener: (offset: AppBarOffset) => void): void {
  const latest = useLatest(listener);
  const watched = useRef<{ bar: Element; stop(): void }>(undefined);
  const unwatch = (): void => {
    watched.current?.stop();
    watched.current = undefined;
  };
  useAttachment(() => {
    const bar = ref.current;
    if (bar === watched.current?.bar) return;
    unwatch();
    if (bar) watched.current = { bar, stop: appBar(bar).onOffset((offset) => latest.current(offset)) };
  }, unwatch);
}
