import type { ScrollworkEventMap } from '@scrollwork/dom';
import { type RefObject, useEffect } from 'react';

/** Listens on an element for one of Scrollwork's events, which React has no props for. They bubble. */
export function useScrollworkEvent<Type extends keyof ScrollworkEventMap>(
  ref: RefObject<Element | null>,
  type: Type,
  listener: (event: ScrollworkEventMap[Type]) => void,
): void {
  // After every render, since any of them can put another element in the ref.
  useEffect(() => {
    const element = ref.current;
    const forward = (event: Event): void => listener(event as ScrollworkEventMap[Type]);
    element?.addEventListener(type, forward);
    return () => element?.removeEventListener(type, forward);
  });
}
