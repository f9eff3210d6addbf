// A sheet that is not modal covers the page, which has to stay usable. For a mouse, `pointer-events: none` does that. But
// iOS gives such a scroller no touches, and Chromium none while the page is busy. So on a touch screen the scroller takes
// pointers, and at rest is clipped to its panel, which clips where it can be hit as well.

import type { SheetStatus } from '@scrollwork/core/features/sheets/shared';
import { isDialog } from '../../helpers/label.js';
import { FIRST, listenTo } from '../../helpers/listen.js';
import { watchForPhantomMouse } from '../../helpers/phantom-mouse.js';
import { createScrollTimeline, hasScrollTimeline } from '../../helpers/scroll-timeline.js';
import { layersOf } from '../../layers/index.js';
import { hasTouchScreen, positionOf, type SheetPart } from './context.js';
import { type Overhangs, watchOverhangs } from './overhangs.js';
import { panelsOf } from './panel.js';
import { ShadowStandIn, type Sides } from './shadow.js';

/** Room for the shadow of a menu that hangs out of the panel. */
const MARGIN = 12;
/** Beyond any edge of the sheet. */
const FAR = 4_000;
/** Milliseconds after a tap in which what it opens has been placed. */
const AFTER_TAP = 300;

function sidesOf({ runway, resting, start, width, extent, axis, outward }: SheetStatus): Sides {
  const edge = runway - resting;
  if (axis === 'y') return { left: start, top: edge, right: start + width, bottom: FAR };
  return { left: outward > 0 ? edge : -FAR, top: -FAR, right: outward > 0 ? FAR : extent, bottom: FAR };
}

function clipTo({ left, top, right, bottom }: Sides, overhangs: DOMRect[]): string {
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
function clearTheWay(sheet: HTMLElement, { runway, resting }: SheetStatus): Animation[] {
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

export const hitArea: SheetPart = (sheet, context) => {
  const { signal, axis, page } = context;
  const { root } = page;
  const shadow = new ShadowStandIn(sheet, signal, () => page.settled());
  const on = listenTo(sheet, signal);
  const now = { touched: false, hovered: false, moved: false, tapped: false };
  let overhangs: Overhangs | undefined;
  let boxes: DOMRect[] = [];
  let way: { key: string; animations: Animation[] } = { key: '', animations: [] };

  const setWay = (status?: SheetStatus): void => {
    const key = status ? [status.runway, status.resting, sheet.childElementCount].join() : '';
    if (key === way.key) return;
    for (const animation of way.animations) animation.cancel();
    way = { key, animations: status ? clearTheWay(sheet, status) : [] };
  };

  const render = context.render((patches) => {
    const at = context.status;
    const applies = !(at?.modal ?? isDialog(sheet)) && hasTouchScreen(sheet);
    // What reaches below the root must not lengthen the page.
    const isContained = !root.matches('body, [data-scrollwork-scroller="distant"], [data-scrollwork-open*="y"]');
    const isPinned = sheet.matches('[data-scrollwork-pin]:not([data-scrollwork-modal])');
    const hasRoomBelow = applies && axis === 'y' && isPinned && isContained && hasScrollTimeline(sheet);
    const fillsWindow = axis === 'x' && page.scroller === root.ownerDocument.scrollingElement;
    patches.set(sheet, { 'data-scrollwork-reaches': hasRoomBelow ? 'below' : fillsWindow ? 'window' : null });

    const takesTouches = applies && at && at.phase !== 'hidden' && !at.driven && !now.hovered;
    const isClipped = takesTouches && !now.touched && !now.moved;
    if (takesTouches)
      patches.set(sheet, {}, { 'pointer-events': 'auto', 'clip-path': isClipped ? clipTo(sidesOf(at), boxes) : null });
    if (!applies || !context.controller.isShown) shadow.putAway();
    else if (isClipped) shadow.show(sidesOf(at), axis, at.resting);
    else shadow.hide();
    const mayRise = isClipped && at.resting < at.expanded - 1 && at.draggable;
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
    if (!context.status?.modal && context.controller.isShown) shadow.copyLook(render);
    render();
  };
  context.onStatus(({ phase, driven, scrolling, modal }) => {
    if (!scrolling) now.moved = false;
    if (phase !== 'hidden' && !driven && !scrolling && !modal && hasTouchScreen(sheet)) {
      overhangs ??= watchOverhangs(sheet, signal, placeOverhangs);
      overhangs.search();
    }
    render();
  });

  // The sheet may have lost its box, or been raised over another.
  layersOf(sheet.ownerDocument).onChange(() => {
    overhangs?.search();
    render();
  }, signal);

  const onScroll = (): void => {
    const at = context.status;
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
  context.onGesture(({ phase, kind }) => {
    if (phase === 'start' && kind === 'touch') set({ touched: true });
    if (phase !== 'lift') return;
    // Not sooner: what takes pointers must not change while the browser is finding the scroller for this touch.
    now.hovered = false;
    afterTap();
  });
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
