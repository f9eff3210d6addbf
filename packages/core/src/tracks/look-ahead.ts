// Behaviors are functions of state that can be copied, so the engine can try out scrolls and moments that have not
// happened yet, and hand the browser the answers in advance.

import type { Track } from '../protocol.js';
import { animationEnds } from '../scene/clock.js';
import { downstream } from '../scene/graph.js';
import { propagate } from '../scene/propagate.js';
import type { Scene } from '../scene/scene.js';
import { snapshot } from '../scene/snapshot.js';
import type { Scroller } from '../scroll/scroller.js';
import { type Channel, Channels, channelsOf, pathOf } from './channels.js';
import { type Sample, type Simulation, samplePath } from './sample-path.js';
import { type ScrollSource, scrollSources, simulate } from './scroll-sources.js';

/** Each span is probed at thirds, so near a landmark nothing wider than 16 px goes unseen. */
const SCROLL_SPAN = 48;
const MAX_DENSE_SPANS = 24;
const TIME_SPAN = 48;
/** Sampling goes this fine only where a value jumps. */
const JUMP_WIDTH = 1 / 16;

export interface Path {
  readonly channel: Channel;
  readonly points: Track;
}

export interface Forecast {
  /** Every channel as it will be once animations have ended. */
  readonly resting: Path[];
  /** The channels that a scroll from there would change, over the whole range of each source. */
  readonly scrolling: { source: ScrollSource; paths: Path[] }[];
  /** The channels that change until then, over time. */
  readonly timed: Path[];
}

/** Where every view goes over time and over each scroller's range. It leaves the scene as it was. */
export function lookAhead(scene: Scene, scroller: Scroller): Forecast {
  const { stage, sorted } = scene;
  return stage.pretend(() => {
    const animated = downstream(sorted, (node) => node.family.some((view) => view.animating));
    const restore = snapshot(animated);
    const timed = overTime(scene, new Channels(animated, stage, scroller));

    const everything = channelsOf(scene, scroller, 'all', () => sorted);
    const now = [{ at: 0, values: everything.read() }];
    const resting = everything.all.map((channel) => ({ channel, points: pathOf(channel, now) }));
    const scrolling = scrollSources(scene, scroller).map((source) => ({
      source,
      paths: overScroll(scene, scroller, source),
    }));
    restore();
    return { resting, scrolling, timed };
  });
}

function changing(channels: Channels, samples: readonly Sample[]): Path[] {
  return channels.all
    .map((channel) => ({ channel, points: pathOf(channel, samples) }))
    .filter(({ points }) => points.length > 1);
}

/** Leaves the nodes as they are when the last animation ends. */
function overTime(scene: Scene, channels: Channels): Path[] {
  const { stage } = scene;
  const { nodes, weights } = channels;
  const stops = new Set(animationEnds(scene));
  const end = [...stops].reduce((a, b) => Math.max(a, b), stage.time);
  const span = Math.max(TIME_SPAN, (end - stage.time) / MAX_DENSE_SPANS);
  for (let time = stage.time + span; time < end; time += span) stops.add(time);

  const simulation: Simulation = {
    weights,
    read: () => channels.read(),
    save: () => snapshot(nodes),
    moveTo(time) {
      for (const node of nodes) for (const view of node.family) view.poseAt(time);
      propagate(nodes, stage);
    },
  };
  const now = { at: stage.time, values: channels.read() };
  const ahead = [...stops].filter((time) => time > stage.time).sort((a, b) => a - b);
  return changing(channels, [now, ...samplePath(simulation, now, ahead)]);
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

/**
 * Positions from here to `end`: close together where behaviors act, which is near here and near the ends, and twice as
 * far apart each time away from those. Their number grows with the logarithm of the list's length.
 */
function scrollStops({ position, origin, max, reach }: ScrollSource, end: number): number[] {
  const direction = Math.sign(end - position);
  const dense = Math.max(SCROLL_SPAN, reach / MAX_DENSE_SPANS);
  const stops: number[] = [];
  for (let at = position; at !== end; stops.push(at)) {
    const remoteness = Math.min(Math.abs(at - position), Math.abs(at - origin), max - at) - reach;
    const next = Math.round(at + direction * Math.max(dense, remoteness / 2));
    at = direction > 0 ? Math.min(next, end) : Math.max(next, end);
  }
  return stops;
}
