import { lengthOf } from '../../helpers/geometry.js';
import { FIRST, listenTo, windowOf } from '../../helpers/listen.js';
import type { SheetContext } from './context.js';

/**
 * When the sheet has not brought a row into view, the browser scrolls the page too, in vain. This notes where the page is
 * whenever the sheet `isStill`, and returns the function that puts it back there.
 */
export function keepPage(sheet: HTMLElement, context: SheetContext, isStill: () => boolean): () => void {
  let home: number | undefined;
  /** The scroller that `home` is true of. Undefined once anything has scrolled without being noted. */
  let noted: HTMLElement | undefined;
  const note = (): void => {
    const { scroller } = context.page;
    noted = scroller?.contains(sheet) && isStill() ? scroller : undefined;
    if (noted) home = noted.scrollTop;
  };
  // A scroller in a shadow root is not heard outside it.
  for (const scope of new Set([sheet.ownerDocument, sheet.getRootNode()]))
    listenTo(scope, context.signal)('scroll', note, FIRST);
  // A status comes just after our writes, where to read the position forces a layout.
  context.onStatus(() => noted === context.page.scroller || note());

  return () => {
    const { scroller } = context.page;
    if (home === undefined || !scroller?.contains(sheet) || scroller.scrollTop < home) return;
    const wanted = scroller.scrollTop;
    // Even if it is still there, which ends a smooth scroll.
    scroller.scrollTo({ top: home, behavior: 'instant' });
    // It was not in vain if the sheet itself is below the screen.
    const bottom = sheet.getBoundingClientRect().top + lengthOf(getComputedStyle(sheet).height);
    if (bottom > windowOf(sheet).innerHeight + 1) scroller.scrollTo({ top: wanted, behavior: 'instant' });
  };
}
