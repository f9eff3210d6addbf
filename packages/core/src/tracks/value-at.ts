import type { Keyframe, Track } from '../protocol.js';

/** The components of `track` at a scroll position or time. */
export function valueAt(track: Track, at: number): number[] {
  let low = 0;
  let high = track.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((track[middle] as Keyframe)[0] <= at) low = middle;
    else high = middle;
  }
  const [start, ...from] = track[low] as Keyframe;
  const [end, ...to] = track[high] as Keyframe;
  if (at >= end) return to;
  if (at <= start) return from;
  return from.map((value, index) => value + (((to[index] as number) - value) * (at - start)) / (end - start));
}
