// A quick-return bar's track is a ramp that the position drags along behind it. Waiting for the engine to move the ramp
// would cost a busy page one more long task, so both sides move it by the same rule and nothing has to be sent.
import { clamp } from '../geometry.js';
import type { Keyframe, ScrollTrack } from '../protocol.js';

/** The track once the scroller has been at `position`. The same object if that changes nothing. */
export function slide(track: ScrollTrack, position: number, shifted = 0): ScrollTrack {
  const { keyframes, sliding, ramp } = track;
  if (!sliding) return track;
  const start = (keyframes[sliding.first] as Keyframe)[0];
  const end = (keyframes.at(-1) as Keyframe)[0];
  const shift = Math.max(clamp(shifted - sliding.shifted, position - end, position - start), sliding.min - start);
  if (Math.abs(shift) < 1e-6 && shifted === sliding.shifted) return track;
  return {
    ...track,
    sliding: { ...sliding, shifted },
    // A ramp in the header goes by the header's rise, which slides by itself.
    ramp: ramp && ramp.carrier !== 'header' ? { ...ramp, from: ramp.from + shift } : ramp,
    keyframes: keyframes.map(([at, ...values], index) => [index < sliding.first ? at : at + shift, ...values]),
  };
}
