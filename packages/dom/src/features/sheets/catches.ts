// A browser snaps a script's scroll to the nearest stop, which may leave the row that it was for below the screen. If
// that is where the sheet rests, there is not even an event. So a catch, one more snap point, lies just past each stop.
// A scroll that ends on one was meant to go further, and the engine takes the sheet on to the next stop.

import { CATCH } from '@scrollwork/core/features/sheets/shared';
import { FIRST, listenTo, windowOf } from '../../helpers/listen.js';
import { AFTERGLOW, type SheetPart } from './context.js';
import { keepPage } from './keep-page.js';
import { ASIDE, createChrome } from './panel.js';

/** Keys that scroll a sheet down. */
const LOWERING = /^(ArrowUp|PageUp|Home)$/;

export const catches: SheetPart = (sheet, context) => {
  const { signal } = context;
  const on = listenTo(sheet, signal);
  const elements: HTMLElement[] = [];
  /** The user's own scrolls go to the nearest stop, so there are no catches from their start until the sheet rests. */
  let isUsers = false;
  let isTouched = false;
  let hasPanned = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isCatching = false;

  const create = (): HTMLElement => {
    const element = createChrome(sheet, 'i', 'scrollwork-sheet-catch', ASIDE);
    element.style.cssText = 'position:absolute;width:1px;height:1px;pointer-events:none';
    return element;
  };
  const render = context.render(() => {
    const at = context.status;
    if (!at || signal.aborted) return;
    isUsers &&= isTouched || timer !== undefined || at.scrolling;
    // iOS tells of no finger that has caught a fling.
    isUsers ||= at.phase === 'dragging';
    const tops = at.stops.filter((stop) => stop >= 0 && stop + 2 * CATCH < at.expanded).map((stop) => stop + CATCH);
    for (const spare of elements.splice(tops.length)) spare.remove();
    tops.forEach((top, index) => {
      elements[index] ??= create();
      const element = elements[index];
      Object.assign(element.style, { top: `${top}px`, scrollSnapAlign: isUsers ? 'none' : 'start' });
      if (element.parentElement !== sheet) sheet.append(element);
    });
    isCatching = tops.length > 0 && !isUsers;
    context.tell({ isCatching });
  });
  context.onStatus(render);

  const isAt = (position: number): boolean => Math.abs(sheet.scrollTop - position) < 1;
  const isOnItsWay = (at = context.status): boolean =>
    isCatching && at !== undefined && /collapsed|half|settling/.test(at.phase) && !at.driven && !isAt(at.resting);
  const putPageBack = keepPage(sheet, context, () => !isOnItsWay());
  on('scroll', () => isCatching && context.status?.stops.some((stop) => isAt(stop + CATCH)) && putPageBack());

  const giveWay = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      render();
    }, AFTERGLOW);
    isUsers = true;
    render();
  };
  context.onGesture(({ phase, kind }) => {
    if (kind !== 'touch' || phase === 'end') return;
    isTouched = phase === 'start';
    if (isTouched) [isUsers, hasPanned] = [true, false];
    // At once after a tap, whose click may scroll. On a busy page, a drag's scroll can be heard of after its lift.
    if (hasPanned) giveWay();
    else render();
  });
  on('pointercancel', () => (hasPanned = true), FIRST);
  // A wheel or key that raises the sheet has chosen its snap point by now. It too means to go further.
  on('wheel', ({ deltaY }) => deltaY < 0 && giveWay(), FIRST);
  listenTo(windowOf(sheet), signal)('keydown', ({ key, shiftKey, defaultPrevented }) => {
    if (!defaultPrevented && (LOWERING.test(key) || (key === ' ' && shiftKey))) giveWay();
  });
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    for (const element of elements) element.remove();
  });
};
