import { type ActionsCommand, type ActionsDrag, sideAt } from '@scrollwork/core/features/swipe/shared';
import { scaleOf } from '../../helpers/geometry.js';
import { labelOf } from '../../helpers/label.js';
import type { PageContext, PageSide } from '../../kernel/public.js';
import { followClicks } from './actions-clicks.js';
import { ActionsFocus } from './actions-focus.js';
import type { ActiveRow } from './active-row.js';
import { ActiveRows } from './active-rows.js';
import { RowScroller } from './row-scroller.js';

/** Every listener is passive, so a finger never waits for one. */
function followScrolling(rows: ActiveRows, { root, signal }: PageContext): void {
  const options = { capture: true, passive: true, signal };

  const onScroll = ({ target }: Event): void => {
    const element = target as HTMLElement;
    // Each new row scrolls once, past its start side, and needs nothing for that.
    if (rows.find(element) || (rows.isRow(element) && sideAt(new RowScroller(element).offset)))
      rows.activate(element).follow();
  };
  const onTouch = (event: TouchEvent): void => {
    const element = rows.around(event);
    if (element) holdUntilLifted(rows.activate(element), event);
  };
  const onWheel = (event: WheelEvent): void => {
    const element = (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) && rows.around(event);
    if (element) rows.activate(element).wheel();
  };
  root.addEventListener('scroll', onScroll, options);
  root.addEventListener('touchstart', onTouch, options);
  root.addEventListener('wheel', onWheel, options);
}

/** By touch events, since pointer events stop once the browser scrolls. */
function holdUntilLifted(row: ActiveRow, start: TouchEvent): void {
  if (row.isHeld) return;
  const { element } = row.scroller;
  const lifted = new AbortController();
  const onEnd = ({ type, touches, changedTouches }: TouchEvent): void => {
    if ([...touches].some(({ target }) => element.contains(target as Node))) return;
    lifted.abort();
    const [from, to] = [start.changedTouches[0], changedTouches[0]];
    const isLift = type === 'touchend' && from && to?.identifier === from.identifier;
    row.letGo(isLift ? (to.clientX - from.clientX) / scaleOf(element).x : undefined);
  };
  const options = { capture: true, passive: true, signal: lifted.signal };
  row.signal.addEventListener('abort', () => lifted.abort(), options);
  for (const type of ['touchend', 'touchcancel'] as const) element.addEventListener(type, onEnd, options);
  row.hold();
}

/** Hears the engine, and commands. */
function followOrders(rows: ActiveRows, { root, signal, report }: PageContext): void {
  const on = <Detail>(type: string, listener: (element: HTMLElement, detail: Detail) => void): void => {
    const hear = (event: Event): void => {
      const element = event.target as HTMLElement;
      if (!rows.isRow(element)) return;
      event.stopPropagation();
      event.preventDefault();
      listener(element, (event as CustomEvent<Detail>).detail);
    };
    root.addEventListener(`scrollwork:${type}`, hear, { capture: true, signal });
  };
  on<ActionsDrag>('actions-drag', (element, drag) => rows.activate(element).drag(drag));
  on<ActionsCommand>('actions-command', (element, command) => {
    const { side } = command;
    if (!side) rows.find(element)?.moveTo(command);
    else if (element.querySelector(`:scope > [data-swipe-actions~="${side}" i]`))
      rows.activate(element).moveTo(command);
    else report(`${labelOf(element)} has no actions to open there. Give it a child with data-swipe-actions="${side}".`);
  });
}

/** For all the root's rows with actions. Their CSS lets a finger open them, and this adds the rest to those in use. */
export const swipeActionsSide: PageSide = (_root, page) => {
  const rows = new ActiveRows(page);
  followScrolling(rows, page);
  followClicks(rows, new ActionsFocus(rows, page), page);
  followOrders(rows, page);
};
