// `data-swipe-to-open`. A hidden sheet is not there to be touched, and a strip of ours would take the page's own taps.
// So this watches the page's pointers, and tells the engine how far one has come from the edge.
import { pathWithin } from '../../helpers/event-path.js';
import { FIELD } from '../../helpers/focus.js';
import type { PageSide } from '../../kernel/public.js';
import { isDialog, sendToSheet, setResult, statusOf } from './any-sheet.js';
import { axisOf, FIRST, hasTouchScreen, isOn, isShown, listenTo, windowOf } from './stance.js';

/** Android's, for a drawer. */
const EDGE = 20;
const SLOP = 8;
/** Milliseconds of the swipe's end that its velocity is taken from. */
const RECENT = 100;

function keepsItsDrags(element: HTMLElement): boolean {
  const { touchAction, overflowX } = getComputedStyle(element);
  const isCarousel = /auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth + 1;
  const isMap = touchAction === 'none' && !element.hasAttribute('data-layout-behavior');
  return (
    (isCarousel && Math.abs(element.scrollLeft) >= 1) ||
    isMap ||
    isOn(element, 'no-drag') ||
    element.matches(`${FIELD}, dialog, [aria-modal], .scrollwork-sheet-scrim`)
  );
}

export const edgeSwipe: PageSide = (sheet, page) => {
  if (axisOf(sheet, page) !== 'x') return;
  const { root, signal } = page;
  const window = windowOf(sheet);
  const isWanted = (): boolean =>
    isOn(sheet, 'swipe-to-open') && sheet.dataset.draggable?.trim().toLowerCase() !== 'false';
  // Or Chromium would take the swipe for Back.
  page.render(
    (marks) =>
      isWanted() &&
      hasTouchScreen(sheet) &&
      marks.set(root.ownerDocument.documentElement, {}, { 'overscroll-behavior-x': 'none' }),
  );

  /** 1 if it opens to the right. */
  const inwardSign = (): number => {
    const edge = sheet.dataset.sheetEdge?.trim().toLowerCase() ?? (page.has(sheet, 'drawer') ? 'start' : 'end');
    return (edge === 'start') === (getComputedStyle(root).direction === 'ltr') ? 1 : -1;
  };

  const follow = (down: PointerEvent, inward: number): void => {
    const gesture = new AbortController();
    signal.addEventListener('abort', () => gesture.abort(), { signal: gesture.signal });
    const on = listenTo(window, gesture.signal);
    const trail: { extent: number; time: number }[] = [];

    const begin = (): void => {
      statusOf(sheet).leaving = false;
      setResult(sheet);
      if (isDialog(sheet)) sheet.showModal();
      // Whatever else was following this pointer, such as a row, has lost it.
      window.dispatchEvent(new window.PointerEvent('pointercancel', { pointerId: down.pointerId }));
    };
    const move = ({ clientX, clientY }: Touch | PointerEvent, time: number): void => {
      const [extent, across] = [(clientX - down.clientX) * inward, Math.abs(clientY - down.clientY)];
      if (trail.length === 0) {
        if (Math.max(Math.abs(extent), across) <= SLOP) return;
        if (extent > across) begin();
        else gesture.abort();
      }
      if (gesture.signal.aborted) return;
      trail.push({ extent, time });
      window.getSelection()?.removeAllRanges();
      sendToSheet(page, sheet, { type: 'draw', extent });
    };
    const end = ({ timeStamp }: Event): void => {
      gesture.abort();
      const last = trail.at(-1);
      if (!last) return;
      const first = trail.find(({ time }) => time > timeStamp - RECENT) ?? last;
      const velocity = ((last.extent - first.extent) * 1000) / (last.time - first.time || 1);
      sendToSheet(page, sheet, { type: 'draw', extent: last.extent, velocity });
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
  };

  const onDown = (down: PointerEvent): void => {
    if (!isWanted() || isShown(sheet) || down.button !== 0) return;
    const inward = inwardSign();
    const { left, right } = root.getBoundingClientRect();
    const isAtEdge = (inward > 0 ? down.clientX - left : right - down.clientX) <= EDGE;
    if (isAtEdge && !pathWithin(down, root).some(keepsItsDrags)) follow(down, inward);
  };
  listenTo(root, signal)('pointerdown', onDown, FIRST);
};
