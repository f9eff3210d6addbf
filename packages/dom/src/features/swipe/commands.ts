import type { SwipeMessage } from '@scrollwork/core/features/swipe/shared';
import { requireElement } from '../../helpers/label.js';
import { contextOf } from '../../kernel/public.js';

export interface SwipeDismiss {
  /** Slides it out, as a swipe would. Animated unless `animate` is false. */
  dismiss(options?: { animate?: boolean }): void;
  /** Brings it back. */
  undo(options?: { animate?: boolean }): void;
}

/** The commands of an element with `data-layout-behavior="swipe-dismiss"`. */
export function swipeDismiss(element: Element | null): SwipeDismiss {
  requireElement(element, 'swipeDismiss');
  const set = (message: SwipeMessage): void => contextOf(element).send(element, message, 'swipe-dismiss');
  return {
    dismiss: ({ animate = true } = {}) => set({ dismissed: true, animate: Boolean(animate) }),
    undo: ({ animate = true } = {}) => set({ dismissed: false, animate: Boolean(animate) }),
  };
}
