// A page may scroll a row into view as it opens or moves a sheet. The engine has yet to see the command, and would start
// from the top. So until it answers the sheet scrolls freely, and such a scroll is taken back and sent along.
import { lengthOf, px } from '../../helpers/geometry.js';
import type { PageSide } from '../../kernel/public.js';
import { isDialog, sendToSheet, statusOf } from './any-sheet.js';
import { panelsOf } from './panel.js';
import { FIRST, followStance, listenTo, windowOf } from './stance.js';

/** A hidden sheet can get an old position back as it is laid out. Its panel is put further down than any such. */
const FAR = 1_000_000;

export const reveal: PageSide = (sheet, page) => {
  const on = listenTo(sheet, page.signal);
  const status = statusOf(sheet);
  const isUnplaced = (): boolean => isDialog(sheet) && sheet.open && sheet.dataset.state === undefined;
  /** While it scrolls freely: where it was, its runway if it has been placed, and the room over its top stop and panel. */
  let start: { position: number; runway?: number; gap: number; lead: number } | undefined;

  const render = page.render((marks) => {
    if (!start) return;
    // A browser does not scroll to what it skips.
    const style = { 'content-visibility': 'visible', 'scroll-snap-type': 'none' };
    marks.set(sheet, {}, { ...style, 'scroll-padding-top': px(start.gap || null) });
    const [panel] = panelsOf(sheet);
    if (panel && start.lead) marks.set(panel, {}, { 'margin-top': px(start.lead) });
  });
  const end = (): void => {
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
    const lead = at?.phase === 'hidden' && !isDialog(sheet) ? FAR : 0;
    start = { lead, position: at?.resting ?? 0, runway: at?.runway, gap: isNew ? gapAbove() : 0 };
    // An open sheet's content may be scrolled.
    if (at?.phase === 'expanded') start.position = sheet.scrollTop;
    const own = start;
    const finish = (): void => void (start === own && end());
    // To draw a frame of what is hidden would restyle all of it.
    if (lead) windowOf(sheet).requestAnimationFrame(finish);
    else page.settled().then(finish);
    render();
    if (isNew || at?.phase === 'hidden')
      sheet.querySelector('[autofocus]')?.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
  };

  on(['pointerdown', 'wheel', 'keydown'], end, FIRST);
  on('scroll', () => {
    const position = start ? sheet.scrollTop : 0;
    if (!start || position < start.position + 1) return;
    const height = lengthOf(getComputedStyle(sheet).height);
    const extent = position - start.lead + height - (start.runway ?? height);
    sheet.scrollTo({ top: start.position, behavior: 'instant' });
    if (extent > 0) sendToSheet(page, sheet, { type: 'reveal', extent, inside: extent - height + start.gap });
  });

  // A dialog that was opened by its own means, or before this was loaded.
  let isKnown = false;
  page.render(() => {
    const extent = isUnplaced() && !isKnown && !start ? sheet.scrollTop : 0;
    isKnown = isUnplaced();
    const inside = extent && extent - sheet.clientHeight;
    if (inside >= 1) sendToSheet(page, sheet, { type: 'reveal', extent, inside });
  });

  page.signal.addEventListener('abort', () => (status.prepare = undefined));
};
