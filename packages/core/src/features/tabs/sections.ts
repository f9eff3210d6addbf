// The page runs these as it scrolls. Distances are downward from the line below which the content shows.
import { clamp } from '../../geometry.js';

/** Scroll positions are rounded to pixels, and boxes are not. */
const ROUNDING = 2;

export interface ScrollPlace {
  position: number;
  max: number;
}

/**
 * The index of the section that is being read: the lowest to have reached the line, or else the first. `tops` has
 * undefined for a tab without a section. Sections at the end may be too short to reach the line, so over the last of
 * the scroll the line comes down to meet them, and each has its turn.
 */
export function currentSection(tops: readonly (number | undefined)[], { position, max }: ScrollPlace): number {
  const known = tops.filter((top) => top !== undefined);
  if (known.length === 0) return -1;
  const remaining = max - position;
  const shortfall = Math.max(...known) - remaining;
  const line = shortfall > 0 && max > 0 ? shortfall * clamp(1 - (remaining - 1) / Math.min(shortfall, max), 0, 1) : 0;
  return tops.indexOf(Math.max(Math.min(...known), ...known.filter((top) => top < line + ROUNDING)));
}

/** The position at which a section meets the line, which can `rise` on the way down and `fall` on the way back. */
export function landingPosition(
  top: number,
  { rise, fall }: { rise: number; fall: number },
  { position, max }: ScrollPlace,
): number {
  if (Math.abs(top) < 1) return position;
  return clamp(position + top + (top > 0 ? rise : -fall), 0, max);
}
