// Most scroll reports leave every track true. Trying a few positions shows that at a tenth of a look-ahead's cost.
import type { ScrollTrack } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { Scroller } from '../scroll/scroller.js';
import { type Channel, channelsOf } from './channels.js';
import { type ScrollSource, scrollSources, simulate } from './scroll-sources.js';
import { EXACT, STILL_TRUE } from './simplify.js';
import { componentAt } from './value-at.js';

const NEAREST_SPOT = 6;

/** Positions from here to `end`, three times as far each time. What a scroll has made untrue begins close by. */
function spots(position: number, end: number): number[] {
  const found: number[] = [];
  const direction = Math.sign(end - position);
  for (let distance = NEAREST_SPOT; distance < Math.abs(end - position); distance *= 3)
    found.push(position + direction * distance);
  return direction === 0 ? [] : [...found, end];
}

/** Whether a track has, at `at`, what `values` have for its channel. */
export function agrees(
  { offset, size, weight }: Channel,
  { keyframes }: ScrollTrack,
  at: number,
  values: readonly number[],
): boolean {
  const tolerance = (keyframes.length > 1 ? STILL_TRUE : EXACT) / weight;
  for (let component = 0; component < size; component++) {
    if (Math.abs(componentAt(keyframes, at, component) - (values[offset + component] as number)) > tolerance)
      return false;
  }
  return true;
}

/** Whether the tracks that the page has, which `trackOf` gives, agree with the behaviors here and further off. */
export function tracksHold(scene: Scene, scroller: Scroller, trackOf: (channel: Channel) => ScrollTrack): boolean {
  const positionOf = ({ axis, view }: ScrollTrack): number =>
    view === undefined ? scroller[axis].position : scene.scrollOf(view);

  const holdsAlong = (source: ScrollSource): boolean => {
    const simulation = simulate(source, scene, scroller);
    const { all } = simulation.channels;
    const tracks = all.map(trackOf);
    // A track that rides another scroller has to stay where that one has it.
    const fixedAt = tracks.map((track) =>
      track.axis === source.axis && track.view === source.view ? undefined : positionOf(track),
    );
    return [0, source.max].every((end) => {
      const goBack = simulation.save();
      const holds = spots(source.position, end).every((at) => {
        simulation.moveTo(at);
        const values = simulation.read();
        return all.every((channel, index) =>
          agrees(channel, tracks[index] as ScrollTrack, fixedAt[index] ?? at, values),
        );
      });
      goBack();
      return holds;
    });
  };

  const everything = channelsOf(scene, scroller, 'all', () => scene.sorted);
  const values = everything.read();
  const holdsHere = everything.all.every((channel) => {
    const track = trackOf(channel);
    return agrees(channel, track, positionOf(track), values);
  });
  return holdsHere && scene.stage.pretend(() => scrollSources(scene, scroller).every(holdsAlong));
}
