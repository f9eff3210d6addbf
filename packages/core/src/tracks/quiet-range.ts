// For most of a scroll the tracks hold and no behavior has anything to say. The page is told how far that goes, and
// stays silent until the position has left that range.
import type { QuietRange } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { Scroller } from '../scroll/scroller.js';
import { axisSource, simulate } from './scroll-sources.js';
import { EXACT } from './simplify.js';
import { type TrackOf, trackTest } from './track-test.js';

/** Pixels. What a behavior would say only over a shorter stretch can be missed, as it can between two frames. */
const STEP = 16;
const MAX_STEPS = 20;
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

/**
 * The stretch ahead, in `direction`, in which the engine loses nothing by hearing only where a scroll ends up: no
 * behavior tells the page anything, the tracks stay true, and going there and back leaves every state as it is now.
 */
export function quietRange(
  scene: Scene,
  scroller: Scroller,
  direction: number,
  trackOf: TrackOf,
): QuietRange | undefined {
  const { stage } = scene;
  const { y } = scroller;
  const here = y.position;
  const source = axisSource(scroller, y);
  const simulation = simulate(source, scene, scroller);
  const { nodes, all } = simulation.channels;
  const committing = nodes.filter((node) => node.has('onCommit'));
  // The page has to follow a sliding track in every frame, and pushing against an end moves nothing but matters.
  if (all.some((channel) => trackOf(channel).sliding) || y.isAtEnd(-direction)) return undefined;
  const agreesAt = trackTest(simulation.channels, { scene, scroller, trackOf }, source);

  const isQuietAt = (position: number): boolean => {
    stage.suppressedEffect = false;
    simulation.moveTo(position);
    for (const node of committing) node.call('onCommit');
    return !stage.suppressedEffect && !y.isAtEnd(direction) && agreesAt(position);
  };

  /** Whether it is quiet on the way back from where the simulation is. */
  const returns = (states: unknown[]): boolean => {
    const distance = y.position - here;
    for (let step = STEPS_BACK - 1; step >= 0; step--)
      if (!isQuietAt(here + (distance * step) / STEPS_BACK)) return false;
    return nodes.every((node, index) => isSame(node.state, states[index]));
  };

  /** How far it stays quiet, within `steps`. */
  const tryOut = (steps: number): number => {
    const states = nodes.map((node) => node.state);
    let goBack = simulation.save();
    let reach = 0;
    while (reach < steps * STEP && isQuietAt(here + direction * (reach + STEP))) reach += STEP;
    if (reach > 0 && reach < steps * STEP) {
      // It has gone a step too far.
      goBack();
      goBack = simulation.save();
      isQuietAt(here + direction * reach);
    }
    const isReversible = reach > 0 && returns(states);
    goBack();
    return isReversible ? reach : 0;
  };

  // One step is tried first, so that a scene that is never quiet costs little.
  const reach = stage.pretend(() => tryOut(1) && tryOut(MAX_STEPS));
  const there = here + direction * reach;
  return reach > 0 ? { from: Math.min(here, there), to: Math.max(here, there) } : undefined;
}
