import type { SwipeDirection, SwipeState } from '@scrollwork/core/features/swipe/shared';

export interface SwipeAttributes {
  swipeDirection: SwipeDirection;
  dragDismissDistance: number;
  startAlphaSwipeDistance: number;
  endAlphaSwipeDistance: number;
}

export interface SwipeEvents {
  /** Something swipeable is in another state. */
  'scrollwork:swipe': CustomEvent<{ state: SwipeState }>;
  /** Something swipeable has gone. */
  'scrollwork:dismiss': CustomEvent<{ direction: Exclude<SwipeDirection, 'any'> }>;
}
