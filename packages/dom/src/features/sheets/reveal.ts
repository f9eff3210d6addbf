import type { PageSide } from '../../kernel/public.js';
import { isDialog, sendToSheet } from './any-sheet.js';

/** A page may scroll a row into view as it opens a dialog. The engine has yet to see that, and starts from the top. */
export const reveal: PageSide = (sheet, page) => {
  if (!isDialog(sheet)) return;
  let isKnown = false;
  page.render(() => {
    const isNew = sheet.open && sheet.dataset.state === undefined;
    // Until then, the runway is as tall as the sheet.
    const inside = isNew && !isKnown ? sheet.scrollTop - sheet.clientHeight : 0;
    isKnown = isNew;
    if (inside >= 1) sendToSheet(page, sheet, { type: 'reveal', inside });
  });
};
