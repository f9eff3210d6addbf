import { clamp } from '../geometry.js';
import { MAX_TOLERANCE } from '../limits.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import { snapshot } from '../scene/snapshot.js';
import { startScroll } from './nested-scroll.js';
import type { ScrollAxis } from './scroll-axis.js';

/** Small enough that a behavior which waits for another to finish gets its turn. */
const STEP = 16;
const MAX_STEPS = 200;

export interface Survey {
  /** The most that behaviors consume together. */
  runway: number;
  /** How far they move the scrolling view along by then. The rest of the runway has to hold the content still. */
  travel: number;
  /** How much they still hold after a scroll back that stops short of the list's start. */
  kept: number;
  /** How far the header is raised at the runway's end. */
  headerRise: number;
  /** How far the header is still raised after that scroll back. It sticks there, so its track has to do only what depends on direction. */
  headerKept: number;
  /**
   * Set if a scroll back brings the header down to `headerKept` pixel for pixel, which layout can do without a track.
   * It starts `from` that far up, once the scroll has gone back by `tolerance`.
   */
  headerReturn?: { from: number; tolerance: number };
  /** Floats that rise with the scroll for a distance and then stay, which `position: sticky` can do without a track. */
  riders: ReadonlyMap<SceneNode, number>;
  /** How far each float has moved down by the runway's end. */
  sunk: ReadonlyMap<SceneNode, number>;
}

/** The survey of an axis on which no behavior has a range. */
export const NOTHING_CONSUMED: Survey = {
  runway: 0,
  travel: 0,
  kept: 0,
  headerRise: 0,
  headerKept: 0,
  riders: new Map(),
  sunk: new Map(),
};

function reachOf(axis: ScrollAxis): number {
  return [...axis.ranges.values()].reduce((sum, range) => sum + range, 0);
}

/** Scrolls only the behaviors that consume, in small steps as far as they can matter. */
function drag(scene: Scene, axis: ScrollAxis, distance: number, afterStep?: () => void): void {
  const accepted = startScroll([...axis.ranges.keys()], axis.axis, 'touch');
  const near = Math.min(Math.abs(distance), reachOf(axis));
  const steps = Math.min(Math.ceil(near / STEP), MAX_STEPS);
  const start = axis.position;
  const stops = Array.from({ length: steps }, (_, index) => Math.min(near, (index + 1) * Math.max(STEP, near / steps)));
  for (const stop of [...stops, Math.abs(distance)]) {
    const delta = start + Math.sign(distance) * stop - axis.position;
    axis.position += delta;
    if (delta !== 0) axis.dispatch(accepted, delta, 'touch', true);
    scene.propagate();
    afterStep?.();
  }
}

/** Has every behavior give back what it consumed. */
function rewind(scene: Scene, axis: ScrollAxis): void {
  const reach = reachOf(axis);
  axis.list = 0;
  axis.position = axis.origin + reach;
  drag(scene, axis, -reach);
  axis.position = axis.origin;
  axis.publish();
}

interface Rides {
  note(): void;
  sunk(): Map<SceneNode, number>;
  riders(): Map<SceneNode, number>;
}

function watchRides(scene: Scene, axis: ScrollAxis): Rides {
  const floats = scene.nodes.filter((node) => node.role === 'float' || node === scene.header);
  const heights = (): number[] => floats.map((node) => node.y + node.shiftY);
  const start = heights();
  const steps: { scrolled: number; heights: number[] }[] = [];
  return {
    note: () => steps.push({ scrolled: axis.nested, heights: heights() }),
    sunk: () => new Map(floats.map((node, index) => [node, node.y + node.shiftY - (start[index] as number)])),
    riders() {
      const end = heights();
      const rides = floats.map((node, index) => {
        const risen = (now: number[]): number => (start[index] as number) - (now[index] as number);
        const distance = risen(end);
        const fits = steps.every(
          ({ scrolled, heights }) => Math.abs(risen(heights) - Math.min(scrolled, distance)) < 1e-6,
        );
        return [node, fits ? distance : 0] as const;
      });
      return new Map(rides.filter(([, distance]) => distance > 0));
    },
  };
}

/** Scrolls back, though not to the list's start, and sees what the header does. */
function turnRound(
  scene: Scene,
  axis: ScrollAxis,
): Pick<Survey, 'kept' | 'headerRise' | 'headerKept' | 'headerReturn'> {
  const rise = (): number => Math.max(0, -(scene.header?.y ?? 0));
  const from = rise();
  const step = Math.max(STEP, reachOf(axis) / MAX_STEPS);
  const seen: [back: number, rise: number][] = [];
  for (let back = step; back < reachOf(axis) + MAX_TOLERANCE + step; back += step) {
    drag(scene, axis, -step);
    seen.push([back, rise()]);
  }
  const headerKept = rise();
  const [back = 0, midway = from] = seen.find(([, raised]) => raised < from && raised > headerKept) ?? [];
  const tolerance = back - (from - midway);
  const fits = seen.every(
    ([back, raised]) => Math.abs(raised - clamp(from - back + tolerance, headerKept, from)) < 1e-6,
  );
  return {
    kept: axis.consumed,
    headerRise: from,
    headerKept,
    headerReturn: fits && from > headerKept ? { from, tolerance } : undefined,
  };
}

/** Finds out by trying how much behaviors consume, since their ranges can overlap or follow one another. */
export function survey(scene: Scene, axis: ScrollAxis): Survey {
  axis.ranges = new Map();
  for (const node of scene.nodes) {
    const range = node.call('scrollRange', axis.axis) ?? 0;
    if (range < 0) node.fail('scrollRange', `it returned ${range}`);
    if (range > 0) axis.ranges.set(node, range);
  }
  if (axis.ranges.size === 0) return NOTHING_CONSUMED;

  return scene.stage.pretend(() => {
    const undo = [snapshot(scene.near), axis.save()];
    const { content } = scene.stage;
    axis.max = Infinity;
    rewind(scene, axis);
    const along = (): number => (content?.[axis.axis] ?? 0) * (axis.axis === 'x' && scene.stage.rtl ? -1 : 1);
    const start = along();
    const rides = watchRides(scene, axis);
    drag(scene, axis, 3 * reachOf(axis) + 2 * MAX_TOLERANCE, rides.note);
    const forward = { runway: axis.consumed, travel: start - along(), sunk: rides.sunk() };
    const headerRides = rides.riders().has(scene.header as SceneNode);
    const result = { ...forward, ...turnRound(scene, axis), riders: rides.riders() };
    if (!headerRides) result.headerReturn = undefined;
    for (const restore of undo) restore();
    return result;
  });
}

/**
 * Brings the consuming behaviors to `position` as if the user had scrolled there from the top, and then back until they
 * hold no more than `consumed`. It restores position = consumed + list after ranges have changed, without a behavior
 * having to help.
 */
export function replay(scene: Scene, axis: ScrollAxis, position: number, consumed = Infinity): void {
  scene.stage.pretend(() => {
    const { max } = axis;
    const nested = Math.max(0, position - axis.origin);
    const returned = Math.max(0, Math.min(nested, axis.runway) - consumed);
    const { header } = scene;
    // Nodes that only scroll along with the list are told the result afterwards, when their side effects are not muted.
    const restore = snapshot(
      scene.near.filter((node) => node.passes && !node.dependencies[0] && !axis.ranges.has(node)),
    );
    axis.max = Infinity;
    rewind(scene, axis);
    drag(scene, axis, nested + returned);
    drag(scene, axis, -returned);
    // No scroll could have left it so far out: it was expanded from code, or held.
    const excess = Math.min(axis.consumed - consumed, -(header?.y ?? 0));
    if (excess > 0 && axis.ranges.has(header as SceneNode) && header?.has('onRequestedScroll')) {
      header.call('onRequestedScroll', -excess);
      axis.list += excess;
    }
    Object.assign(axis, { position, max, request: undefined });
    axis.publish();
    restore();
  });
  axis.drifted = true;
}
