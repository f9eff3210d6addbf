import type { Keyframe, Track } from '../protocol.js';
import { valueAt } from './value-at.js';

/** At most `length` of a track, from `start` or from its own start if that is later. A short track is kept whole. */
export function excerpt(track: Track, start: number, length: number): Track {
  const first = track[0]?.[0] ?? 0;
  const last = track.at(-1)?.[0] ?? 0;
  if (last - first <= length) return track;
  const from = Math.max(first, Math.min(start, last - length));
  const to = from + length;
  const cut = (at: number): Keyframe => [at, ...valueAt(track, at)];
  return [cut(from), ...track.filter(([at]) => at > from && at < to), cut(to)];
}
