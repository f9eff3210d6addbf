import type { ScrollTrack } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { Scroller } from '../scroll/scroller.js';
import type { Channel, Channels } from './channels.js';
import type { ScrollSource } from './scroll-sources.js';
import { EXACT, STILL_TRUE } from './simplify.js';
import { componentAt } from './value-at.js';

/** The scroll track that the page has for a channel. */
export type TrackOf = (channel: Channel) => ScrollTrack;

/**
 * Returns a test of whether the page's tracks agree with the channels as they are then, with `source` at `at`. A track
 * on another scroller has to stay at its value for that scroller's present position.
 */
export function trackTest(
  channels: Channels,
  { scene, scroller, trackOf }: { scene: Scene; scroller: Scroller; trackOf: TrackOf },
  source?: ScrollSource,
): (at: number) => boolean {
  // Most channels stand still, so what to expect of those is worked out once.
  const expected: number[] = [];
  const tolerances: number[] = [];
  const riding: { index: number; component: number; keyframes: ScrollTrack['keyframes'] }[] = [];
  for (const channel of channels.all) {
    const { axis, view, keyframes } = trackOf(channel);
    const moves = keyframes.length > 1;
    const position = view === undefined ? scroller[axis].position : (scene.find(view)?.node.scroll.position ?? 0);
    for (let component = 0; component < channel.size; component++) {
      if (moves && axis === source?.axis && view === source.view)
        riding.push({ index: expected.length, component, keyframes });
      expected.push(componentAt(keyframes, position, component));
      tolerances.push((moves ? STILL_TRUE : EXACT) / channel.weight);
    }
  }

  return (at) => {
    for (const { index, component, keyframes } of riding) expected[index] = componentAt(keyframes, at, component);
    const values = channels.read();
    for (let index = 0; index < values.length; index++) {
      if (Math.abs((values[index] as number) - (expected[index] as number)) > (tolerances[index] as number))
        return false;
    }
    return true;
  };
}
