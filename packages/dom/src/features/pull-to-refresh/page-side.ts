import { MarkSet } from '../../helpers/marks.js';
import type { Companion } from '../../kernel/page-side/page-sides.js';

/** Keeps the browser's own pull to reload, and its rubber band, off the scroller. */
export const overscrollCompanion: Companion = (_spinner, loop, signal) => {
  const marks = new MarkSet();
  signal.addEventListener('abort', () => marks.keepOnly([]));
  return () => {
    const { scroller, root } = loop;
    // A list too short to scroll passes the pull on to the document, whatever its own style says.
    const { documentElement, defaultView } = root.ownerDocument;
    // Only a finger can pull the document, and on a desktop WebKit would stop the wheel from scrolling it at all.
    const hasTouch = Boolean(defaultView?.navigator.maxTouchPoints);
    const elements = [scroller ?? root, documentElement].filter((each) => hasTouch || each !== documentElement);
    marks.keepOnly(elements);
    for (const element of elements) marks.of(element).setStyle({ 'overscroll-behavior-y': 'none' });
  };
};
