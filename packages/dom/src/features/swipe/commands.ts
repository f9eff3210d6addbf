import {
  type ActionsCommand,
  type swipeActions as actionsBehavior,
  type swipeDismiss as dismissBehavior,
  SWIPE_SIDES,
  type SwipeMessage,
  type SwipeSide,
} from '@scrollwork/core/features/swipe/shared';
import { labelOf, requireElement } from '../../helpers/label.js';
import { contextOf } from '../../kernel/public.js';
import { dismissRowsSide, swipeActionsSide, swipeDismissSide } from './page-side.js';

export interface SwipeDismiss {
  /** Slides it out, as a swipe would. Animated unless `animate` is false. */
  dismiss(options?: { animate?: boolean }): void;
  /** Brings it back. */
  undo(options?: { animate?: boolean }): void;
}

/** The commands of an element with `data-layout-behavior="swipe-dismiss"`. */
export function swipeDismiss(element: Element | null): SwipeDismiss {
  requireElement(element, 'swipeDismiss');
  const set = (message: SwipeMessage): void => {
    // In the order in which the list of features has them.
    for (const side of [swipeDismissSide, dismissRowsSide])
      contextOf(element, { pageSides: { 'swipe-dismiss': side } });
    contextOf<typeof dismissBehavior>(element).send(element, message, 'swipe-dismiss');
  };
  return {
    dismiss: ({ animate = true } = {}) => set({ dismissed: true, animate: Boolean(animate) }),
    undo: ({ animate = true } = {}) => set({ dismissed: false, animate: Boolean(animate) }),
  };
}

export interface SwipeActions {
  /** The side whose actions show, or null. */
  readonly side: SwipeSide | null;
  /** Shows that side's actions, and closes any other row. Animated unless `animate` is false. */
  open(side: SwipeSide, options?: { animate?: boolean }): void;
  close(options?: { animate?: boolean }): void;
}

/** The commands of an element with `data-layout-behavior="swipe-actions"`. */
export function swipeActions(element: Element | null): SwipeActions {
  requireElement(element, 'swipeActions');
  const give = (detail: ActionsCommand): void => {
    const context = contextOf<typeof actionsBehavior>(element, { pageSides: { 'swipe-actions': swipeActionsSide } });
    // A running page side takes it at once, so a reused row is never painted open. Otherwise the engine relays it.
    if (element.dispatchEvent(new CustomEvent('scrollwork:actions-command', { detail, cancelable: true })))
      context.send(element, detail, 'swipe-actions');
  };
  return {
    get side() {
      return SWIPE_SIDES.find((side) => element.dataset.state === `open-${side}`) ?? null;
    },
    open(side, { animate = true } = {}) {
      if (!SWIPE_SIDES.includes(side))
        throw new RangeError(`${labelOf(element)} has no side ${String(side)}. Use "start" or "end".`);
      give({ side, animate: Boolean(animate) });
    },
    close: ({ animate = true } = {}) => give({ side: null, animate: Boolean(animate) }),
  };
}
