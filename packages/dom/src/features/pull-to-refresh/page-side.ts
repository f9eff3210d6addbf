import type { RefreshMessage } from '@scrollwork/core/features/pull-to-refresh/shared';
import { pathWithin } from '../../helpers/event-path.js';
import { mayScroll, overflows } from '../../helpers/find-lists.js';
import { FIELD } from '../../helpers/focus.js';
import type { PageContext, PageSide } from '../../kernel/public.js';

const HAS_ITS_OWN_DRAGS = `:is(${FIELD}):not([type="checkbox"], [type="radio"]), dialog, [popover], [role$="dialog"], [role="menu"], [role="slider"], [data-coordinator]`;

/** Whether a drag down that begins in `element` is the element's. Maps and the like say so with `touch-action`. */
function takesDrags(element: HTMLElement, { scroller }: PageContext): boolean {
  if (element.contains(scroller ?? null) || element.dataset.scrollworkRole === 'header') return false;
  const mayPan = /auto|manipulation|pan-(y|up)/.test(getComputedStyle(element).touchAction);
  return !mayPan || element.matches(HAS_ITS_OWN_DRAGS) || (mayScroll(element) && overflows(element));
}

/** Tells the engine of gestures that reach the scroller, but belong to something else. */
function watchOwners(spinner: HTMLElement, page: PageContext): void {
  const { root, signal } = page;
  let wasForeign = false;
  const tell = (foreign: boolean): void => {
    if (foreign !== wasForeign) page.send(spinner, { foreign } satisfies RefreshMessage);
    wasForeign = foreign;
  };
  const judge = (event: Event): void =>
    tell(!event.composedPath().includes(root) || pathWithin(event, root).some((each) => takesDrags(each, page)));
  // The outer one first, since it does not see into a closed shadow root.
  for (const target of [root.ownerDocument, root])
    target.addEventListener('pointerdown', judge, { signal, capture: true, passive: true });
  // Some maps stop the scroll by script.
  root.addEventListener('touchmove', (event) => event.defaultPrevented && tell(true), { signal, passive: true });
}

/** Keeps the browser's own pull to reload, and its rubber band, off the scroller. */
export const pullToRefreshSide: PageSide = (spinner, page) => {
  watchOwners(spinner, page);
  // A list too short to scroll passes the pull on to the document, whatever its own style says.
  const { documentElement, defaultView } = page.root.ownerDocument;
  page.render((marks) => {
    // Only a finger can pull the document, and on a desktop WebKit would stop the wheel from scrolling it at all.
    const hasTouch = Boolean(defaultView?.navigator.maxTouchPoints);
    for (const element of [page.scroller ?? page.root, documentElement]) {
      if (hasTouch || element !== documentElement) marks.set(element, {}, { 'overscroll-behavior-y': 'none' });
    }
  });
};
