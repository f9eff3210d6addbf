import { lengthOf } from '../../helpers/geometry.js';
import type { PageSide } from '../../kernel/public.js';
import { panelsOf, remeasure } from './panel.js';
import { isOn } from './stance.js';

/** A footer is among the last children of the last children, not far down. */
const LAST = 3;
const MOST_VISITS = 30;

function findFooters(sheet: HTMLElement): HTMLElement[] {
  const queue = panelsOf(sheet).slice(-LAST);
  const footers: HTMLElement[] = [];
  for (const element of queue) {
    const { position, bottom, overflowY } = getComputedStyle(element);
    // What is in another scroller sticks to that.
    const leadsToSheet =
      /visible|clip/.test(overflowY) || (element.parentElement === sheet && isOn(sheet, 'scroll-at-any-height'));
    if (position === 'sticky' && bottom !== 'auto') footers.push(element);
    else if (leadsToSheet) {
      let child = element.lastElementChild;
      for (let count = 0; child && count < LAST && queue.length < MOST_VISITS; count++) {
        queue.push(child as HTMLElement);
        child = child.previousElementSibling;
      }
    }
  }
  return footers;
}

/** How far below `top` its sticky edge is when it is pushed up all the way, and when it is not pushed at all. */
function spanOf(footer: HTMLElement, sheet: HTMLElement, top: number): string {
  const { marginTop, bottom } = getComputedStyle(footer);
  const parent = footer.parentElement as HTMLElement;
  const before = footer.previousElementSibling;
  const { paddingTop, rowGap } = getComputedStyle(parent);
  const highest = parent === sheet ? top : parent.getBoundingClientRect().top + lengthOf(paddingTop);
  const gap =
    Math.max(lengthOf(marginTop), before ? lengthOf(getComputedStyle(before).marginBottom) : 0) + lengthOf(rowGap);
  const natural = Math.max(highest, before?.getBoundingClientRect().bottom ?? highest) + gap;
  return [highest, natural].map((y) => Math.round(y - top + footer.offsetHeight + lengthOf(bottom))).join(' ');
}

/** Marks what sticks to the bottom of the sheet, so that the engine can keep it there while it moves the sheet itself. */
export const footers: PageSide = (sheet, page) => {
  let spans = new Map<HTMLElement, string>();
  page.render((marks) => {
    // To look inside a hidden sheet would have the browser lay it out.
    if (!sheet.inert && !sheet.matches('dialog:not([open])')) {
      const before = spans;
      const top = (): number => panelsOf(sheet)[0]?.getBoundingClientRect().top ?? 0;
      spans = new Map(findFooters(sheet).map((footer) => [footer, spanOf(footer, sheet, top())]));
      if ([...spans].some(([footer, span]) => before.get(footer) !== span)) remeasure(sheet);
    }
    for (const [footer, span] of spans)
      marks.set(footer, { 'data-scrollwork-footer': '' }, { '--scrollwork-footer-span': span });
  });
};
