import type { SceneNode } from './scene-node.js';

/** Screens. More than a fling covers during a long task. */
const REACH = 2.5;

/** Whether a node that passes by is so far off screen, with its pose and without, that it needs no tracks. */
export function isFar(node: SceneNode): boolean {
  if (!node.passes || node.dependents.length > 0 || node.has('scrollRange')) return false;
  const { top, bottom } = node.bounds;
  const { height } = node.parent;
  return [0, node.y].every((own) => top - own > (1 + REACH) * height || bottom - own < -REACH * height);
}
