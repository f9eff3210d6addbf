import { type Box, clamp } from '../geometry.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { Stage } from '../scene/stage.js';
import { inset } from './gravity.js';

/** The viewport, less the root's padding and the node's margins. */
export function roomFor(node: SceneNode, { width, height, padding }: Stage): Box {
  return inset(inset({ x: 0, y: 0, width, height }, padding), node.margin);
}

/** The top left of a box that wants to be at `x`, `y`, pushed back inside `room`. Left and top win when it cannot fit. */
export function keepInside(room: Box, { width, height }: Box, x: number, y: number): { x: number; y: number } {
  return { x: clamp(x, room.x, room.x + room.width - width), y: clamp(y, room.y, room.y + room.height - height) };
}
