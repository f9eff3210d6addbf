// Where a row with actions can rest.
// An offset is how far the row's content has moved: positive uncovers the start side, and negative the end side.
import { clamp } from '../../geometry.js';

export const SWIPE_SIDES = ['start', 'end'] as const;
/** Where a row's actions are. */
export type SwipeSide = (typeof SWIPE_SIDES)[number];

/** How far a row moves for one side. Both are 0 if it has no actions there. */
export interface Stops {
  /** All the actions show. */
  readonly open: number;
  /** A full swipe is complete. The same as `open` if there is none. */
  readonly full: number;
}

/** Scroll positions are rounded to pixels, and boxes are not. */
const ROUNDING = 1.5;

export const isAt = (offset: number, stop: number): boolean => Math.abs(offset - stop) < ROUNDING;

export const sideAt = (offset: number): SwipeSide | null => (isAt(offset, 0) ? null : offset > 0 ? 'start' : 'end');

export const offsetFor = (side: SwipeSide, distance: number): number => (side === 'start' ? distance : -distance);

/** Whether letting go here is a full swipe. It is from halfway, where a browser would snap that way too. */
export function isArmed(offset: number, { open, full }: Stops): boolean {
  return !isAt(open, full) && Math.abs(offset) > (open + full) / 2;
}

/** How far out a row comes to rest when a mouse lets go. As with a finger, speed alone never makes a full swipe. */
export function restingDistance(offset: number, velocity: number, stops: Stops): number {
  const outward = velocity * Math.sign(offset);
  if (isArmed(offset, stops)) return outward < 0 ? stops.open : stops.full;
  const share = clamp(Math.abs(offset) / (stops.open || 1), 0, 1);
  return stops.open * (outward === 0 ? Math.round(share) : outward > 0 ? 1 : Math.floor(share));
}
