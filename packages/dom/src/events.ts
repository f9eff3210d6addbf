import type { SheetState, SwipeDirection, SwipeState } from '@scrollwork/core/shared';

/** Events bubble, and can be heard with `addEventListener`. Augment this to type your own behaviors' events. */
export interface ScrollworkEventMap {
  /** A mistake in the markup or a behavior. It is also logged, unless you call `preventDefault`. */
  'scrollwork:error': CustomEvent<Error>;
  /** A FAB or a bottom bar has begun to show or hide. */
  'scrollwork:visibility': CustomEvent<{ shown: boolean }>;
  /** A sheet is in another state. */
  'scrollwork:state': CustomEvent<{ state: SheetState }>;
  /** A sheet has moved: -1 is hidden, 0 collapsed and 1 expanded. A side sheet goes from 0 to 1. */
  'scrollwork:slide': CustomEvent<{ offset: number }>;
  /** Something swipeable is in another state. */
  'scrollwork:swipe': CustomEvent<{ state: SwipeState }>;
  /** Something swipeable has gone. */
  'scrollwork:dismiss': CustomEvent<{ direction: Exclude<SwipeDirection, 'any'> }>;
  /** Another tab is selected, or the selected one has another index. */
  'scrollwork:tab': CustomEvent<{ index: number }>;
  /** The same for a pager's pages. */
  'scrollwork:page': CustomEvent<{ index: number }>;
}

declare global {
  interface GlobalEventHandlersEventMap extends ScrollworkEventMap {}
  interface ElementEventMap extends ScrollworkEventMap {}
}

/** Dispatches `scrollwork:TYPE`. False if a listener prevented the default. */
export function dispatch(element: Element, type: string, detail: unknown): boolean {
  return element.dispatchEvent(
    new CustomEvent(`scrollwork:${type}`, { detail, bubbles: true, cancelable: type === 'error' }),
  );
}

/** Dispatches `scrollwork:error`, and logs it unless a listener prevents that. */
export function reportMistake(element: Element, error: Error): void {
  if (dispatch(element, 'error', error)) console.error(`Scrollwork: ${error.message}`, element);
}
