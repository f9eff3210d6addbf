import type { SwipeDirection, SwipeSide, SwipeState } from '@scrollwork/core/features/swipe/shared';

export interface SwipeAttributes {
  swipeDirection: SwipeDirection;
  dragDismissDistance: number;
  startAlphaSwipeDistance: number;
  endAlphaSwipeDistance: number;
  /** Whether the room that a dismissed element took glides shut. */
  closeGap: boolean;
  /** Whether a long press or a right click on a row opens a menu of what a swipe does. */
  swipeMenu: boolean;
  /** What that menu calls dismissing. */
  dismissLabel: string;
  /** On a child of a row with actions. */
  swipeActions: SwipeSide;
  fullSwipe: boolean;
}

export interface SwipeEvents {
  /** A row shows the actions of another side, or none. */
  'scrollwork:actions': CustomEvent<{ side: SwipeSide | null }>;
  /** The user is about to dismiss an element, or to run `action` by a full swipe. `preventDefault` refuses. */
  'scrollwork:beforeswipe': CustomEvent<{ direction: Exclude<SwipeDirection, 'any'>; action: HTMLElement | null }>;
  /** Something swipeable is in another state. */
  'scrollwork:swipe': CustomEvent<{ state: SwipeState }>;
  /** Something swipeable has gone. */
  'scrollwork:dismiss': CustomEvent<{ direction: Exclude<SwipeDirection, 'any'> }>;
}
