// A header that returns is sticky at both edges, and has its place in the flow where it last stood whole. Layout then
// moves it exactly, with no transform. Both threads drag that place along by this rule, so nothing has to be sent.
import { clamp } from '../geometry.js';
import type { Foothold, ScrollReading } from '../protocol.js';

/** The foothold once the scroller has been at `reading`. */
export function dragFoothold(foothold: Foothold, reading: Pick<ScrollReading, 'y' | 'maxY' | 'shifted'>): Foothold {
  const { shifted = 0 } = reading;
  const position = clamp(reading.y, 0, reading.maxY);
  const at = clamp(foothold.at + shifted - foothold.shifted, position - foothold.most, position - foothold.least);
  return { ...foothold, at: Math.max(0, at), shifted };
}
