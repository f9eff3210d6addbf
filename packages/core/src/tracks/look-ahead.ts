// Behaviors are functions of state that can be copied, so the engine can try out scrolls and moments that have not
// happened yet, and hand the browser the answers in advance.

import type { Threshold } from '../protocol.js';
import { downstream } from '../scene/graph.js';
import type { Scene } from '../scene/scene.js';
import { snapshot } from '../scene/snapshot.js';
import type { Scroller } from '../scroll/scroller.js';
import { Channels, changing, channelsOf, type Path, pathOf } from './channels.js';
import { findThresholds } from './find-thresholds.js';
import { overTime } from './over-time.js';
import { type Sample, samplePath } from './sample-path.js';
import { type ScrollSource, scrollSources, scrollStops, simulate } from './scroll-sources.js';

/** Sampling goes this fine only where a value jumps. */
const JUMP_WIDTH = 1 / 16;

export interface Forecast {
  /** Every channel as it will be once animations have ended. */
  readonly resting: Path[];
  /** The channels that a scroll from there would change, over the whole range of each source. */
  readonly scrolling: { source: ScrollSource; paths: Path[] }[];
  /** The channels that change until then, over time. */
  readonly timed: Path[];
  readonly thresholds: Threshold[];
}

/** Where every view goes over time and over each scroller's range. It leaves the scene as it was. */
export function lookAhead(scene: Scene, scroller: Scroller, withThresholds = false): Forecast {
  const { stage, near } = scene;
  return stage.pretend(() => {
    const animated = downstream(near, (node) => node.family.some((view) => view.animating));
    const restore = snapshot(animated);
    const timed = overTime(scene, new Channels(animated, stage, scroller));

    const everything = channelsOf(scene, scroller, 'all', () => near);
    const now = [{ at: 0, values: everything.read() }];
    const resting = everything.all.map((channel) => ({ channel, points: pathOf(channel, now) }));
    const scrolling = scrollSources(scene, scroller).map((source) => ({
      source,
      paths: overScroll(scene, scroller, source),
    }));
    const taken = [timed, ...scrolling.map(({ paths }) => paths)].flat();
    const thresholds = withThresholds ? findThresholds(scene, scroller, taken) : [];
    restore();
    return { resting, scrolling, timed, thresholds };
  });
}

function overScroll(scene: Scene, scroller: Scroller, source: ScrollSource): Path[] {
  const simulation = simulate(source, scene, scroller);
  const { channels } = simulation;
  const here = { at: source.position, values: channels.read() };
  const [back = [], forward = []] = [0, source.max].map((end) => {
    const goBack = simulation.save();
    const samples = samplePath(simulation, here, scrollStops(source, end));
    goBack();
    return clearOfJump(here, samples);
  });
  return changing(channels, [...back.reverse(), here, ...forward]);
}

/** Moves a jump that begins right here a little way off, since browsers know the position less exactly than we do. */
function clearOfJump(here: Sample, samples: Sample[]): Sample[] {
  const [first] = samples;
  if (!first || Math.abs(first.at - here.at) > JUMP_WIDTH) return samples;
  const aside = ({ values }: Sample, steps: number): Sample => ({
    at: here.at + Math.sign(first.at - here.at) * steps * JUMP_WIDTH,
    values,
  });
  const rest = samples.filter(({ at }) => Math.abs(at - here.at) > 5 * JUMP_WIDTH);
  return rest.length > 0 ? [aside(here, 4), aside(first, 5), ...rest] : samples;
}
