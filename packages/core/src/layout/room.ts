import { type Box, clamp } from '../geometry.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { Stage } from '../scene/stage.js';
import { inset } from './gravity.js';

/** The viewport, less the root's padding and the node's margins. */
export function roomFor(node: SceneNode, { width, height, padding }: Stage): Box {
  return inset(inset({ x: 0, y: 0, width, height }, padding), node.margin);
}

/** The node's box at `x`, `y`, pushed back inside its room. Left and top win when it cannot fit. */
export function keepInside(node: SceneNode, x: number, y: number, stage: Stage): Box {
  const room = roomFor(node, stage);
  const { width, height } = node.box;
  return {
    x: clamp(x, room.x, room.x + room.width - width),
    y: clamp(y, room.y, room.y + room.height - height),
    width,
    height,
  };
}
