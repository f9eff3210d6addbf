import type { Role } from '../protocol.js';
import { SceneNode } from '../scene/scene-node.js';
import { FloatNode } from './float-node.js';
import { InlineNode } from './inline-node.js';
import { OwnScroll } from './own-scroll.js';

/** Makes a node of any role. It reaches the engine by way of the behaviors, so a worker with only a bar is spared its code. */
export function makeNode(role: Role, ...rest: ConstructorParameters<typeof SceneNode>): SceneNode {
  const node = new (role === 'float' ? FloatNode : role === 'inline' ? InlineNode : SceneNode)(...rest);
  node.ownScroll = new OwnScroll(node);
  return node;
}
