// Most scroll reports leave every track true. Trying a few positions shows that at a tenth of a look-ahead's cost.
import type { Scene } from '../scene/scene.js';
import type { Scroller } from '../scroll/scroller.js';
import { channelsOf } from './channels.js';
import { type ScrollSource, scrollSources, simulate } from './scroll-sources.js';
import { type TrackOf, trackTest } from './track-test.js';

const NEAREST_SPOT = 6;

/** Positions from here to `end`, three times as far each time. A track that a scroll has made wrong is wrong close by. */
function spots(position: number, end: number): number[] {
  const found: number[] = [];
  const direction = Math.sign(end - position);
  for (let distance = NEAREST_SPOT; distance < Math.abs(end - position); distance *= 3)
    found.push(position + direction * distance);
  return direction === 0 ? [] : [...found, end];
}

/** Whether the tracks that the page has agree with the behaviors, here and further off. */
export function tracksHold(scene: Scene, scroller: Scroller, trackOf: TrackOf): boolean {
  const page = { scene, scroller, trackOf };
  const holdsAlong = (source: ScrollSource): boolean => {
    const simulation = simulate(source, scene, scroller);
    const agreesAt = trackTest(simulation.channels, page, source);
    return [0, source.max].every((end) => {
      const goBack = simulation.save();
      const holds = spots(source.position, end).every((at) => {
        simulation.moveTo(at);
        return agreesAt(at);
      });
      goBack();
      return holds;
    });
  };

  const everything = channelsOf(scene, scroller, 'all', () => scene.near);
  const holdsHere = trackTest(everything, page)(0);
  return holdsHere && scene.stage.pretend(() => scrollSources(scene, scroller).every(holdsAlong));
}
