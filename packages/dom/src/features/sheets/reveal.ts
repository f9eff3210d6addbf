// A page may scroll a row into view as it opens or moves a sheet. The engine has yet to see the command, and would start
// from the top. So until it answers the sheet scrolls freely, and such a scroll is taken back and sent along.

import { FIELD } from '../../helpers/focus.js';
import { lengthOf, px } from '../../helpers/geometry.js';
import { isDialog } from '../../helpers/label.js';
import { FIRST, listenTo, windowOf } from '../../helpers/listen.js';
import type { SheetPart } from './context.js';
import { panelsOf } from './panel.js';

/** A hidden sheet can get an old position back as it is laid out. Its panel is put further down than any such. */
const FAR = 1_000_000;

export const reveal: SheetPart = (sheet, context) => {
  const on = listenTo(sheet, context.signal);
  const isUnplaced = (): boolean =>
    isDialog(sheet) && sheet.open && !sheet.hasAttribute('data-scrollwork-sheet-runway');
  /** While it scrolls freely: where it was, its runway if it has been placed, and the room over its top stop and panel. */
  let start: { position: number; runway?: number; gap: number; lead: number } | undefined;

  const render = context.render((patches) => {
    if (!start) return;
    // A browser does not scroll to what it skips.
    const style = { 'content-visibility': 'visible', 'scroll-snap-type': 'none' };
    patches.set(sheet, {}, { ...style, 'scroll-padding-top': px(start.gap || null) });
    const [panel] = panelsOf(sheet);
    if (panel && start.lead) patches.set(panel, {}, { 'margin-top': px(start.lead) });
  });
  const end = (): void => {
    if (!start) return;
    start = undefined;
    render();
  };
  context.onStatus(end);

  /** Until it is placed, a dialog is as tall as the window, whatever its highest snap point. */
  const gapAbove = (): number => {
    const points = [...sheet.querySelectorAll<HTMLElement>(':scope > .scrollwork-sheet-ruler > *')];
    if (points.length === 0) return 0;
    return Math.max(0, sheet.clientHeight - Math.max(...points.map(({ offsetHeight }) => offsetHeight)));
  };

  const prepare = (): void => {
    const isNew = isUnplaced();
    const at = isNew ? undefined : context.status;
    if (start || !(isNew || (at && !at.driven && !at.scrolling))) return;
    const lead = at?.phase === 'hidden' && !isDialog(sheet) ? FAR : 0;
    start = { lead, position: at?.resting ?? 0, runway: at?.runway, gap: isNew ? gapAbove() : 0 };
    // An open sheet's content may be scrolled.
    if (at?.phase === 'expanded') start.position = sheet.scrollTop;
    const own = start;
    const finish = (): void => void (start === own && end());
    // To draw a frame of what is hidden would restyle all of it.
    if (lead) windowOf(sheet).requestAnimationFrame(finish);
    else context.page.settled().then(finish);
    render();
    if (isNew || at?.phase === 'hidden')
      sheet.querySelector('[autofocus]')?.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
  };

  context.observe({ onCommand: prepare });

  on(['pointerdown', 'wheel', 'keydown'], end, FIRST);
  on('scroll', () => {
    const position = start ? sheet.scrollTop : 0;
    if (!start || position < start.position + 1) return;
    const height = lengthOf(getComputedStyle(sheet).height);
    const extent = position - start.lead + height - (start.runway ?? height);
    sheet.scrollTo({ top: start.position, behavior: 'instant' });
    if (extent > 0) context.send({ type: 'reveal', extent, inside: extent - height + start.gap });
  });

  // A dialog that was opened by its own means, or before this was loaded.
  let isKnown = false;
  context.render(() => {
    const extent = isUnplaced() && !isKnown && !start ? sheet.scrollTop : 0;
    isKnown = isUnplaced();
    const inside = extent && extent - sheet.clientHeight;
    if (inside >= 1) context.send({ type: 'reveal', extent, inside });
  });
};

/** Has the lists in a sheet start at their top each time that it opens, as a tall panel does by itself. */
export const startAtTop: SheetPart = (sheet, context) => {
  const positions = new Map<Element, number>();
  const note = ({ target }: Event): void => {
    const list = target as Element;
    if (list === sheet || !context.controller.isShown || list.matches(FIELD)) return;
    for (const known of positions.keys()) if (!known.isConnected) positions.delete(known);
    positions.set(list, list.scrollTop);
  };
  // A list's own scroll events do not bubble.
  listenTo(sheet, context.signal)('scroll', note, FIRST);
  context.observe({
    onOpening() {
      for (const [list, top] of positions) {
        // Anywhere else is where the page has scrolled it for this opening.
        const isLeftOver =
          top > 0 && Math.abs(list.scrollTop - Math.min(top, list.scrollHeight - list.clientHeight)) <= 1;
        if (isLeftOver) list.scrollTo({ top: 0, behavior: 'instant' });
      }
      positions.clear();
    },
  });
};
