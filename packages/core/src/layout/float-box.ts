import type { Box } from '../geometry.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { Stage } from '../scene/stage.js';
import { applyGravity, resolveGravity } from './gravity.js';
import { keepInside, roomFor } from './room.js';

/** Gives a float its box, by its anchor, its keyline, its gravity or else the page's CSS. */
export function placeFloat(node: SceneNode, keylines: readonly number[], stage: Stage): void {
  const { gravity, keyline } = node.layout;
  const { anchor } = node;
  let fromBottom = resolveGravity(gravity, stage.rtl).y === 1;
  if (anchor) {
    node.box = { ...node.box, ...anchor.cornerAt(anchor.home) };
    fromBottom = anchor.child?.edge === 'bottom';
  } else if (keyline !== undefined) {
    if (keyline >= keylines.length) {
      const list = `data-keylines on ${stage.viewport.label}`;
      stage.complain(
        `${node.label} has data-keyline="${keyline}", but ${list} lists ${keylines.length}. Count from 0, or add a keyline.`,
        node.id,
      );
    }
    node.box = keylineBox(node, keylines[keyline] ?? 0, stage);
  } else if (gravity.length > 0) {
    node.box = applyGravity(gravity, node.box, roomFor(node, stage), stage.rtl);
  } else {
    // CSS placed it. Its `bottom` was measured from the end of the whole root, but means the end of the viewport.
    const overhang = stage.viewport.rootHeight - stage.height;
    fromBottom = overhang > 0 && node.box.y >= overhang && node.box.y + node.box.height > stage.height;
    if (fromBottom) node.box = { ...node.box, y: node.box.y - overhang };
  }
  node.edge = fromBottom ? 'bottom' : 'top';
}

function keylineBox(node: SceneNode, keyline: number, stage: Stage): Box {
  const { gravity } = node.layout;
  const { x = stage.rtl ? 0 : 1 } = resolveGravity(gravity, stage.rtl);
  const line = stage.rtl ? stage.width - keyline : keyline;
  const room = roomFor(node, stage);
  const { y } = applyGravity(gravity, node.box, room, stage.rtl);
  return { ...node.box, ...keepInside(room, node.box, line - node.box.width * (x === 'fill' ? 1 : 1 - x), y) };
}
