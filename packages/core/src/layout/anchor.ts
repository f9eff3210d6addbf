import { type Box, type Rect, toRect } from '../geometry.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { SceneView } from '../scene/scene-view.js';
import type { Stage } from '../scene/stage.js';
import { type Alignment, resolveGravity } from './gravity.js';
import { keepInside } from './room.js';

export interface Anchor {
  readonly bounds: Rect;
  /** Where it is before anything has moved or scrolled. */
  readonly home: Box;
  readonly child: SceneNode | undefined;
  /** The anchor is `child` itself, and not something inside it. */
  readonly direct: boolean;
}

export function resolveAnchor(
  node: SceneNode,
  within: { view: SceneView; node: SceneNode } | undefined,
  stage: Stage,
): Anchor | undefined {
  const name = node.layout.anchor;
  const measured = node.measured.anchor;
  if (name === undefined) return undefined;
  const refuse = (problem: string): undefined => {
    stage.complain(`${node.label} has data-anchor="${name}", ${problem}.`, node.id);
  };
  if (node.role !== 'float') return refuse('but it is part of the flow and cannot follow one. Remove the attribute');
  if (!measured) {
    return refuse(`but nothing inside ${stage.viewport.label} has that id. Use the id of another element inside it`);
  }
  if (within?.node === node) {
    return refuse(
      `but ${measured.label} is inside it and would follow it in turn. Anchor it to something outside itself`,
    );
  }

  const { x, y, width, height } = measured.box;
  const direct = measured.id === within?.node.id;
  const inList = within?.node.role === 'content' && !direct && measured.scrolls;
  return {
    child: within?.node,
    direct,
    get home(): Box {
      const home = { x, y, width, height };
      for (let view = within?.view; view; view = view.owner) {
        home.x += view.box.x;
        home.y += view.box.y;
      }
      return direct && within ? within.node.box : home;
    },
    get bounds(): Rect {
      if (!within) return toRect(x, y - (measured.scrolls ? stage.rootScroll : 0), width, height);
      return direct
        ? within.node.bounds
        : within.view.projectContent(x, y - (inList ? stage.listScroll : 0), width, height);
    },
  };
}

const side = (alignment: Alignment, unset: number): number => (alignment === 'fill' ? 0 : (alignment ?? unset));

/** The anchor gravity picks a point on `target`, and the gravity says on which side of that point the node lies. */
export function anchoredBox(node: SceneNode, target: Box, stage: Stage): Box {
  const { gravity, anchorGravity } = node.layout;
  const point = resolveGravity(anchorGravity, stage.rtl);
  const lies = resolveGravity(gravity.length > 0 ? gravity : ['center'], stage.rtl);
  const x = target.x + target.width * side(point.x, stage.rtl ? 1 : 0) - node.box.width * (1 - side(lies.x, 0));
  const y = target.y + target.height * side(point.y, 0) - node.box.height * (1 - side(lies.y, 0));
  return keepInside(node, x, y, stage);
}

export function followAnchor(node: SceneNode, stage: Stage): void {
  const { x, y } = node.anchor ? anchoredBox(node, node.anchor.bounds, stage) : node.box;
  node.shiftX = x - node.box.x;
  node.shiftY = y - node.box.y;
}
