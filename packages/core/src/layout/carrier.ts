import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { SceneView } from '../scene/scene-view.js';
import type { Scroller } from '../scroll/scroller.js';
import type { Carrier } from '../tracks/ramp.js';
import { rideOf } from './float-placement.js';

/** The child of the root that a node lies in, if any behavior has that child. */
function outermost(node: SceneNode, scene: Scene): SceneNode {
  const around = node.role === 'inline' ? scene.find(node.measured.site?.within)?.node : undefined;
  return around && around !== node ? outermost(around, scene) : node;
}

/** How layout moves a view while the coordinator scrolls. Undefined where a sticky box around it would not move. */
export function carrierOf(view: SceneView, scene: Scene, scroller: Scroller): Carrier | undefined {
  const { stage } = scene;
  const node = scene.find(view.id)?.node;
  if (!node || !stage.viewport.sticky || view.stickAt !== undefined) return undefined;
  if (view === node && node.role !== 'inline') {
    const isPinned = node.role === 'float' && !node.isSelfPlaced && !node.definition?.scrolls;
    return isPinned ? { kind: 'pinned', since: stage.viewport.lead + rideOf(node, stage, scroller) } : undefined;
  }
  const { role } = outermost(node, scene);
  const { stick } = scroller;
  if (role === 'header') return { kind: 'header', bends: stick.bends, riseAt: (position) => stick.riseAt(position) };
  return role === 'float' ? undefined : { kind: 'flow' };
}
