// What covers the content. The room at its end, the scroll padding and the places where links land all come from here.
import { clamp } from '../geometry.js';
import type { Insets } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { Scroller } from '../scroll/scroller.js';
import { dodges } from './dodge.js';

/** Pixels. However much is covered, this much is left for the focus to land in. */
const LEAST_OPENING = 96;

/** Whether a float lies over the bottom of the content, whatever the page says about room for it. */
function occupiesBottom({ layout, definition, coversBottom }: SceneNode): boolean {
  // The box of a float that scrolls by itself is mostly empty, so only its behavior knows what it covers.
  return coversBottom !== undefined || (layout.insetEdge === 'bottom' && !definition?.scrolls);
}

const wantsRoom = (node: SceneNode): boolean => node.layout.reserveSpace ?? occupiesBottom(node);

/** How much of the bottom the floats that `count` cover while all of them show, each standing on those that it dodges. */
function bottomCover({ sorted, stage }: Scene, count: (node: SceneNode) => boolean): number {
  const covers = new Map<SceneNode | undefined, number>();
  const coverOf = (node: SceneNode): number => {
    const { box, margin, anchor } = node;
    if (node.coversBottom !== undefined) return node.coversBottom;
    if (anchor?.child?.coversBottom !== undefined)
      return anchor.child.coversBottom + Math.round(anchor.child.bounds.top - box.y - node.shiftY);
    const beneath = node.dependencies
      .filter((other) => other.layout.insetEdge === 'bottom' && other !== anchor?.child && dodges(node, 'bottom'))
      .map((other) => covers.get(other) ?? 0);
    return Math.max(stage.height - box.y, Math.max(0, ...beneath) + margin.bottom + box.height) + margin.top;
  };
  for (const node of sorted) {
    const isAtBottom = node.role === 'float' && (node.edge === 'bottom' || occupiesBottom(node));
    if (isAtBottom && !node.hidden && node.box.height > 0 && count(node)) covers.set(node, coverOf(node));
  }
  return Math.max(0, ...covers.values());
}

/**
 * Whether a float will still be there when the list is at its end. Once that is so, it counts as staying until the end is
 * a screen away, so that no room is taken from under the reader.
 */
function staysToTheEnd(node: SceneNode, { survey, y }: Scroller): boolean {
  const { leavesAfter = Infinity, box, parent } = node;
  const remaining = Math.max(0, y.listRange - y.list);
  node.outlastsList = remaining < leavesAfter + (node.outlastsList ? parent.height : 0);
  return node.outlastsList && box.y + (survey.sunk.get(node) ?? 0) < parent.height - 1;
}

/** The insets of the coordinator's scroller. */
export function findInsets(scene: Scene, scroller: Scroller): Insets {
  const { survey, y } = scroller;
  const { nodes, header, stage } = scene;
  const { content, height } = stage;
  const isInner = stage.scroller === 'inner';
  const most = nodes.reduce((most, node) => Math.max(most, node.scrollPadding), 0);
  const least = header && !header.held ? Math.min(most, header.box.height - survey.headerRise) : most;
  // An inner list is laid out where it ends up, which is below whatever stays of the header.
  const listTop = isInner && content ? content.box.y - survey.travel : 0;
  const limit = Math.max(height / 2, height - most - LEAST_OPENING);
  const inTheWay = bottomCover(scene, (node) => occupiesBottom(node) || wantsRoom(node));
  const atEnd = bottomCover(scene, (node) => wantsRoom(node) && staysToTheEnd(node, scroller));
  return {
    top: { up: Math.max(0, most - listTop), down: Math.max(0, least - listTop) },
    collapse: { from: y.origin, to: y.origin + survey.kept, lag: isInner ? 0 : survey.runway - survey.travel },
    bottom: clamp(inTheWay, 0, limit),
    end: clamp(atEnd, 0, height),
  };
}
