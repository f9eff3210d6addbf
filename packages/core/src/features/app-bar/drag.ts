// A bar outside its scroller gets no native scrolling, so a drag on it arrives as pointer events.
import type { Pointer } from '../../behavior/hooks.js';
import type { Child } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';
import { fling } from '../../motion/fling.js';

const FRAME = 16;

/** As on Android, not while the list is away from its top. A mouse that can draw it no further may pull to refresh. */
export function startsBarDrag(bar: Child, pointer: Pointer): boolean {
  if (pointer.pointerType === 'mouse' && pointer.dy > 0 && bar.parent.consumedScroll < 1) return false;
  return !bar.held && bar.parent.scroller === 'inner' && bar.parent.listScroll < 1 && pointer.drags(bar, 'y');
}

/** Where a fling from `offset` ends within `range`, and how long it takes to get there. It never goes on into the list. */
export function barFling(offset: number, range: number, velocity: number): { offset: number; duration: number } {
  const { distance, duration, positionAt } = fling(velocity);
  const end = clamp(offset + distance, -range, 0);
  let time = 0;
  while (time < duration && Math.abs(positionAt(time)) < Math.abs(end - offset)) time += FRAME;
  return { offset: end, duration: time };
}
