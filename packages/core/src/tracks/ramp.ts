// Layout can play a straight vertical ramp with no timeline and no script. A sticky box moves by one pixel for each
// pixel scrolled, and a parent with a vertical scale, the gear, turns that into any other rate.
import { clamp } from '../geometry.js';
import type { Keyframe, Ramp, ScrollTrack } from '../protocol.js';
import { EXACT, STILL_TRUE } from './simplify.js';
import { componentAt } from './value-at.js';

/** How layout moves an element before any track does. */
export type Carrier =
  /** It scrolls with the content. */
  | { readonly kind: 'flow' }
  /** It stands still on the screen from the position `since` on. */
  | { readonly kind: 'pinned'; readonly since: number }
  /** It lies in the header, which has risen by `riseAt(position)`. That is straight between the positions in `bends`. */
  | { readonly kind: 'header'; readonly bends: readonly number[]; riseAt(position: number): number };

type Point = readonly [travel: number, y: number];

/** Pixels. A smaller movement is not worth a gear. */
const LEAST_MOVE = 0.5;

const offsetOn = ({ from, length, slope }: Pick<Ramp, 'from' | 'length' | 'slope'>, travel: number): number =>
  slope * clamp(travel - from, 0, length);

/** The line that `points` follow, if they are level, then straight, and then level again. */
function lineThrough(points: readonly Point[]): Pick<Ramp, 'from' | 'length' | 'slope'> | undefined {
  const [, first] = points[0] as Point;
  const [, last] = points.at(-1) as Point;
  if (Math.abs(last - first) < LEAST_MOVE) return undefined;
  const [from] = points.findLast(([, y]) => Math.abs(y - first) < EXACT) as Point;
  const [to] = points.find(([, y]) => Math.abs(y - last) < EXACT) as Point;
  // Anything shorter is a jump.
  if (to - from < 1) return undefined;
  const line = { from, length: to - from, slope: (last - first) / (to - from) };
  return points.every(([travel, y]) => Math.abs(first + offsetOn(line, travel) - y) <= STILL_TRUE) ? line : undefined;
}

/** The vertical part of a `translate` track as a ramp, if it is one. Of a track that slides, only what slides has to be. */
export function findRamp({ axis, view, keyframes, sliding }: ScrollTrack, carrier: Carrier): Ramp | undefined {
  if (axis !== 'y' || view !== undefined || keyframes.length < 2) return undefined;
  const { kind } = carrier;
  const positions = keyframes.map(([at]) => at);
  const yAt = (position: number): number => componentAt(keyframes, position, 1);
  const points: Point[] =
    kind === 'header'
      ? [...positions, ...carrier.bends].sort((a, b) => a - b).map((at) => [carrier.riseAt(at), yAt(at)])
      : positions.slice(sliding?.first).map((at) => [at, yAt(at)]);
  const line = lineThrough(points);
  if (!line) return undefined;
  if (kind !== 'pinned') return { ...line, gear: line.slope, carrier: kind };
  if (Math.min(line.from, sliding?.min ?? Infinity) < carrier.since - EXACT) return undefined;

  // What is pinned sticks by itself, and so takes back one pixel for each that the sticky box around it moves.
  const wanted = 1 + line.slope;
  // A scale of 0 cannot be undone. The least that can stands in, and what remains of the track makes up for it.
  const least = LEAST_MOVE / line.length;
  const gear = Math.abs(wanted) < least ? least : wanted;
  return { ...line, slope: gear - 1, gear, carrier: kind };
}

/** Whether either ramp can stand in for the other. */
export function isSameRamp(a: Ramp | undefined, b: Ramp | undefined): boolean {
  if (!a || !b) return a === b;
  return (
    a.carrier === b.carrier && (['from', 'length', 'gear'] as const).every((key) => Math.abs(a[key] - b[key]) < EXACT)
  );
}

function isLevel(keyframes: readonly Keyframe[]): boolean {
  const [, endX = 0, endY = 0] = keyframes.at(-1) as Keyframe;
  return keyframes.every(([, x = 0, y = 0]) => Math.abs(x - endX) + Math.abs(y - endY) < EXACT);
}

/** What remains of a track for an animation to play, while layout plays its ramp. Usually that is a constant. */
export function withoutRamp({ ramp, ...track }: ScrollTrack): ScrollTrack {
  if (!ramp) return track;
  const { axis, sliding } = track;
  const [, , firstY = 0] = track.keyframes[0] as Keyframe;
  const keyframes = track.keyframes.map(
    ([at, x = 0, y = 0]): Keyframe => [at, x, ramp.carrier === 'header' ? firstY : y - offsetOn(ramp, at)],
  );
  if (isLevel(keyframes)) return { axis, keyframes: keyframes.slice(0, 1) };
  return isLevel(keyframes.slice(sliding?.first)) ? { axis, keyframes } : { axis, keyframes, sliding };
}
