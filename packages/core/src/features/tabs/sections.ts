// The page runs these as it scrolls. Distances are downward from the line below which the content shows.
import { clamp } from '../../geometry.js';

/** Scroll positions are rounded to pixels, and boxes are not. */
const ROUNDING = 2;

/** Where a strip's sections are, and the scroller that they are in. */
export interface Sections {
  /** One for each tab. It is undefined for a tab without a section. */
  readonly tops: readonly (number | undefined)[];
  /** How far the line is below the scroller's top. It can `rise` on the way down, and `fall` on the way back. */
  readonly line: number;
  readonly rise: number;
  readonly fall: number;
  readonly position: number;
  readonly max: number;
}

/**
 * The index of the section that is being read: the lowest to have reached the line, or else the first. Sections at
 * the end may be too short to reach the line, so over the last of the scroll the line comes down to meet them, and each
 * has its turn.
 */
export function currentSection({ tops, position, max }: Sections): number {
  const known = tops.filter((top) => top !== undefined);
  if (known.length === 0) return -1;
  const remaining = max - position;
  const shortfall = Math.max(...known) - remaining;
  const line = shortfall > 0 && max > 0 ? shortfall * clamp(1 - (remaining - 1) / Math.min(shortfall, max), 0, 1) : 0;
  return tops.indexOf(Math.max(Math.min(...known), ...known.filter((top) => top < line + ROUNDING)));
}

/** The position at which a section meets the line. */
export function landingPosition(top: number, { rise, fall, position, max }: Sections): number {
  if (Math.abs(top) < 1) return position;
  return clamp(position + top + (top > 0 ? rise : -fall), 0, max);
}

/** Whether the page is where the browser puts a link's target, which is off by no more than the scroller's `padding`. */
export function hasLandedOn(index: number, { tops, position, max }: Sections, padding: number): boolean {
  const top = tops[index];
  return top !== undefined && top > -padding - 1 && (top < padding + 1 || max - position < 1);
}
