import {
  canHoldList,
  LIST_SHARE,
  type Loan,
  lend,
  listPosition,
  type SheetStatus,
  usedOf,
} from '@scrollwork/core/features/sheets/shared';
import { findLists, mayScroll, overflows } from '../../helpers/find-lists.js';
import { lengthOf, px } from '../../helpers/geometry.js';
import { FIRST, listenTo } from '../../helpers/listen.js';
import { NO_DRAG, type SheetPart } from './context.js';
import { stopTouches } from './first-move.js';
import { type LeadingRows, leadRows } from './leading-rows.js';
import { panelsOf } from './panel.js';

/**
 * Has a list with its own scroller lend its range whenever the sheet rests short of fully open. One that is scrolled
 * keeps its range, so that it scrolls back before the sheet goes down, and a touch that goes up is handed to the engine.
 *
 * No loan begins while a native scroll has the sheet between two stops. If the finger came down on the list, Firefox
 * answers any layout in the sheet by snapping it, though the finger still holds it.
 */
export const innerList: SheetPart = (sheet, context) => {
  let lists: HTMLElement[] = [];
  let lent: { list: HTMLElement; loan: Loan } | undefined;
  let open = sheet.dataset.state === 'expanded';
  /** It is fully open, but the scroll that opened it goes on. */
  let isScrolling = false;
  /** The present scroll has had the sheet between two stops. */
  let hasLeftStop = false;
  let leading: LeadingRows | undefined;
  let isTouched = false;
  /** Where we last left the list that has lent its range. Anywhere else is the page's doing. */
  let expected = 0;
  let grabbing: { list: HTMLElement; life: AbortController } | undefined;
  context.onStatus(({ driven, scrolling }) => open || driven || scrolling || render());

  const grabFrom = (list: HTMLElement | undefined): void => {
    if (list === grabbing?.list) return;
    grabbing?.life.abort();
    grabbing = list && { list, life: new AbortController() };
    if (!grabbing) return;
    stopTouches(grabbing.list, grabbing.life.signal, ({ axis, delta }, event) => {
      const { resting = 0, expanded = 0 } = context.status ?? {};
      const opens = axis === 'y' && delta > 0 && resting < expanded - 1 && !(event.target as Element).closest(NO_DRAG);
      if (opens) context.send({ type: 'grab' });
      return opens;
    });
  };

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
      panel && canHoldList(panel.offsetHeight, lengthOf(getComputedStyle(sheet).height))
        ? findLists(panel, LIST_SHARE, scrolls)
        : { peers: [] };
    const range = list && { position: list.scrollTop, max: list.scrollHeight - list.clientHeight };
    const stops = context.status ?? { runway: 0, expanded: 0 };
    lists = list ? [list, ...peers] : [];
    const scrollsAlone =
      open || context.status?.draggable === false || context.options.scrollAtAnyHeight || list?.closest(NO_DRAG);
    expected = range?.position ?? 0;
    lent = list && range && !scrollsAlone && expected < 1 ? { list, loan: lend(range, stops) } : undefined;
    grabFrom(scrollsAlone || lent ? undefined : list);
  };

  const render = context.render((patches) => {
    // The engine may have moved the stops since the range was lent.
    if (lent) lent.loan = { ...lent.loan, start: context.status?.expanded ?? 0 };
    // Mid-gesture the list has moved on from where it was lent.
    const isInUse = lent !== undefined && usedOf(lent.loan, sheet.scrollTop) >= 1;
    open ||= sheet.dataset.state === 'expanded' && !isInUse && !isScrolling;
    // To look inside a hidden sheet would have the browser lay it out.
    if ((open || !isInUse) && !sheet.inert) findAndLend();

    // So that a row is not scrolled into the part of the list that is below the screen.
    const below =
      open || context.options.scrollAtAnyHeight ? 0 : (context.status?.expanded ?? 0) - (context.status?.resting ?? 0);
    const style = { 'scrollbar-gutter': 'stable', 'scroll-padding-bottom': px(below >= 1 ? below : null) };
    for (const list of lists) patches.set(list, {}, { ...style, 'overflow-y': list === lent?.list ? 'hidden' : null });
    if (!lent) return;
    const length = { '--scrollwork-sheet-lent': px(lent.loan.length) };
    patches.set(sheet, { 'data-scrollwork-lent': String(lent.loan.length) }, length);
    for (const panel of panelsOf(sheet))
      patches.set(panel, { 'data-scrollwork-stays': '' }, { top: px(lent.loan.panelTop) });
    for (const child of sheet.children) {
      if (child.matches('.scrollwork-sheet-stops'))
        patches.set(child as HTMLElement, { 'data-scrollwork-spans': '' }, length);
    }
  });

  const follow = (): void => {
    if (!lent) return;
    const moved = lent.list.scrollTop - expected;
    if (Math.abs(moved) >= 1 && !isTouched) {
      lent = undefined;
      render();
      return;
    }
    // Under a finger the loan has to stand. A virtual list corrects its position like this.
    if (Math.abs(moved) >= 1) lent.loan = { ...lent.loan, from: lent.loan.from + moved };
    const top = listPosition(lent.loan, sheet.scrollTop);
    // Not if it is there, which would end a smooth scroll of the page's.
    if (Math.abs(top - lent.list.scrollTop) >= 0.5) lent.list.scrollTo({ top, behavior: 'instant' });
    expected = lent.list.scrollTop;
    leading?.caughtUp(expected);
  };
  /** A list that is back at its top can lend again. */
  const lendAgain = (): void => {
    if (grabbing && !isTouched && !context.status?.scrolling && grabbing.list.scrollTop < 1) render();
  };
  const startLeading = (): void => {
    follow();
    isTouched = true;
    stopLeading();
    leading = lent && leadRows(sheet, lent.list, lent.loan);
    if (lent) leading?.caughtUp(expected);
  };
  const on = (type: string, listener: () => void): void =>
    sheet.addEventListener(type, listener, { signal: context.signal, passive: true });
  // The lead costs layers, so it lasts only as long as a touch.
  on('touchstart', startLeading);
  const onLift = (): void => {
    follow();
    isTouched = false;
    stopLeading();
    lendAgain();
  };
  for (const type of ['touchend', 'touchcancel']) on(type, onLift);
  // The list's own scroll events do not bubble.
  listenTo(sheet, context.signal)('scroll', () => (lent ? follow() : lendAgain()), FIRST);
  // The list may have grown, or a pager may have turned to another.
  for (const type of ['pointerover', 'scrollwork:page']) on(type, () => open || render());

  const onRest = (isOpen: boolean): void => {
    isScrolling = !isOpen && sheet.dataset.state === 'expanded';
    const { scrolling = false, driven = false } = context.status ?? {};
    const isBetweenStops = scrolling && !driven && !isScrolling;
    // A scroll that stays fully open is the list's own affair. One that comes back there goes on into the list.
    const staysOpen = isScrolling && !hasLeftStop;
    hasLeftStop = isBetweenStops;
    if (isOpen === open || isBetweenStops || staysOpen) return;
    follow();
    stopLeading();
    open = isOpen;
    render();
  };
  let last: SheetStatus | undefined;
  context.onStatus((status) => {
    const { phase, scrolling } = status;
    const isNews = last && (last.phase !== phase || last.scrolling !== scrolling);
    last = status;
    if (isNews) onRest(phase === 'expanded' && !scrolling);
  });
  context.signal.addEventListener('abort', () => {
    stopLeading();
    grabFrom(undefined);
  });
};
