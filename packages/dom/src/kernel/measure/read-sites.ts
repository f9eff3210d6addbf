import type { MeasuredNode, Site, ViewId } from '@scrollwork/core/shared';
import { findReferenced } from '../../helpers/find-referenced.js';
import { boxOf, lengthOf, type Origin, originAt, tidy } from '../../helpers/geometry.js';
import { labelOf } from '../../helpers/label.js';
import type { NativeScroller } from '../scroll/native-scroller.js';
import type { FoundNode } from './find-nodes.js';
import { SHELVED } from './find-parts.js';
import { originIn } from './read-views.js';
import type { ViewIds } from './view-ids.js';

export interface Surroundings {
  readonly root: HTMLElement;
  readonly origin: Origin;
  readonly scroller: NativeScroller;
  readonly viewIds: ViewIds;
}

/** `from` is the first element that may be the view which carries it. */
export function readSite(
  element: HTMLElement,
  from: HTMLElement,
  { root, origin, scroller, viewIds }: Surroundings,
): Site {
  let view = from;
  while (view !== root && viewIds.viewsOf(view).length === 0) view = view.parentElement as HTMLElement;
  const box = boxOf(element, view === root ? origin : (view === element ? originAt : originIn)(view, origin.scale));
  const list = scroller.element;
  const scrolls = list !== undefined && list !== element && list.contains(element);
  // Measured as if the list were at its start, with no runway above it.
  if (scrolls && scroller.kind === 'inner') {
    const runway = list.style.getPropertyValue('--scrollwork-runway-start');
    box.x = tidy(box.x + list.scrollLeft);
    box.y = tidy(box.y + list.scrollTop - lengthOf(runway));
  }
  return { within: viewIds.viewsOf(view)[0], scrolls, box };
}

/** Gives each of `nodes` its site or its anchor, and returns the elements that anchors name. Call once all views are read. */
export function readSites(
  found: readonly FoundNode[],
  nodes: MeasuredNode[],
  before: ReadonlyMap<ViewId, MeasuredNode>,
  surroundings: Surroundings,
): HTMLElement[] {
  return found.flatMap(({ element, reading, crowd }, index) => {
    const node = nodes[index] as MeasuredNode;
    if (crowd) node.box = boxOf(element, surroundings.origin);
    if (reading?.role === 'inline') node.site ??= readSite(element, element.parentElement as HTMLElement, surroundings);
    const anchor = findReferenced(surroundings.root, element, 'data-anchor');
    if (!anchor) return [];
    const kept = anchor.parentElement?.closest(`[${SHELVED}]`) && before.get(node.id)?.anchor;
    node.anchor = kept || {
      id: surroundings.viewIds.idOf(anchor),
      label: labelOf(anchor),
      ...readSite(anchor, anchor, surroundings),
    };
    return [anchor];
  });
}
