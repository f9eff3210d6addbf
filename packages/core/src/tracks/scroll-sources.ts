import type { Axis } from '../geometry.js';
import type { ViewId } from '../protocol.js';
import { downstream } from '../scene/graph.js';
import { propagate } from '../scene/propagate.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import { snapshot } from '../scene/snapshot.js';
import { hasScrollHooks } from '../scroll/nested-scroll.js';
import type { ScrollAxis } from '../scroll/scroll-axis.js';
import type { Scroller } from '../scroll/scroller.js';
import { type Channels, channelsOf } from './channels.js';
import { DENSE_SPAN, MAX_DENSE_SPANS, type Simulation } from './sample-path.js';

/** A native scroll position that tracks can ride. */
export interface ScrollSource {
  readonly axis: Axis;
  /** The child that scrolls, if it is not the coordinator's scroller. */
  readonly view?: ViewId;
  readonly position: number;
  readonly max: number;
  /** Behaviors act mostly within `reach` of this position, of the present one, and of the end. */
  readonly origin: number;
  readonly reach: number;
  readonly movedAt: number;
  /** Whether scrolling can move the node other than by way of its dependencies. */
  moves(node: SceneNode): boolean;
  moveTo(position: number): void;
  save(): () => void;
}

/** One axis of the coordinator's scroller. */
export function axisSource(scroller: Scroller, axis: ScrollAxis): ScrollSource {
  const type = scroller.typeFor(axis);
  const { position, max, origin, runway: reach, movedAt } = axis;
  return {
    axis: axis.axis,
    position,
    max,
    origin,
    reach,
    movedAt,
    moves: (node) =>
      node.passes || hasScrollHooks(node) || (axis.axis === 'y' ? node.movesWithFlow(scroller) : reach > 0),
    moveTo: (to) => axis.moveTo(to, type),
    save: () => axis.save(),
  };
}

/** The one that moved last comes last. A property has one animation, so if several move it, that one gets it. */
export function scrollSources(scene: Scene, scroller: Scroller): ScrollSource[] {
  const sources = scroller.axes.map((axis) => axisSource(scroller, axis));
  for (const node of scene.nodes) {
    const axis = node.behavior?.scrolls && node.scrollAxis;
    if (axis && (node.has('onScroll') || node.dependents.length > 0)) sources.push(node.ownScroll.asSource(axis));
  }
  return sources.filter(({ max }) => max > 0).sort((a, b) => a.movedAt - b.movedAt);
}

/** Scrolls `source`, and reads only the nodes that this can move. Use it while the stage is muted. */
export function simulate(source: ScrollSource, scene: Scene, scroller: Scroller): Simulation & { channels: Channels } {
  const channels = channelsOf(scene, scroller, `${source.axis} ${source.view}`, () =>
    downstream(scene.near, source.moves),
  );
  const { nodes } = channels;
  return {
    channels,
    weights: channels.weights,
    read: () => channels.read(),
    save() {
      const undo = [snapshot(nodes), source.save()];
      return () => {
        for (const restore of undo) restore();
      };
    },
    moveTo(position) {
      source.moveTo(position);
      propagate(nodes);
    },
  };
}

/**
 * Positions from here to `end`: close together where behaviors act, which is near here and near the ends, and twice as
 * far apart each time away from those. Their number grows with the logarithm of the list's length.
 */
export function scrollStops({ position, origin, max, reach }: ScrollSource, end: number): number[] {
  const direction = Math.sign(end - position);
  const dense = Math.max(DENSE_SPAN, reach / MAX_DENSE_SPANS);
  const stops: number[] = [];
  for (let at = position; at !== end; stops.push(at)) {
    const remoteness = Math.min(Math.abs(at - position), Math.abs(at - origin), max - at) - reach;
    const next = Math.round(at + direction * Math.max(dense, remoteness / 2));
    at = direction > 0 ? Math.min(next, end) : Math.max(next, end);
  }
  return stops;
}
