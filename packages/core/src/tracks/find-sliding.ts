import type { Keyframe, ScrollTrack, Track } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { Scroller } from '../scroll/scroller.js';
import type { Channel } from './channels.js';
import { axisSource, simulate } from './scroll-sources.js';
import { STILL_TRUE } from './simplify.js';
import { valueAt } from './value-at.js';

export type SlidingFinder = (channel: Channel, track: ScrollTrack) => ScrollTrack['sliding'];

/** Where the track's last stretch of movement begins. */
function lastRamp(keyframes: Track): number {
  const isLevelAfter = (keyframe: Keyframe, index: number): boolean =>
    keyframe.every((value, at) => at === 0 || Math.abs(value - (keyframes[index + 1]?.[at] ?? Infinity)) < 1e-6);
  return keyframes.findLastIndex(isLevelAfter) + 1;
}

/** Finds out whether a track's last ramp follows the position, by scrolling past each of its ends and turning round. */
export function slidingFinder(scene: Scene, scroller: Scroller): SlidingFinder {
  const trials = new Map<string, (channel: Channel) => number[][]>();

  const tryOut = (track: ScrollTrack, stops: number[]): ((channel: Channel) => number[][]) =>
    scene.stage.pretend(() => {
      const axis = scroller[track.axis];
      const simulation = simulate(axisSource(scroller, axis), scene, scroller);
      const goBack = simulation.save();
      axis.max = Infinity;
      const readings = stops.map((stop) => {
        simulation.moveTo(stop);
        return simulation.read();
      });
      goBack();
      const offsets = new Map(
        simulation.channels.all.map(({ view, property, offset }) => [view.id + property, offset]),
      );
      return ({ view, property, size }) => {
        const offset = offsets.get(view.id + property) ?? 0;
        return readings.map((values) => values.slice(offset, offset + size));
      };
    });

  return (channel, track) => {
    const { keyframes } = track;
    if (keyframes.length < 2 || track.view !== undefined) return undefined;
    const first = lastRamp(keyframes);
    const start = (keyframes[first] as Keyframe)[0];
    const end = (keyframes.at(-1) as Keyframe)[0];
    const width = end - start;
    const key = `${track.axis} ${start} ${end}`;
    const far = Math.max(end, scroller[track.axis].position) + 3 * width;
    const trial = trials.get(key) ?? tryOut(track, [far, far - width / 2, far - 2 * width, far - 1.5 * width]);
    trials.set(key, trial);

    // As differences, which an animation that is still running leaves alone.
    const [beyond = [], ...rest] = trial(channel);
    const last = valueAt(keyframes, end);
    const expected = [start + width / 2, start, start + width / 2].map((at) => valueAt(keyframes, at));
    const matches = (values: number[], step: number): boolean =>
      values.every((value, index) => {
        const moved = value - (beyond[index] as number);
        return (
          Math.abs(moved - ((expected[step]?.[index] as number) - (last[index] as number))) * channel.weight <=
          STILL_TRUE
        );
      });
    const moves = expected.some((values) =>
      values.some((value, index) => Math.abs(value - (last[index] as number)) * channel.weight > 1),
    );
    if (!moves || !rest.every(matches)) return undefined;
    const { origin, kept, shifted } = scroller[track.axis];
    return { first, shifted, min: Math.min(start, Math.max(keyframes[first - 1]?.[0] ?? 0, origin + kept)) };
  };
}
