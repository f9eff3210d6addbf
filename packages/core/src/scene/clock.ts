import type { Scene } from './scene.js';
import type { SceneNode } from './scene-node.js';

/** Moves the scene to `time`: poses what is animating, then runs the hooks of animations and timers that are due. */
export function advanceClock(scene: Scene, time: number): void {
  const { stage } = scene;
  stage.time = Math.max(stage.time, time);
  for (const node of scene.sorted) {
    for (const view of node.family) {
      if (!view.animating) continue;
      view.poseAt(stage.time);
      node.uncommitted = true;
      for (const [key, tween] of view.tweens) if (tween.end <= stage.time) view.tweens.delete(key);
      if (view.animating) continue;
      stage.needsLookAhead = true;
      node.call('onAnimationEnd', view);
    }
    if (node.timers.size === 0) continue;
    for (const [name, due] of [...node.timers]) {
      if (due > stage.time || node.timers.get(name) !== due) continue;
      node.timers.delete(name);
      stage.needsLookAhead ||= node.has('onTimer');
      node.call('onTimer', name);
    }
  }
  scene.propagate();
}

/** When each running animation ends. */
export function animationEnds(nodes: readonly SceneNode[]): number[] {
  const ends: number[] = [];
  for (const node of nodes) {
    for (const view of node.family) for (const tween of view.tweens.values()) ends.push(tween.end);
  }
  return ends;
}

/** The next time at which `advanceClock` has a hook to run, or `latest` if that is sooner. */
export function nextWake({ nodes }: Scene, latest?: number): number | undefined {
  const times = [...animationEnds(nodes), ...nodes.flatMap((node) => [...node.timers.values()])].concat(latest ?? []);
  return times.length > 0 ? times.reduce((a, b) => Math.min(a, b)) : undefined;
}
