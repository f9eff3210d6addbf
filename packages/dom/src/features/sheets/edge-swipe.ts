// `data-swipe-to-open`. A hidden sheet is not there to be touched, and a strip of ours would take the page's own taps.
// So this watches the page's pointers, and tells the engine how far one has come from the edge.

import {
  type EdgeSwipe,
  edgeSwipeVelocity,
  moveEdgeSwipe,
  type SwipeOptions,
  startEdgeSwipe,
  swipeOptions,
} from '@scrollwork/core/features/sheets/shared';
import { pathWithin } from '../../helpers/event-path.js';
import { FIELD } from '../../helpers/focus.js';
import { dataOf } from '../../helpers/geometry.js';
import { FIRST, listenTo, windowOf } from '../../helpers/listen.js';
import { hasTouchScreen, NO_DRAG, type SheetContext, type SheetPart } from './context.js';

function keepsItsDrags(element: HTMLElement): boolean {
  const { touchAction, overflowX } = getComputedStyle(element);
  const isCarousel = /auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth + 1;
  const isMap = touchAction === 'none' && !element.hasAttribute('data-layout-behavior');
  return (
    (isCarousel && Math.abs(element.scrollLeft) >= 1) ||
    isMap ||
    element.matches(`${FIELD}, ${NO_DRAG}, dialog, [popover], [aria-modal], .scrollwork-sheet-scrim`)
  );
}

/** Follows one pointer, from its press at the edge until it lifts or turns out to be meant for something else. */
function followSwipe(sheet: HTMLElement, context: SheetContext, start: EdgeSwipe, pointerId: number): void {
  const window = windowOf(sheet);
  const gesture = new AbortController();
  context.signal.addEventListener('abort', () => gesture.abort(), { signal: gesture.signal });
  const on = listenTo(window, gesture.signal);
  let swipe = start;
  let request: number | undefined;

  const move = ({ clientX: x, clientY: y }: Touch | PointerEvent, time: number): void => {
    swipe = moveEdgeSwipe(swipe, { x, y, time });
    if (swipe.phase === 'abandoned') gesture.abort();
    if (swipe.phase !== 'drawing') return;
    if (request === undefined) {
      request = context.controller.beginDraw();
      // Whatever else was following this pointer, such as a row, has lost it.
      window.dispatchEvent(new window.PointerEvent('pointercancel', { pointerId }));
    }
    window.getSelection()?.removeAllRanges();
    if (context.controller.isLatest(request)) context.send({ type: 'draw', extent: swipe.extent, request });
  };
  const end = ({ timeStamp }: Event): void => {
    gesture.abort();
    if (request === undefined || !context.controller.isLatest(request)) return;
    context.send({ type: 'draw', extent: swipe.extent, velocity: edgeSwipeVelocity(swipe, timeStamp), request });
  };

  // Pointer events stop once the browser takes a touch for a scroll. Touch events go on.
  let hasTouchEvents = false;
  const onTouch = (event: TouchEvent): void => {
    hasTouchEvents = true;
    if (event.touches.length > 1) end(event);
  };
  on('touchstart', onTouch, FIRST);
  on('touchmove', ({ touches, timeStamp }) => touches[0] && move(touches[0], timeStamp), FIRST);
  on(['touchend', 'touchcancel', 'pointerup'], end, FIRST);
  on('pointermove', (event) => hasTouchEvents || move(event, event.timeStamp), FIRST);
  on('pointercancel', (event) => hasTouchEvents || event.target === window || end(event), FIRST);
}

export const edgeSwipe: SheetPart = (sheet, context) => {
  const { root } = context.page;
  // A dialog that has never been open has never been laid out either, so the engine has not parsed its options.
  const options = (): SwipeOptions => swipeOptions(dataOf(sheet), context.page.has(sheet, 'drawer') ? 'start' : 'end');
  // Or Chromium would take the swipe for Back.
  context.render((patches) => {
    if (options().isWanted && hasTouchScreen(sheet))
      patches.set(root.ownerDocument.documentElement, {}, { 'overscroll-behavior-x': 'none' });
  });

  const onDown = (down: PointerEvent): void => {
    const { isWanted, edge } = options();
    if (!isWanted || context.controller.isShown || down.button !== 0) return;
    const inward = (edge === 'start') === (getComputedStyle(root).direction === 'ltr') ? 1 : -1;
    const swipe = startEdgeSwipe(
      { x: down.clientX, y: down.clientY, time: down.timeStamp },
      inward,
      root.getBoundingClientRect(),
    );
    if (swipe && !pathWithin(down, root).some(keepsItsDrags)) followSwipe(sheet, context, swipe, down.pointerId);
  };
  listenTo(root, context.signal)('pointerdown', onDown, FIRST);
};
