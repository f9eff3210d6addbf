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
  /** How far they lift the scrolling view by then. The rest of the runway has to hold the content still. */
  travel: number;
  /** How much they still hold after a scroll back that stops short of the list's start. */
  kept: number;
  /** How far the header is still lifted then. Sticking there leaves its track only what depends on direction. */
  headerKept: number;
  /** Floats that rise with the scroll for a distance and then stay, which `position: sticky` can do without a track. */
  riders: ReadonlyMap<SceneNode, number>;
}

/** The survey of an axis on which no behavior has a range. */
export const NOTHING_CONSUMED: Survey = { runway: 0, travel: 0, kept: 0, headerKept: 0, riders: new Map() };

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
    if (delta !== 0) axis.dispatch(accepted, delta, 'touch');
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

function watchRides(scene: Scene, axis: ScrollAxis): { note(): void; riders(): Map<SceneNode, number> } {
  const floats = scene.nodes.filter((node) => node.role === 'float');
  const heights = (): number[] => floats.map((node) => node.y + node.shiftY);
  const start = heights();
  const steps: { scrolled: number; heights: number[] }[] = [];
  return {
    note: () => steps.push({ scrolled: axis.nested, heights: heights() }),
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
    const undo = [snapshot(scene.sorted), axis.save()];
    const { content } = scene.stage;
    axis.max = Infinity;
    rewind(scene, axis);
    const top = content?.y ?? 0;
    const rides = watchRides(scene, axis);
    drag(scene, axis, 3 * reachOf(axis), rides.note);
    const forward = { runway: axis.consumed, travel: top - (content?.y ?? 0) };
    drag(scene, axis, -reachOf(axis));
    const header = scene.nodes.find((node) => node.role === 'header');
    const result = {
      ...forward,
      kept: axis.consumed,
      headerKept: Math.max(0, -(header?.y ?? 0)),
      riders: rides.riders(),
    };
    for (const restore of undo) restore();
    return result;
  });
}

/**
 * Brings the consuming behaviors to `position` as if the user had scrolled there from the top and then back by
 * `returned`. It restores position = consumed + list after ranges have changed, without a behavior having to help.
 */
export function replay(scene: Scene, axis: ScrollAxis, position: number, returned: number): void {
  scene.stage.pretend(() => {
    const { max } = axis;
    const nested = Math.max(0, position - axis.origin);
    axis.max = Infinity;
    rewind(scene, axis);
    drag(scene, axis, nested + returned);
    drag(scene, axis, -returned);
    Object.assign(axis, { position, max, request: undefined });
    axis.publish();
  });
  for (const node of scene.nodes) node.uncommitted = true;
}
