import type { SceneNode } from './scene-node.js';

/** Moves each node after its anchor and out of the way of insets, and tells its dependents only if it changed. */
export function propagate(sorted: readonly SceneNode[]): void {
  for (const node of sorted) {
    node.follow();
    if (node.dependents.length === 0 && !node.has('onMove')) continue;
    const { bounds, announced: last } = node;
    if (last?.x === bounds.x && last.y === bounds.y && last.width === bounds.width && last.height === bounds.height) {
      continue;
    }
    node.announced = bounds;
    node.call('onMove');
    for (const dependent of node.dependents) dependent.call('onDependencyChanged', node);
  }
}
