import type { FooterSpan } from '@scrollwork/core/features/sheets/shared';
import { lengthOf } from '../../helpers/geometry.js';
import type { SheetPart } from './context.js';
import { panelsOf } from './panel.js';

/** A footer is among the last children of the last children, not far down. */
const LAST = 3;
const MOST_VISITS = 30;

function findFooters(sheet: HTMLElement, panelScrolls: boolean): HTMLElement[] {
  const queue = panelsOf(sheet).slice(-LAST);
  const footers: HTMLElement[] = [];
  for (const element of queue) {
    const { position, bottom, overflowY } = getComputedStyle(element);
    // What is in another scroller sticks to that.
    const leadsToSheet = /visible|clip/.test(overflowY) || (element.parentElement === sheet && panelScrolls);
    if (position === 'sticky' && bottom !== 'auto') footers.push(element);
    else if (leadsToSheet) {
      let child = element.lastElementChild;
      for (let count = 0; child && count < LAST && queue.length < MOST_VISITS; count++) {
        queue.push(child as HTMLElement);
        child = child.previousElementSibling;
      }
    }
  }
  // In document order, as the engine has them.
  return footers.sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
}

/** How far below `top` its sticky edge is when it is pushed up all the way, and when it is not pushed at all. */
function spanOf(footer: HTMLElement, sheet: HTMLElement, top: number): FooterSpan {
  const { marginTop, bottom } = getComputedStyle(footer);
  const parent = footer.parentElement as HTMLElement;
  const before = footer.previousElementSibling;
  const { paddingTop, rowGap } = getComputedStyle(parent);
  const highest = parent === sheet ? top : parent.getBoundingClientRect().top + lengthOf(paddingTop);
  const gap =
    Math.max(lengthOf(marginTop), before ? lengthOf(getComputedStyle(before).marginBottom) : 0) + lengthOf(rowGap);
  const natural = Math.max(highest, before?.getBoundingClientRect().bottom ?? highest) + gap;
  const edgeAt = (y: number): number => Math.round(y - top + footer.offsetHeight + lengthOf(bottom));
  return { least: edgeAt(highest), most: edgeAt(natural) };
}

/** Marks what sticks to the bottom of the sheet, so that the engine can keep it there while it moves the sheet itself. */
export const footers: SheetPart = (sheet, context) => {
  let found: HTMLElement[] = [];
  context.render((patches) => {
    // To look inside a hidden sheet would have the browser lay it out.
    if (!sheet.inert && !sheet.matches('dialog:not([open])')) {
      const before = found;
      const top = (): number => panelsOf(sheet)[0]?.getBoundingClientRect().top ?? 0;
      found = findFooters(sheet, context.options.scrollAtAnyHeight ?? false);
      if (found.length !== before.length || found.some((each) => !before.includes(each))) context.page.measure();
      context.tell({ footers: found.map((footer) => spanOf(footer, sheet, top())) });
    }
    for (const footer of found) patches.set(footer, { 'data-scrollwork-footer': '' });
  });
};
