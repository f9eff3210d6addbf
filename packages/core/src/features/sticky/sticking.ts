// The page runs these in each frame of a scroll, for the few elements near the screen. Where they stick is exact as of that
// frame, and a track carries them on with the bar for as long as the next frame is late.
import { clamp } from '../../geometry.js';

/** Distances from the top of the scroller's visible part. */
export interface BarPlace {
  bottom: number;
  height: number;
  range: number;
  quickReturnRange: number;
  /** Where the content begins. */
  contentTop: number;
}

export interface StickLine {
  /** Where things stick. */
  top: number;
  /** How far that can still rise as the list scrolls on, and fall as it scrolls back. */
  rise: number;
  fall: number;
}

export function stickLine({ bottom, height, range, quickReturnRange, contentTop }: BarPlace): StickLine {
  const highest = height - range;
  // Until content passes under the bar, nothing needs holding further down than the bar returns.
  const rise = clamp(bottom - highest, 0, contentTop < bottom - 1 ? range : quickReturnRange);
  return { top: highest + rise, rise, fall: Math.max(0, quickReturnRange - rise) };
}

/**
 * Between which two scroll distances from here an element has to move up pixel for pixel, if it is `gap` short of the line.
 * Before them it is `fall` lower than layout has it. Undefined if it needs no track.
 */
export function stickTrack(
  { rise, fall }: StickLine,
  gap: number,
): { from: number; to: number; fall: number } | undefined {
  if (gap <= -1) return undefined;
  const track = gap < 1 ? { from: -fall, to: rise, fall } : { from: gap, to: gap + rise, fall: 0 };
  return track.to - track.from >= 1 ? track : undefined;
}
