import type { MeasuredAnchor } from '@scrollwork/core/shared';
import { boxOf, lengthOf, type Origin, originAt, tidy } from '../../helpers/geometry.js';
import { labelOf } from '../../helpers/label.js';
import type { NativeScroller } from '../scroll/native-scroller.js';
import { originIn } from './read-views.js';
import type { ViewIds } from './view-ids.js';

/** Call once all views are read. */
export function readAnchor(
  anchor: HTMLElement,
  root: HTMLElement,
  origin: Origin,
  scroller: NativeScroller,
  viewIds: ViewIds,
): MeasuredAnchor {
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
