// A page may scroll a row into view as it opens or moves a sheet. The engine has yet to see the command, and would start
// from the top. So until the next frame the sheet scrolls freely, and such a scroll is taken back and sent along.
import { lengthOf, px } from '../../helpers/geometry.js';
import type { PageSide } from '../../kernel/public.js';
import { isDialog, sendToSheet, statusOf } from './any-sheet.js';
import { followStance, listenTo, windowOf } from './stance.js';

export const reveal: PageSide = (sheet, page) => {
  const window = windowOf(sheet);
  const status = statusOf(sheet);
  const isUnplaced = (): boolean => isDialog(sheet) && sheet.open && sheet.dataset.state === undefined;
  /** While it scrolls freely: where it was, its runway if it has been placed, and the room over its top stop. */
  let start: { position: number; runway?: number; gap: number } | undefined;
  let frame = 0;

  const render = page.render((marks) => {
    if (!start) return;
    // A browser does not scroll to what it skips.
    const style = { 'content-visibility': 'visible', 'scroll-snap-type': 'none' };
    marks.set(sheet, {}, { ...style, 'scroll-padding-top': px(start.gap || null) });
  });
  const end = (): void => {
    window.cancelAnimationFrame(frame);
    if (!start) return;
    start = undefined;
    render();
  };
  const stance = followStance(page, end);

  /** Until it is placed, a dialog is as tall as the window, whatever its highest snap point. */
  const gapAbove = (): number => {
    const points = [...sheet.querySelectorAll<HTMLElement>(':scope > .scrollwork-sheet-ruler > *')];
    if (points.length === 0) return 0;
    return Math.max(0, sheet.clientHeight - Math.max(...points.map(({ offsetHeight }) => offsetHeight)));
  };

  status.prepare = () => {
    const isNew = isUnplaced();
    const at = isNew ? undefined : stance();
    if (start || !(isNew || (at && !at.lifted && !at.scrolling))) return;
    start = { position: at?.resting ?? 0, runway: at?.runway, gap: isNew ? gapAbove() : 0 };
    // An open sheet's content may be scrolled.
    if (at?.phase === 'expanded') start.position = sheet.scrollTop;
    frame = window.requestAnimationFrame(end);
    render();
    if (isNew || at?.phase === 'hidden')
      sheet.querySelector('[autofocus]')?.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
  };

  listenTo(sheet, page.signal)('scroll', () => {
    const position = start ? sheet.scrollTop : 0;
    if (!start || position < start.position + 1) return;
    const height = lengthOf(getComputedStyle(sheet).height);
    const extent = position + height - (start.runway ?? height);
    sheet.scrollTo({ top: start.position, behavior: 'instant' });
    sendToSheet(page, sheet, { type: 'reveal', extent, inside: extent - height + start.gap });
  });

  // A dialog that was opened by its own means, or before this was loaded.
  let isKnown = false;
  page.render(() => {
    const extent = isUnplaced() && !isKnown && !start ? sheet.scrollTop : 0;
    isKnown = isUnplaced();
    const inside = extent && extent - sheet.clientHeight;
    if (inside >= 1) sendToSheet(page, sheet, { type: 'reveal', extent, inside });
  });

  page.signal.addEventListener('abort', () => {
    window.cancelAnimationFrame(frame);
    status.prepare = undefined;
  });
};
