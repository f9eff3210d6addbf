import type { Keyframe, Track } from '../protocol.js';
import { componentAt } from './value-at.js';

// Tolerances are pixels on screen. With the 0.15 that sampling can miss, a track stays within 0.5 of the truth.
const FRESH = 0.1;
/** A track that is further off than this is replaced. */
export const STILL_TRUE = 0.3;
/** A smaller difference is a rounding error. */
export const EXACT = 1e-6;

function distance(a: readonly number[], b: readonly number[], weight: number): number {
  let most = 0;
  for (let index = 1; index < a.length; index++)
    most = Math.max(most, Math.abs((a[index] as number) - (b[index] as number)));
  return most * weight;
}

function offLine(from: Keyframe, point: Keyframe, to: Keyframe, weight: number): number {
  const fraction = (point[0] - from[0]) / (to[0] - from[0]);
  let most = 0;
  for (let index = 1; index < point.length; index++) {
    const start = from[index] as number;
    most = Math.max(most, Math.abs((point[index] as number) - start - ((to[index] as number) - start) * fraction));
  }
  return most * weight;
}

/** The few keyframes that follow `path` (Ramer–Douglas–Peucker). Where it is level, it stays exactly level. */
export function simplify(path: Track, weight: number): Track {
  const at = (index: number): Keyframe => path[index] as Keyframe;
  const levelAfter = path.map(
    (point, index) => index + 1 === path.length || distance(point, at(index + 1), weight) < EXACT,
  );
  const corners = [...path.keys()].filter((index) => (levelAfter[index - 1] ?? true) !== levelAfter[index]);
  if (corners.length === 0) return [at(0)];

  const kept = new Set(corners);
  const spans = corners.slice(1).map((end, index) => [corners[index] as number, end] as const);
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [start, end] = span;
    let worst = { index: -1, error: FRESH };
    for (let index = start + 1; index < end; index++) {
      const error = offLine(at(start), at(index), at(end), weight);
      if (error > worst.error) worst = { index, error };
    }
    if (worst.index < 0) continue;
    kept.add(worst.index);
    spans.push([start, worst.index], [worst.index, end]);
  }
  return path.filter((_, index) => kept.has(index));
}

/** Whether `track` is within `tolerance` of `path` over the stretch that the path covers. */
export function follows(track: Track, path: Track, weight: number, tolerance: number): boolean {
  const near = (point: Keyframe, other: Track): boolean =>
    point.every(
      (value, index) => index === 0 || Math.abs(value - componentAt(other, point[0], index - 1)) * weight <= tolerance,
    );
  const first = (path[0] as Keyframe)[0];
  const last = (path.at(-1) as Keyframe)[0];
  return (
    path.every((point) => near(point, track)) &&
    track.every((point) => point[0] < first || point[0] > last || near(point, path))
  );
}
