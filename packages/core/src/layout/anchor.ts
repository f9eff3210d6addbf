import type { Box, Rect } from '../geometry.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { Stage } from '../scene/stage.js';
import { type Alignment, resolveGravity } from './gravity.js';
import { type Found, locate } from './locate.js';
import { keepInside, roomFor } from './room.js';

export interface Anchor {
  readonly bounds: Rect;
  /** Where it is before anything has moved or scrolled. */
  readonly home: Box;
  readonly child: SceneNode | undefined;
  /** The anchor is `child` itself, and not something inside it. */
  readonly direct: boolean;
  /** Where the anchored node's top left goes while the anchor is at `target`. */
  cornerAt(target: Box): { x: number; y: number };
}

/** What the node's `data-anchor` names. A wrong value is reported, and leaves the node without an anchor. */
export function resolveAnchor(node: SceneNode, within: Found | undefined, stage: Stage): Anchor | undefined {
  const name = node.layout.anchor;
  const measured = node.measured.anchor;
  if (name === undefined) return undefined;
  const refuse = (problem: string): undefined => {
    stage.complain(`${node.label} has data-anchor="${name}", ${problem}.`, node.id);
  };
  if (!measured) {
    return refuse(`but nothing inside ${stage.viewport.label} has that id. Use the id of another element inside it`);
  }
  if (within?.node === node) {
    return refuse(
      `but ${measured.label} is inside it and would follow it in turn. Anchor it to something outside itself`,
    );
  }

  const direct = measured.id === within?.node.id;
  return {
    child: within?.node,
    direct,
    cornerAt: follower(node, stage),
    get home(): Box {
      const home = { ...measured.box };
      for (let view = within?.view; view; view = view.owner) {
        home.x += view.box.x;
        home.y += view.box.y;
      }
      return direct && within ? within.node.box : home;
    },
    get bounds(): Rect {
      return direct && within ? within.node.bounds : locate(measured, within, stage);
    },
  };
}

const side = (alignment: Alignment, unset: number): number => (alignment === 'fill' ? 0 : (alignment ?? unset));

/** The anchor gravity picks a point on the target, and the gravity says on which side of that point the node lies. */
function follower(node: SceneNode, stage: Stage): Anchor['cornerAt'] {
  const { gravity, anchorGravity } = node.layout;
  const point = resolveGravity(anchorGravity, stage.rtl);
  const lies = resolveGravity(gravity.length > 0 ? gravity : ['center'], stage.rtl);
  const [pointX, pointY] = [side(point.x, stage.rtl ? 1 : 0), side(point.y, 0)];
  const [beforeX, beforeY] = [1 - side(lies.x, 0), 1 - side(lies.y, 0)];
  const room = roomFor(node, stage);
  return ({ x, y, width, height }) =>
    keepInside(
      room,
      node.box,
      x + width * pointX - node.box.width * beforeX,
      y + height * pointY - node.box.height * beforeY,
    );
}

/** Shifts the node to where its anchor is now. */
export function followAnchor(node: SceneNode): void {
  const { x, y } = node.anchor ? node.anchor.cornerAt(node.anchor.bounds) : node.box;
  node.shiftX = x - node.box.x;
  node.shiftY = y - node.box.y;
}
