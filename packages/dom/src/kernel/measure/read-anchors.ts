import type { MeasuredAnchor, MeasuredNode, ViewId } from '@scrollwork/core/shared';
import { findReferenced } from '../../helpers/find-referenced.js';
import { boxOf, lengthOf, type Origin, originAt, tidy } from '../../helpers/geometry.js';
import { labelOf } from '../../helpers/label.js';
import type { NativeScroller } from '../scroll/native-scroller.js';
import type { FoundNode } from './find-nodes.js';
import { SHELVED } from './find-parts.js';
import { originIn } from './read-views.js';
import type { ViewIds } from './view-ids.js';

interface Surroundings {
  readonly root: HTMLElement;
  readonly origin: Origin;
  readonly scroller: NativeScroller;
  readonly viewIds: ViewIds;
}

function readAnchor(anchor: HTMLElement, { root, origin, scroller, viewIds }: Surroundings): MeasuredAnchor {
  let view = anchor;
  while (view !== root && viewIds.viewsOf(view).length === 0) view = view.parentElement as HTMLElement;
  const box = boxOf(anchor, view === root ? origin : (view === anchor ? originAt : originIn)(view, origin.scale));
  const list = scroller.element;
  const scrolls = list?.contains(anchor) ?? false;
  // Measured as if the list were at its top, with no runway before it.
  if (list && scrolls && scroller.kind === 'inner' && list !== anchor) {
    box.y = tidy(box.y + list.scrollTop - lengthOf(list.style.getPropertyValue('--scrollwork-runway-start')));
  }
  return {
    id: viewIds.idOf(anchor),
    label: labelOf(anchor),
    within: viewIds.viewsOf(view)[0],
    scrolls,
    box,
  };
}

/** Gives each of `nodes` its anchor, and returns those elements. Call once all views are read. */
export function readAnchors(
  found: readonly FoundNode[],
  nodes: readonly MeasuredNode[],
  before: ReadonlyMap<ViewId, MeasuredNode>,
  surroundings: Surroundings,
): HTMLElement[] {
  return found.flatMap(({ element }, index) => {
    const anchor = findReferenced(surroundings.root, element, 'data-anchor');
    if (!anchor) return [];
    const node = nodes[index] as MeasuredNode;
    const kept = anchor.parentElement?.closest(`[${SHELVED}]`) && before.get(node.id)?.anchor;
    node.anchor = kept || readAnchor(anchor, surroundings);
    return [anchor];
  });
}
