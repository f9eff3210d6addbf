// A sheet that is not modal covers the page, which has to stay usable. For a mouse, `pointer-events: none` does that. But
// iOS gives such a scroller no touches, and Chromium none while the page is busy. So on a touch screen the scroller takes
// pointers, and at rest is clipped to its panel, which clips where it can be hit as well.
import type { Stance } from '@scrollwork/core/features/sheets/shared';
import { watchForPhantomMouse } from '../../helpers/phantom-mouse.js';
import { createScrollTimeline, hasScrollTimeline } from '../../helpers/scroll-timeline.js';
import type { PageSide } from '../../kernel/public.js';
import { type Overhangs, watchOverhangs } from './overhangs.js';
import { panelsOf } from './panel.js';
import { axisOf, FIRST, followStance, hasTouchScreen, isModal, listenTo, positionOf } from './stance.js';

/** Room for a shadow. */
const MARGIN = 12;
/** Beyond any edge of the sheet. */
const FAR = 10_000;
/** Milliseconds after a tap in which what it opens has been placed. */
const AFTER_TAP = 300;

type Sides = [left: number, top: number, right: number, bottom: number];

function sidesOf(sheet: HTMLElement, { runway, resting, start, width, extent }: Stance, sideways: boolean): Sides {
  const edge = runway - resting - MARGIN;
  if (!sideways) return [start - MARGIN, edge, start + width + MARGIN, FAR];
  return sheet.style.direction === 'rtl' ? [0, 0, extent + MARGIN, FAR] : [edge, 0, FAR, FAR];
}

function clipTo([left, top, right, bottom]: Sides, overhangs: DOMRect[]): string {
  // A compositor can hit-test a plain rectangle by itself.
  if (overhangs.length === 0) return `inset(${top}px calc(100% - ${right}px) calc(100% - ${bottom}px) ${left}px)`;
  const more = overhangs.map(
    (box) =>
      `M${box.left - MARGIN} ${box.top - MARGIN}H${box.right + MARGIN}V${box.bottom + MARGIN}H${box.left - MARGIN}Z`,
  );
  return `path("M${left} ${top}H${right}V${bottom}H${left}Z${more.join('')}")`;
}

/**
 * Only the main thread can take the clip off. In case that is frozen, the first pixel of a scroll moves the scroller up
 * with its clip, and what is in it down again by as much. The stylesheet has made it longer below for that.
 */
function clearTheWay(sheet: HTMLElement, { runway, resting }: Stance): Animation[] {
  const timeline = createScrollTimeline(sheet, 'y');
  const timing = { timeline, fill: 'both', rangeStart: '0px', rangeEnd: `${resting + 2}px` } as const;
  const shift = (element: Element, y: number): Animation => {
    const still = { transform: 'translateY(0)' };
    return element.animate(
      [still, { ...still, offset: (resting + 1) / (resting + 2) }, { transform: `translateY(${y}px)` }],
      timing,
    );
  };
  const inside = [...panelsOf(sheet), ...sheet.querySelectorAll(':scope > .scrollwork-sheet-handle')];
  if (inside.some((each) => getComputedStyle(each).transform !== 'none')) return [];
  return [shift(sheet, resting - runway), ...inside.map((each) => shift(each, runway - resting))];
}

export const hitArea: PageSide = (sheet, page) => {
  const { signal, root } = page;
  const axis = axisOf(sheet, page);
  const on = listenTo(sheet, signal);
  const now = { touched: false, hovered: false, moved: false, tapped: false };
  let overhangs: Overhangs | undefined;
  let boxes: DOMRect[] = [];
  let way: { key: string; animations: Animation[] } = { key: '', animations: [] };

  const setWay = (stance?: Stance): void => {
    const key = stance ? [stance.runway, stance.resting, sheet.childElementCount].join() : '';
    if (key === way.key) return;
    for (const animation of way.animations) animation.cancel();
    way = { key, animations: stance ? clearTheWay(sheet, stance) : [] };
  };

  const render = page.render((marks) => {
    const at = stance();
    const applies = !isModal(sheet) && hasTouchScreen(sheet);
    // What reaches below the root must not lengthen the page.
    const isContained = !root.matches('body, [data-scrollwork-scroller="distant"], [data-scrollwork-open*="y"]');
    const hasRoomBelow = applies && axis === 'y' && isContained && hasScrollTimeline(sheet);
    const fillsWindow = axis === 'x' && page.scroller === root.ownerDocument.scrollingElement;
    marks.set(sheet, { 'data-scrollwork-reaches': hasRoomBelow ? 'below' : fillsWindow ? 'window' : null });

    const takesTouches = applies && at && at.phase !== 'hidden' && !at.lifted && !now.hovered;
    const isClipped = takesTouches && !now.touched && !now.moved;
    if (takesTouches)
      marks.set(
        sheet,
        {},
        { 'pointer-events': 'auto', 'clip-path': isClipped ? clipTo(sidesOf(sheet, at, axis === 'x'), boxes) : null },
      );
    const mayRise = isClipped && at.resting < at.expanded - 1 && sheet.dataset.scrollworkLocked === undefined;
    setWay(mayRise && hasRoomBelow && overhangs && !overhangs.hasFixed && !now.tapped ? at : undefined);
  });
  const set = (changes: Partial<typeof now>): void => {
    if (Object.entries(changes).every(([name, value]) => now[name as keyof typeof now] === value)) return;
    Object.assign(now, changes);
    render();
  };

  const placeOverhangs = (): void => {
    if (overhangs?.hasFixed) setWay();
    boxes = overhangs?.boxes() ?? [];
    render();
  };
  const stance = followStance(page, ({ phase, lifted, scrolling }) => {
    if (!scrolling) now.moved = false;
    if (phase !== 'hidden' && !lifted && !scrolling && !isModal(sheet) && hasTouchScreen(sheet)) {
      overhangs ??= watchOverhangs(sheet, signal, placeOverhangs);
      overhangs.search();
    }
    render();
  });

  const onScroll = (): void => {
    const at = stance();
    if (!at || !overhangs) return;
    const past = positionOf(sheet, axis) - at.resting;
    set({ moved: past <= -1 || (past >= 1 && at.resting < at.expanded - 1) });
  };
  on('scroll', onScroll);

  let timer: ReturnType<typeof setTimeout> | undefined;
  const afterTap = (): void => {
    set({ touched: false, tapped: true });
    clearTimeout(timer);
    timer = setTimeout(() => {
      overhangs?.search();
      set({ tapped: false });
    }, AFTER_TAP);
  };
  const onTouch = (event: TouchEvent): void => {
    set({ touched: true });
    const lifted = new AbortController();
    const onLift = (): void => {
      lifted.abort();
      // Not sooner: what takes pointers must not change while the browser is finding the scroller for this touch.
      now.hovered = false;
      afterTap();
    };
    // On the target itself, whose events bubble nowhere once it has been removed.
    listenTo(event.composedPath()[0] as EventTarget, lifted.signal)(['touchend', 'touchcancel'], onLift);
  };
  on('touchstart', onTouch, FIRST);
  on('keydown', afterTap, FIRST);

  const isPhantom = watchForPhantomMouse(sheet.ownerDocument, signal);
  const onHover = (event: PointerEvent): void => {
    if (event.pointerType === 'mouse')
      set({ hovered: !isPhantom(event) && event.type !== 'pointerleave' && event.target !== sheet });
  };
  on(['pointerover', 'pointermove', 'pointerleave'], onHover);
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    setWay();
  });
};
