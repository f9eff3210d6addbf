import type { Edge } from '../geometry.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { Stage } from '../scene/stage.js';
import type { Side } from './layout-options.js';

function toEdge(side: Side, rtl: boolean): Edge {
  if (side === 'start') return rtl ? 'right' : 'left';
  if (side === 'end') return rtl ? 'left' : 'right';
  return side;
}

function occupiedEdge({ layout: { insetEdge }, parent }: SceneNode): Edge | undefined {
  return insetEdge && insetEdge !== 'none' ? toEdge(insetEdge, parent.rtl) : undefined;
}

/** Whether the node moves clear of what occupies `edge`. */
export function dodges(node: SceneNode, edge: Edge | undefined): edge is Edge {
  return (
    edge !== undefined &&
    node.layout.dodgeInsetEdges.some(
      (side) => side === 'all' || (side !== 'none' && toEdge(side, node.parent.rtl) === edge),
    )
  );
}

/** Children that both occupy and dodge one edge stack up in child order, rather than chase each other. */
export function mustDodge(node: SceneNode, other: SceneNode, otherIsEarlier: boolean): boolean {
  const edge = occupiedEdge(other);
  if (!dodges(node, edge) || other.anchor?.child === node) return false;
  return otherIsEarlier || occupiedEdge(node) !== edge || !dodges(other, edge);
}

/** Shifts the node just enough to clear, by its own margin, each sibling that occupies an edge it dodges. */
export function dodge(node: SceneNode, stage: Stage): void {
  if (node.layout.dodgeInsetEdges.length === 0) return;
  const { box, margin } = node;
  for (const other of node.dependencies) {
    const edge = occupiedEdge(other);
    // Something anchored to a bar is meant to sit on it.
    if (other.hidden || other === node.anchor?.child || !dodges(node, edge)) continue;
    const { top, right, bottom, left } = other.bounds;
    if (edge === 'top' && bottom > 0) node.shiftY = Math.max(node.shiftY, bottom + margin.top - box.y);
    if (edge === 'left' && right > 0) node.shiftX = Math.max(node.shiftX, right + margin.left - box.x);
    if (edge === 'bottom' && top < stage.height)
      node.shiftY = Math.min(node.shiftY, top - margin.bottom - box.height - box.y);
    if (edge === 'right' && left < stage.width)
      node.shiftX = Math.min(node.shiftX, left - margin.right - box.width - box.x);
  }
}
