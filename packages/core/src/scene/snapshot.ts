import { copyState } from './copy-state.js';
import type { SceneNode } from './scene-node.js';

/**
 * Saves all that hooks can change while the stage is muted, and returns the function that puts it back, once.
 * The nodes carry on with copies of their state, so the originals are never touched.
 */
export function snapshot(nodes: readonly SceneNode[]): () => void {
  const numbers: number[] = [];
  const states = nodes.map((node) => node.state);
  const announced = nodes.map((node) => node.announced);
  for (const node of nodes) {
    if (node.state !== undefined) node.state = node.guard('its state', () => copyState(node.state));
    for (const view of node.family) {
      numbers.push(view.x, view.y, view.scaleX, view.scaleY, view.rotation, view.opacity, view.shiftX, view.shiftY);
      numbers.push(view.originX, view.originY);
    }
  }

  return () => {
    let at = 0;
    const next = (): number => numbers[at++] as number;
    nodes.forEach((node, index) => {
      node.announced = announced[index];
      if (node.behavior) node.state = states[index];
      for (const view of node.family) {
        view.x = next();
        view.y = next();
        view.scaleX = next();
        view.scaleY = next();
        view.rotation = next();
        view.opacity = next();
        view.shiftX = next();
        view.shiftY = next();
        view.originX = next();
        view.originY = next();
        if (!node.behavior) view.reset();
      }
    });
  };
}
