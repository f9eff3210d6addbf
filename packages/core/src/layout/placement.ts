// Layout does as much as it can: it costs nothing while scrolling and is exact in every browser. Transforms make up
// the difference between that and where behaviors want things.
import { clamp } from '../geometry.js';
import type { Placement, ScrollerUpdate } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { SceneView } from '../scene/scene-view.js';
import type { Stage } from '../scene/stage.js';
import type { Scroller } from '../scroll/scroller.js';
import { findInsets } from './insets.js';

const EXACT = 0.01;

/** Where the scrolling view's top is when nested scrolling begins. */
function contentTop(content: SceneNode, stage: Stage, { y }: Scroller): number {
  return content.box.y - (y.origin - stage.viewport.lead);
}

/** Where the page's layout is to put a header or the content. */
export function flowPlacement(node: SceneNode, stage: Stage, scroller: Scroller): Placement {
  const { runway, travel } = scroller.survey;
  const { scroller: kind, sticky, padding } = stage.viewport;
  const { box } = node;

  if (node.role === 'header') {
    const range = scroller.y.ranges.get(node) ?? 0;
    return {
      role: 'header',
      stickAt: kind !== 'inner' && sticky ? -scroller.stick.most : null,
      focusShift: range + node.scrollPadding,
      margin: node.margin,
    };
  }

  const inner = kind === 'inner';
  // An inner list is laid out where it ends up, and starts with runway instead.
  const shift = box.y - node.naturalBox.y - (inner && stage.viewport.scrollerId !== 0 ? runway : 0);
  const heldStill = inner ? 0 : runway - travel;
  const margins =
    Math.abs(shift) + heldStill > EXACT ? { top: node.margin.top + shift, bottom: heldStill, shift } : null;
  // However short the content, there is room to scroll the whole runway.
  const minHeight = inner
    ? null
    : Math.max(0, stage.height - padding.bottom - contentTop(node, stage, scroller) + travel);
  return {
    role: 'content',
    margins,
    minHeight,
    counterMoved: heldStill > EXACT,
    overlaps: box.y < node.naturalBox.y,
  };
}

/** How far layout alone has moved a header or the content down from its box, at the present scroll position. */
export function flowCarried(node: SceneNode, stage: Stage, { y, stick }: Scroller): number {
  // Without a runway, a list that is laid out where it ends up has to be pushed down at first.
  const push = stage.isVirtual ? Math.max(0, y.runway - y.nested) : 0;
  // The content is meant to move by the list's own scroll, but moves by what behaviors consumed as well.
  if (node.role === 'content') return -stage.flowScroll - y.consumed - push;
  // With an inner list the root does not scroll.
  return stage.viewport.sticky && stage.scroller !== 'inner' ? -stage.flowScroll - stick.rise : -stage.rootScroll;
}

/** How far layout has moved any node to the right. Unless a behavior consumes a sideways scroll, the whole page moves with it. */
export function carriedSideways(node: SceneNode, stage: Stage, { x }: Scroller): number {
  if (x.runway === 0) return 0;
  const distance = node.role === 'content' ? x.consumed : stage.scroller === 'inner' ? 0 : x.position;
  return stage.rtl ? distance : -distance;
}

/** Where `position: sticky` is to stop a part of the node. Undefined if it has nothing to stick to. */
export function stickOf(part: SceneView, node: SceneNode, { viewport }: Stage): number | undefined {
  return viewport.sticky && node.role === 'header' ? part.stickAt : undefined;
}

/** How far layout alone has moved a part of the node down from its box. */
export function stuckBy(part: SceneView, node: SceneNode, stage: Stage, scroller: Scroller): number {
  const stickAt = stickOf(part, node, stage);
  if (stickAt === undefined || !part.owner) return 0;
  let top = -scroller.stick.rise;
  for (let view = part; view.owner; view = view.owner) top += view.box.y + stuckBy(view.owner, node, stage, scroller);
  return clamp(
    stickAt - top,
    0,
    Math.max(0, part.owner.box.height - part.box.y - part.box.height - part.margin.bottom),
  );
}

/** The runway and the insets that the scroller needs. */
export function scrollerUpdate(scene: Scene, scroller: Scroller): Omit<ScrollerUpdate, 'strays'> {
  const { x, survey } = scroller;
  const hasRunway = scene.stage.scroller === 'inner' && scene.stage.content !== undefined;
  return {
    runwayStart: hasRunway ? survey.runway : 0,
    runwayEnd: hasRunway ? survey.runway - survey.travel : 0,
    sideways: x.runway > 0 ? { runway: x.runway, still: x.runway - x.travel } : undefined,
    insets: findInsets(scene, scroller),
  };
}
