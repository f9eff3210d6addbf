// For most of a scroll the tracks hold and no behavior has anything to say. The page is told how far that goes, and
// stays silent until the position has left that range.
import type { QuietRange } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { Scroller } from '../scroll/scroller.js';
import { axisSource, type ScrollSource, simulate } from './scroll-sources.js';
import { EXACT } from './simplify.js';
import { type TrackOf, trackTest } from './track-test.js';

/** Pixels. What a behavior would say only over a shorter stretch can be missed, as it can between two frames. */
const STEP = 16;
const MAX_STEPS = 20;
/** A scroll of ours is known to go all the way, so no step is tried in vain. */
const MAX_GLIDE_STEPS = 100;
/** Dependence on direction shows wherever one looks, so the way back takes fewer steps. */
const STEPS_BACK = 2;

/** Whether two values are equal, apart from rounding errors. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') return a === b || Math.abs(a - b) < EXACT;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const [ours, theirs] = [a, b].map((each) =>
    Symbol.iterator in each ? [...(each as unknown[])] : Object.entries(each).flat(),
  );
  return ours?.length === theirs?.length && (ours ?? []).every((member, index) => isSame(member, theirs?.[index]));
}

/** The way ahead of a scroll. */
interface Course {
  readonly source: ScrollSource;
  /** Pixels, with the sign of the scroll. */
  readonly step: number;
  readonly steps: number;
  /** Whether the position that is being tried is at the end of the range. */
  isAtEnd?(): boolean;
}

/** For the coordinator's scroller, which is moving in `direction`. */
export function quietRange(
  scene: Scene,
  scroller: Scroller,
  direction: number,
  trackOf: TrackOf,
): QuietRange | undefined {
  const { y } = scroller;
  // Pushing against an end moves nothing, but matters.
  if (y.isAtEnd(-direction)) return undefined;
  const isAtEnd = (): boolean => y.isAtEnd(direction);
  const course = { source: axisSource(scroller, y), step: direction * STEP, steps: MAX_STEPS, isAtEnd };
  return quietAlong(course, scene, scroller, trackOf);
}

/** For a child that the browser is scrolling smoothly at a behavior's request, such as a pager. */
export function quietGlide(scene: Scene, scroller: Scroller, trackOf: TrackOf): QuietRange | undefined {
  for (const { ownScroll, scrollAxis = 'y' } of scene.near) {
    const distance = (ownScroll.glidesTo ?? ownScroll.position) - ownScroll.position;
    const steps = Math.ceil(Math.abs(distance) / STEP);
    if (steps === 0) continue;
    const course = {
      source: ownScroll.asSource(scrollAxis),
      step: distance / steps,
      steps: Math.min(steps, MAX_GLIDE_STEPS),
    };
    return quietAlong(course, scene, scroller, trackOf);
  }
  return undefined;
}

/**
 * The stretch ahead in which the engine loses nothing by hearing only where a scroll ends up: no behavior tells the page
 * anything, the tracks stay true, and going there and back leaves every state as it is now.
 */
function quietAlong(
  { source, step, steps: mostSteps, isAtEnd }: Course,
  scene: Scene,
  scroller: Scroller,
  trackOf: TrackOf,
): QuietRange | undefined {
  const { stage } = scene;
  const { axis, view, position: here } = source;
  const simulation = simulate(source, scene, scroller);
  const { nodes, all } = simulation.channels;
  const committing = nodes.filter((node) => node.has('onCommit'));
  // The page has to follow a sliding track in every frame.
  if (all.some((channel) => trackOf(channel).sliding)) return undefined;
  const agreesAt = trackTest(simulation.channels, { scene, scroller, trackOf }, source);

  const isQuietAt = (position: number): boolean => {
    stage.suppressedEffect = false;
    simulation.moveTo(position);
    for (const node of committing) node.call('onCommit');
    return !stage.suppressedEffect && !isAtEnd?.() && agreesAt(position);
  };

  /** Whether it is quiet on the way back from `distance` ahead, where the simulation is. */
  const returns = (distance: number, states: unknown[]): boolean => {
    for (let left = STEPS_BACK - 1; left >= 0; left--)
      if (!isQuietAt(here + (distance * left) / STEPS_BACK)) return false;
    return nodes.every((node, index) => isSame(node.state, states[index]));
  };

  /** For how many of `steps` it stays quiet. */
  const tryOut = (steps: number): number => {
    const states = nodes.map((node) => node.state);
    let goBack = simulation.save();
    let reach = 0;
    while (reach < steps && isQuietAt(here + step * (reach + 1))) reach++;
    if (reach > 0 && reach < steps) {
      // It has gone a step too far.
      goBack();
      goBack = simulation.save();
      isQuietAt(here + step * reach);
    }
    const isReversible = reach > 0 && returns(step * reach, states);
    goBack();
    return isReversible ? reach : 0;
  };

  // One step is tried first, so that a scene that is never quiet costs little.
  const reach = stage.pretend(() => tryOut(1) && tryOut(mostSteps));
  const there = here + step * reach;
  return reach > 0 ? { axis, view, from: Math.min(here, there), to: Math.max(here, there) } : undefined;
}
