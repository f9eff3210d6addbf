import {
  canHoldList,
  LIST_SHARE,
  type Loan,
  lend,
  listPosition,
  usedOf,
} from '@scrollwork/core/features/sheets/shared';
import { findLists, mayScroll, overflows } from '../../helpers/find-lists.js';
import { lengthOf, px } from '../../helpers/geometry.js';
import type { PageSide } from '../../kernel/public.js';
import { type LeadingRows, leadRows } from './leading-rows.js';
import { panelsOf } from './panel.js';

/** Has a list with its own scroller lend its range whenever the sheet rests short of fully open. */
export const innerList: PageSide = (sheet, page) => {
  let lists: HTMLElement[] = [];
  let lent: { list: HTMLElement; loan: Loan } | undefined;
  let open = sheet.dataset.state === 'expanded';
  /** It is fully open, but the scroll that opened it goes on. */
  let isScrolling = false;
  let leading: LeadingRows | undefined;

  const lengthAt = (name: string): number => lengthOf(sheet.style.getPropertyValue(`--scrollwork-sheet-${name}`));
  const stopLeading = (): void => {
    leading?.stop();
    leading = undefined;
  };

  const findAndLend = (): void => {
    const [panel] = panelsOf(sheet);
    // One that has lent its range cannot scroll for now.
    const scrolls = (element: HTMLElement): boolean =>
      (element === lent?.list || mayScroll(element)) && overflows(element);
    const { list, peers } =
      panel && canHoldList(panel.offsetHeight, sheet.clientHeight)
        ? findLists(panel, LIST_SHARE, scrolls)
        : { peers: [] };
    const range = list && { position: list.scrollTop, max: list.scrollHeight - list.clientHeight };
    const stops = { runway: lengthAt('runway'), expanded: lengthAt('expanded') };
    lists = list ? [list, ...peers] : [];
    lent = list && range && !open ? { list, loan: lend(range, stops) } : undefined;
  };

  const render = page.render((marks) => {
    // The engine may have moved the stops since the range was lent.
    if (lent) lent.loan = { ...lent.loan, start: lengthAt('expanded') };
    // Mid-gesture the list has moved on from where it was lent.
    const isInUse = lent !== undefined && usedOf(lent.loan, sheet.scrollTop) >= 1;
    open ||= sheet.dataset.state === 'expanded' && !isInUse && !isScrolling;
    // To look inside a hidden sheet would have the browser lay it out.
    if ((open || !isInUse) && !sheet.inert) findAndLend();

    for (const list of lists)
      marks.set(list, {}, { 'scrollbar-gutter': 'stable', 'overflow-y': list === lent?.list ? 'hidden' : null });
    if (!lent) return;
    const length = { '--scrollwork-sheet-lent': px(lent.loan.length) };
    marks.set(sheet, { 'data-scrollwork-lent': String(lent.loan.length) }, length);
    for (const panel of panelsOf(sheet))
      marks.set(panel, { 'data-scrollwork-stays': '' }, { top: px(lent.loan.panelTop) });
    for (const child of sheet.children) {
      if (child.matches('.scrollwork-sheet-stops'))
        marks.set(child as HTMLElement, { 'data-scrollwork-spans': '' }, length);
    }
  });

  const follow = (): void => {
    lent?.list.scrollTo({ top: listPosition(lent.loan, sheet.scrollTop), behavior: 'instant' });
    if (lent) leading?.caughtUp(lent.list.scrollTop);
  };
  const startLeading = (): void => {
    stopLeading();
    leading = lent && leadRows(sheet, lent.list, lent.loan);
    follow();
  };
  const on = (type: string, listener: () => void): void =>
    sheet.addEventListener(type, listener, { signal: page.signal, passive: true });
  // The lead costs layers, so it lasts only as long as a touch.
  on('touchstart', startLeading);
  for (const type of ['touchend', 'touchcancel']) on(type, stopLeading);
  on('scroll', follow);
  // The list may have grown, or a pager may have turned to another.
  for (const type of ['pointerover', 'scrollwork:page']) on(type, () => open || render());

  const onRest = (isOpen: boolean): void => {
    isScrolling = !isOpen && sheet.dataset.state === 'expanded';
    // A scroll that stays fully open is the list's own affair.
    if (isOpen === open || isScrolling) return;
    follow();
    stopLeading();
    open = isOpen;
    render();
  };
  page.on('sheet-rest', onRest, { private: true });
  page.signal.addEventListener('abort', stopLeading);
};
