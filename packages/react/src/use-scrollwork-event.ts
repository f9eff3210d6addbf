import type { ScrollworkEventMap } from '@scrollwork/dom';
import { type RefObject, useRef } from 'react';
import { useAttachment } from './use-attachment.js';
import { useLatest } from './use-latest.js';

/** Listens on an element for one of Scrollwork's events, which React has no props for. They bubble. */
export function useScrollworkEvent<Type extends keyof ScrollworkEventMap>(
  ref: RefObject<Element | null>,
  type: Type,
  listener: (event: ScrollworkEventMap[Type]) => void,
): void {
  const latest = useLatest(listener);
  const stopListening = useRef<() => void>(undefined);
  const detach = (): void => stopListening.current?.();
  useAttachment(() => {
    const element = ref.current;
    const forward = (event: Event): void => latest.current(event as ScrollworkEventMap[Type]);
    detach();
    stopListening.current = () => element?.removeEventListener(type, forward);
    element?.addEventListener(type, forward);
  }, detach);
}
