import type { PageSide } from '../../kernel/public.js';

/** Keeps the browser's own pull to reload, and its rubber band, off the scroller. */
export const pullToRefreshSide: PageSide = (_spinner, page) => {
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
