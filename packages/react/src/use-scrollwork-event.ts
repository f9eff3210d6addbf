import type { ScrollworkEventMap } from '@scrollwork/dom';
import { type RefObject, useEffect, useRef } from 'react';
import { useAttachment } from './use-attachment.js';

/** Listens on an element for one of Scrollwork's events, which React has no props for. They bubble. */
export function useScrollworkEvent<Type extends keyof ScrollworkEventMap>(
  ref: RefObject<Element | null>,
  type: Type,
  listener: (event: ScrollworkEventMap[Type]) => void,
): void {
  const detach = useRef<() => void>(undefined);
  useAttachment(() => {
    const element = ref.current;
    const forward = (event: Event): void => listener(event as ScrollworkEventMap[Type]);
    detach.current?.();
    detach.current = () => element?.removeEventListener(type, forward);
    element?.addEventListener(type, forward);
  });
  useEffect(() => () => detach.current?.(), []);
}
