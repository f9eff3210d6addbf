// A swipe from a pager's edge turns the page, though it begins on a row. A strip of ours along the edge would take the
// page's own taps. So the browser still scrolls the row, whose content is held in place, and we move the pager.
import { Drag, edgeWithPage, YIELDING } from '@scrollwork/core/features/swipe/shared';
import type { PagerMessage } from '@scrollwork/core/features/tabs/shared';
import { px, scaleOf } from '../../helpers/geometry.js';
import { axesTakenBy } from '../../helpers/input-owner.js';
import { FIRST, listenTo, windowOf } from '../../helpers/listen.js';
import type { PageContext } from '../../kernel/public.js';
import { type PressedRow, pressedRow, type RowBehavior } from './pressed-row.js';
import { RowScroller } from './row-scroller.js';

/** The pager that a press at `x` is for, if the row would otherwise take it. */
function pagerFor({ row, inside, around }: PressedRow, x: number, page: PageContext): HTMLElement | undefined {
  const pager = around.find((element) => page.has(element, 'pager'));
  if (!pager || row.hasAttribute('data-state') || inside.some((each) => axesTakenBy(each, 'touch').x)) return undefined;
  const { direction, overflowX } = getComputedStyle(pager);
  if (overflowX === 'hidden') return undefined;
  const { left, right } = pager.getBoundingClientRect();
  const { clientWidth: width, scrollWidth, scrollLeft } = pager;
  const fromStart = (direction === 'rtl' ? right - x : x - left) / scaleOf(pager).x;
  const edge = edgeWithPage(fromStart, { width, position: Math.abs(scrollLeft), max: scrollWidth - width });
  // With no actions on that side, the browser passes the swipe on by itself.
  return edge && (page.has(row, 'swipe-dismiss') || new RowScroller(row).groupAt(edge)) ? pager : undefined;
}

/** Keeps the row looking closed however it is scrolled, and closes it at the end. */
function holdStill(row: HTMLElement, page: PageContext, signal: AbortSignal): void {
  const scroller = new RowScroller(row);
  const { contents } = scroller;
  let error = 0;
  const render = page.render(
    (patches) => {
      const stuck = { position: 'sticky', left: px(-error), right: px(error) };
      patches.set(row, {}, { 'scroll-snap-type': 'none', 'overscroll-behavior-x': 'none' });
      for (const child of [...row.children] as HTMLElement[])
        patches.set(child, {}, contents.includes(child) ? stuck : { opacity: '0' });
    },
    { signal },
  );
  // In a scroller that runs from right to left, WebKit sticks things too far right by the whole scroll range.
  const correct = (): void => {
    const overhang = (contents[0] ?? row).getBoundingClientRect().right - row.getBoundingClientRect().right;
    if (error !== 0 || scroller.forward > 0 || overhang < 1) return;
    error = row.scrollWidth - row.clientWidth;
    render();
  };
  render();
  correct();
  listenTo(row, signal)('scroll', correct);
  signal.addEventListener('abort', () => scroller.scrollTo(0, false));
}

/** Tells the pager where the finger is, until that lifts or `gesture` is aborted. */
function followFinger(start: TouchEvent, pager: HTMLElement, page: PageContext, gesture: AbortController): void {
  const scale = scaleOf(pager);
  const sampleOf = ({ changedTouches: [touch], timeStamp: time }: TouchEvent): Drag['down'] => ({
    x: (touch?.clientX ?? 0) / scale.x,
    y: (touch?.clientY ?? 0) / scale.y,
    time,
  });
  const drag = new Drag(sampleOf(start));
  let isDragging = false;
  const tell = (phase: 'down' | 'move' | 'up' | 'cancel'): void => {
    const step = { phase, dx: drag.last.x - drag.down.x, vx: phase === 'up' ? drag.velocity.x : 0 };
    isDragging = phase === 'down' || phase === 'move';
    page.send(pager, { drag: step } satisfies PagerMessage, 'pager');
  };
  // On the target itself, because a virtual list may remove it, and its events then bubble nowhere.
  const on = listenTo(start.composedPath()[0] as HTMLElement, gesture.signal);
  on('touchmove', (event) => {
    drag.moveTo(sampleOf(event));
    if (drag.axis === 'x') tell(isDragging ? 'move' : 'down');
  });
  on('touchend', (event) => {
    drag.moveTo(sampleOf(event));
    if (isDragging) tell('up');
    // The click of a tap may want to open the row.
    else if (!drag.axis) gesture.abort();
  });
  on('touchcancel', () => gesture.abort());
  gesture.signal.addEventListener('abort', () => isDragging && !page.signal.aborted && tell('cancel'));
}

/** For all the root's rows with this `behavior`. Call it before anything else listens for their touches. */
export function yieldAtPageEdge(page: PageContext, behavior: RowBehavior): void {
  let last: AbortController | undefined;
  const onPress = (event: PointerEvent | TouchEvent): void => {
    last?.abort();
    last = undefined;
    const isTouch = 'touches' in event;
    const point = isTouch ? event.touches.length === 1 && event.touches[0] : event;
    const pressed = pressedRow(event, page, behavior);
    const pager = point && pressed && pagerFor(pressed, point.clientX, page);
    if (!pager) return;
    const gesture = new AbortController();
    const { signal } = gesture;
    const { row } = pressed;
    last = gesture;
    page.render((patches) => patches.set(row, { [YIELDING]: '' }), { signal })();
    // The engine sees the attribute, and gives a mouse to the pager. A finger's `touchstart` is still to come.
    if (!isTouch) {
      listenTo(windowOf(row), signal)(['pointerup', 'pointercancel'], () => gesture.abort(), FIRST);
      return;
    }
    if (behavior === 'swipe-actions') holdStill(row, page, signal);
    followFinger(event, pager, page, gesture);
    page.onGesture(row, ({ phase }) => phase === 'end' && gesture.abort(), { signal });
  };
  listenTo(page.root, page.signal)(['pointerdown', 'touchstart'], onPress, FIRST);
  page.signal.addEventListener('abort', () => last?.abort());
}
