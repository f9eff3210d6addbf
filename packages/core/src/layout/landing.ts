// The page runs this, since a browser reads the scroll padding in the very task in which it follows a link.
import { clamp } from '../geometry.js';
import type { Insets } from '../protocol.js';

export type Direction = 'up' | 'down';

/**
 * The scroll padding that makes a jump from `position` end right below the header. Where the direction is not known, it
 * allows for the header's return, unless no content is above yet.
 */
export function landingTop({ top, collapse }: Insets, position: number, direction?: Direction): number {
  const { from, to, lag } = collapse;
  if (position >= to + 1) return top[direction ?? 'up'];
  // The browser measures the target where it is now, and content that overlaps the header has yet to fall behind.
  const collapsed = to > from ? clamp((position - from) / (to - from), 0, 1) : 0;
  return top.down - lag * (1 - collapsed);
}
