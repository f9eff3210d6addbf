import type { SceneNode } from '../scene/scene-node.js';
import { POSE_KEYS } from '../scene/scene-view.js';
import { snapshot } from '../scene/snapshot.js';
import type { Stage } from '../scene/stage.js';

function plain(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  return typeof value === 'bigint' ? String(value) : value;
}

/** Undefined if the state is not plain data, which the engine reports by itself. */
function outcomeOf(node: SceneNode, result: unknown): string | undefined {
  const poses = node.family.map((view) => POSE_KEYS.map((key) => view[key]));
  try {
    return JSON.stringify([typeof result === 'object' || result, poses, node.state], plain);
  } catch {
    return undefined;
  }
}

/**
 * Runs `step`, takes it back as look-ahead does, and runs it again. If the two end differently, the behavior remembers
 * something where look-ahead cannot undo it. Only for while the stage is muted.
 */
export function runTwice(node: SceneNode, step: () => unknown): { result: unknown; differs: boolean } {
  const restore = snapshot([node]);
  const { plannedAnimations } = node.parent as Stage;
  const plannedBefore = plannedAnimations?.length ?? 0;
  let first: string | undefined;
  try {
    first = outcomeOf(node, step());
  } finally {
    restore();
    plannedAnimations?.splice(plannedBefore);
  }
  const result = step();
  return { result, differs: node.behavior !== undefined && outcomeOf(node, result) !== first };
}
