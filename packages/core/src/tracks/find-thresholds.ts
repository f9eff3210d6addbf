// Look-ahead meets the positions at which behaviors would start an animation. A browser that is told of those starts it
// by itself, on time even while the page is busy.
import { clamp } from '../geometry.js';
import { MAX_TOLERANCE } from '../limits.js';
import type { Threshold } from '../protocol.js';
import { downstream } from '../scene/graph.js';
import type { Scene } from '../scene/scene.js';
import type { PlannedAnimation, SceneView } from '../scene/scene-view.js';
import { snapshot } from '../scene/snapshot.js';
import type { Scroller } from '../scroll/scroller.js';
import { Channels, type Path } from './channels.js';
import { overTime } from './over-time.js';
import { axisSource, type ScrollSource, scrollStops, simulate } from './scroll-sources.js';
import { simplify } from './simplify.js';

/** Pixels. */
const PRECISION = 0.5;
const DETOUR = 2 * MAX_TOLERANCE;

/** What the planned animations would move, dependents included. */
function tryOut(planned: readonly PlannedAnimation[], scene: Scene, scroller: Scroller): Path[] {
  for (const { view, key, tween } of planned) view.tweens.set(key, tween);
  const nodes = downstream(scene.near, (node) => planned.some(({ view }) => node.family.includes(view)));
  const restore = snapshot(nodes);
  const paths = overTime(scene, new Channels(nodes, scene.stage, scroller));
  restore();
  for (const { view } of planned) view.tweens.clear();
  return paths;
}

/** Scrolls to `end`, and calls `onFound` at the first position where a view would start to animate. */
function search(
  source: ScrollSource,
  end: number,
  scene: Scene,
  scroller: Scroller,
  onFound: (planned: PlannedAnimation[], at: number) => void,
): void {
  const { stage } = scene;
  const simulation = simulate(source, scene, scroller);
  const done = new Set<SceneView>();
  const plannedAt = (position: number): PlannedAnimation[] => {
    const planned: PlannedAnimation[] = [];
    stage.plannedAnimations = planned;
    simulation.moveTo(position);
    for (const node of simulation.channels.nodes) node.call('onCommit');
    stage.plannedAnimations = undefined;
    return planned.filter(
      ({ view, tween }) => tween.end > tween.start && !done.has(view) && !view.hidden && !view.animating,
    );
  };

  // An animation that also starts on the way back from a detour depends on direction, not position, and gets no threshold.
  // Otherwise a change of position that is not a scroll would start it.
  let from = source.position;
  let goBack = simulation.save();
  plannedAt(clamp(from - Math.sign(end - from) * DETOUR, 0, source.max));
  for (const { view } of plannedAt(from)) done.add(view);
  goBack();

  goBack = simulation.save();
  const pending = scrollStops(source, end).reverse();
  for (let to = pending.at(-1); to !== undefined; to = pending.at(-1)) {
    const stepBack = simulation.save();
    const planned = plannedAt(to);
    if (planned[0] && Math.abs(to - from) > PRECISION) {
      stepBack();
      pending.push(Math.round(from + to) / 2);
      continue;
    }
    if (planned[0]) onFound(planned, to);
    for (const { view } of planned) done.add(view);
    from = pending.pop() as number;
  }
  goBack();
}

/** A property has one animation at a time, so those of the `taken` paths get no threshold. Use it while the stage is muted. */
export function findThresholds(scene: Scene, scroller: Scroller, taken: Path[]): Threshold[] {
  const thresholds: Threshold[] = [];
  const { stage } = scene;
  const { time } = stage;
  // With round times and positions a threshold comes out the same each time, and the page need not arm it again.
  stage.time = Math.ceil(time);
  for (const source of scroller.axes.filter(({ max }) => max > 0).map((axis) => axisSource(scroller, axis))) {
    for (const end of [source.max, 0]) {
      search(source, end, scene, scroller, (planned, at) => {
        for (const path of tryOut(planned, scene, scroller)) {
          const { view, property, weight } = path.channel;
          if (taken.some(({ channel }) => channel.view === view && channel.property === property)) continue;
          taken.push(path);
          const track = simplify(path.points, weight);
          for (const keyframe of track) keyframe[0] = Math.round(keyframe[0] - stage.time);
          const [from, to] = end > 0 ? [at, Infinity] : [-Infinity, at];
          thresholds.push({ id: view.id, property, track, axis: source.axis, from, to });
        }
      });
    }
  }
  stage.time = time;
  return thresholds;
}
