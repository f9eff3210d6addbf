// What it takes for `scrollIntoView` and the focus to reach a row of a tall panel.
import { FIELD } from '../../helpers/focus.js';
import { px } from '../../helpers/geometry.js';
import type { PageContext, PageSide } from '../../kernel/public.js';
import { isDialog, sendToSheet } from './any-sheet.js';
import { FIRST, followStance, listenTo } from './stance.js';

/**
 * A scroll to a row just below the screen would snap back to where the sheet rests. With half the way to the next stop as
 * scroll padding, it gets to that stop, while a scroll to a row that shows still comes to nothing.
 */
function reachNextStop(sheet: HTMLElement, page: PageContext): void {
  let isTyping = false;
  const render = page.render((marks) => {
    const { next = 0, resting = 0 } = (!isTyping && stance()) || {};
    marks.set(sheet, {}, { '--scrollwork-sheet-slack': px((next - resting) / 2 || null) });
  });
  const stance = followStance(page, render);
  // A browser reveals the caret with each letter, and does not snap after that.
  const onEdit = (event: Event): void => {
    isTyping = event.type !== 'focusout' && (event.composedPath()[0] as Element).matches(FIELD);
    render();
  };
  listenTo(sheet, page.signal)(['keydown', 'beforeinput', 'focusout'], onEdit, FIRST);
}

/** A page may scroll a row into view as it opens a dialog. The engine has yet to see that, and starts from the top. */
function keepEarlyScroll(dialog: HTMLDialogElement, page: PageContext): void {
  let isKnown = false;
  page.render(() => {
    const isNew = dialog.open && dialog.dataset.state === undefined;
    // Until then, the runway is as tall as the sheet.
    const inside = isNew && !isKnown ? dialog.scrollTop - dialog.clientHeight : 0;
    isKnown = isNew;
    if (inside >= 1) sendToSheet(page, dialog, { type: 'reveal', inside });
  });
}

export const reveal: PageSide = (sheet, page) => {
  reachNextStop(sheet, page);
  if (isDialog(sheet)) keepEarlyScroll(sheet, page);
};
