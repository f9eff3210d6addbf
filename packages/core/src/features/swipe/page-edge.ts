// Rows that swipe would leave no way to swipe the pager around them, so a swipe from its edge is the pager's.
import type { Pointer } from '../../behavior/hooks.js';
import type { SwipeSide } from './action-stops.js';

/** Pixels. A phone keeps about the outer half of this for its own Back gesture. */
const EDGE_WIDTH = 40;

/** On a row from a press at the edge until that gesture is over. */
export const YIELDING = 'data-yielding';

/** Whether the row that it went down on leaves it to the pager. */
export const isYielded = (pointer: Pointer): boolean => 'yielding' in pointer.data;

/**
 * The edge that a press `fromStart` pixels into a pager is at, if there is a page beyond it. The pager is `width` wide,
 * and has scrolled to `position` of `max`.
 */
export function edgeWithPage(
  fromStart: number,
  { width, position, max }: { width: number; position: number; max: number },
): SwipeSide | undefined {
  if (fromStart < EDGE_WIDTH && position > width / 2) return 'start';
  return width - fromStart < EDGE_WIDTH && max - position > width / 2 ? 'end' : undefined;
}
