import type { Keyframe, Track } from '../protocol.js';

/** One component of `track` at a scroll position or time. Look-ahead calls this too often for it to allocate. */
export function componentAt(track: Track, at: number, component: number): number {
  let low = 0;
  let high = track.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((track[middle] as Keyframe)[0] <= at) low = middle;
    else high = middle;
  }
  const from = track[low] as Keyframe;
  const to = track[high] as Keyframe;
  const start = from[component + 1] as number;
  const end = to[component + 1] as number;
  if (at >= to[0]) return end;
  return at <= from[0] ? start : start + ((end - start) * (at - from[0])) / (to[0] - from[0]);
}

/** All components of `track` at a scroll position or time. */
export function valueAt(track: Track, at: number): number[] {
  return (track[0] as Keyframe).slice(1).map((_, component) => componentAt(track, at, component));
}
