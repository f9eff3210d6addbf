import type { SwipeMessage } from '@scrollwork/core/shared';
import { requireElement } from '../../helpers/label.js';
import { loopAround } from '../../kernel/loop/find-loop.js';

export interface SwipeDismiss {
  /** Slides it out, as a swipe would. Animated unless `animate` is false. */
  dismiss(options?: { animate?: boolean }): void;
  /** Brings it back. */
  undo(options?: { animate?: boolean }): void;
}

/** The commands of an element with `data-layout-behavior="swipe-dismiss"`. */
export function swipeDismiss(element: Element | null): SwipeDismiss {
  requireElement(element, 'swipeDismiss');
  const set = (message: SwipeMessage): void => loopAround(element).send(element, message, 'swipe-dismiss');
  return {
    dismiss: ({ animate = true } = {}) => set({ dismissed: true, animate: Boolean(animate) }),
    undo: ({ animate = true } = {}) => set({ dismissed: false, animate: Boolean(animate) }),
  };
}
