// The page runs this, since a bar has to stay put in the very frame in which the position changes under it.
import { clamp } from '../geometry.js';
import type { ScrollReading } from '../protocol.js';

/**
 * How much of the way from one reading to the next was not a scroll. When rows come or go above the screen, the position
 * changes along with the range, so that the content stands still.
 */
export function shiftBetween(last: ScrollReading, now: ScrollReading, isScrolling: boolean): number {
  const moved = now.y - last.y;
  const grew = now.maxY - last.maxY;
  // During a scroll, if the range has grown by much more than the position, the new rows are below the screen.
  if (last.y <= 0 || (isScrolling && Math.abs(moved - grew) >= Math.abs(moved))) return 0;
  return clamp(moved, Math.min(0, grew), Math.max(0, grew));
}
