// A browser gives a whole gesture to one scroller. So while a sheet is not fully open, a list in it with a scroller of
// its own lends its range to the sheet, and follows the sheet's position. One touch then opens the one and scrolls the other.
import { MarkSet } from '../../helpers/marks.js';
import { px } from '../../kernel/write/place.js';
import { overflows } from '../../kernel/measure/bounded.js';
import { SHELVED } from '../../kernel/measure/find-parts.js';
import { findLists, mayScroll } from '../../kernel/measure/find-scroller.js';
import { lengthOf } from '../../helpers/geometry.js';
import type { Companion } from '../../kernel/page-side/page-sides.js';
import { type ListLead, leadList } from './leading-rows.js';
import { panelsOf } from './panel.js';
import { onPrivate } from '../../helpers/own-events.js';

/** Of the panel's height. A smaller scroller is a detail in the content. */
const LIST_SHARE = 0.4;

/** Lends the range whenever the sheet rests short of fully open. */
export const sheetListCompanion: Companion = (sheet, _loop, signal) => {
  const marks = new MarkSet();
  let lent: { list: HTMLElement; from: number; length: number } | undefined;
  let open = sheet.dataset.state === 'expanded';
  let lead: ListLead | undefined;

  const lengthAt = (name: string): number => lengthOf(sheet.style.getPropertyValue(`--scrollwork-sheet-${name}`));
  const expandedAt = (): number => lengthAt('expanded');
  const beyond = (): number => Math.max(0, sheet.scrollTop - expandedAt());
  const stopLeading = (): void => {
    lead?.stop();
    lead = undefined;
  };

  const refresh = (): void => {
    // Mid-gesture the list has moved on from where it was lent.
    if (!open && lent && beyond() >= 1) return;
    // To look inside a hidden sheet would have the browser lay it out.
    if (sheet.hasAttribute(SHELVED)) return;
    const panels = panelsOf(sheet);
    const [panel] = panels;
    // One that has lent its range cannot scroll for now.
    const scrolls = (element: HTMLElement): boolean =>
      (element === lent?.list || mayScroll(element)) && overflows(element);
    const { list, peers } =
      panel && panel.offsetHeight <= sheet.clientHeight + 1 ? findLists(panel, LIST_SHARE, scrolls) : { peers: [] };
    lent =
      list && !open
        ? { list, from: list.scrollTop, length: list.scrollHeight - list.clientHeight - list.scrollTop }
        : undefined;
    const lists = list ? [list, ...peers] : [];
    const stops = [...sheet.children].filter((child) => child.matches('.scrollwork-sheet-stops')) as HTMLElement[];
    const mark = lent ? '' : null;
    marks.keepOnly([sheet, ...panels, ...stops, ...lists]);
    for (const each of lists)
      marks.of(each).setStyle({ 'scrollbar-gutter': 'stable', 'overflow-y': lent && each === list ? 'hidden' : null });
    for (const each of panels) {
      marks.of(each).setAttributes({ 'data-scrollwork-stays': mark });
      marks.of(each).setStyle({ top: px(lent ? lengthAt('runway') - expandedAt() : null) });
    }
    for (const each of stops) marks.of(each).setAttributes({ 'data-scrollwork-spans': mark });
    marks.of(sheet).setAttributes({ 'data-scrollwork-lent': mark });
    marks.of(sheet).setStyle({ '--scrollwork-sheet-lent': px(lent?.length ?? null) });
  };

  const follow = (): void => {
    if (!lent) return;
    lent.list.scrollTo({ top: lent.from + beyond(), behavior: 'instant' });
    lead?.caughtUp(lent.list.scrollTop - lent.from);
  };
  const startLeading = (): void => {
    stopLeading();
    lead = lent && leadList(sheet, lent.list, expandedAt(), lent.length);
    follow();
  };
  // The lead costs layers, so it lasts only as long as a touch.
  sheet.addEventListener('touchstart', startLeading, { signal, passive: true });
  for (const type of ['touchend', 'touchcancel']) sheet.addEventListener(type, stopLeading, { signal, passive: true });
  sheet.addEventListener('scroll', follow, { signal, passive: true });
  // The list may have grown, or a pager may have turned to another.
  for (const type of ['pointerover', 'scrollwork:page'])
    sheet.addEventListener(type, () => open || refresh(), { signal, passive: true });
  onPrivate<boolean>(sheet, 'sheet-rest', signal, (isOpen) => {
    // A scroll that stays fully open is the list's own affair.
    if (isOpen === open || (!isOpen && sheet.dataset.state === 'expanded')) return;
    follow();
    stopLeading();
    open = isOpen;
    refresh();
  });
  signal.addEventListener('abort', () => {
    stopLeading();
    marks.keepOnly([]);
  });
  return () => {
    open ||= sheet.dataset.state === 'expanded' && beyond() < 1;
    refresh();
  };
};
