// A sheet is a scroller, so whatever scrolls can move it. This keeps wheels and keys from hiding it, or from reaching
// the page behind a modal one. It keeps a fling through its content from going on to lower it, and a touch on
// `data-no-drag` from moving it at all.

import { isLetGoInContent } from '@scrollwork/core/features/sheets/shared';
import type { Axis } from '@scrollwork/core/shared';
import { FIELD } from '../../helpers/focus.js';
import { isElement } from '../../helpers/label.js';
import { BLOCKING, FIRST, listenTo, windowOf } from '../../helpers/listen.js';
import { overlayIn } from '../../helpers/popups.js';
import { layersOf } from '../../layers/index.js';
import { AFTERGLOW, NO_DRAG, positionOf, type SheetPart } from './context.js';
import { type Push, pushOf, stopTouches } from './first-move.js';

const KEYS: Record<string, [x: number, y: number]> = {
  ArrowUp: [0, -1],
  PageUp: [0, -1],
  Home: [0, -1],
  ArrowDown: [0, 1],
  PageDown: [0, 1],
  End: [0, 1],
  ' ': [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};

/** Milliseconds that Chromium takes to fling a scroller to a snap point that is a screen away. */
const LONGEST_SNAP_FLING = 1000;

const signOf = (element: Element, axis: Axis): number =>
  axis === 'x' && getComputedStyle(element).direction === 'rtl' ? -1 : 1;

/** Whether the user can scroll it that way, without going below the position `least`. */
function hasRoom(element: Element, { axis, delta }: Push, least = 0): boolean {
  const max = axis === 'x' ? element.scrollWidth - element.clientWidth : element.scrollHeight - element.clientHeight;
  const style = getComputedStyle(element);
  if (max < 1 || !/auto|scroll/.test(axis === 'x' ? style.overflowX : style.overflowY)) return false;
  // A reversed column starts at its bottom, and has negative positions.
  const isReversed = axis === 'y' && style.flexDirection === 'column-reverse';
  const position = positionOf(element, axis) + (isReversed ? max : 0);
  return delta * signOf(element, axis) > 0 ? position <= max - 1 : position >= least + 1;
}

export const scrollGuard: SheetPart = (sheet, context) => {
  const { signal } = context;
  const { axis, layer } = context;
  const window = windowOf(sheet);
  const on = listenTo(sheet, signal);
  const onWindow = listenTo(window, signal);
  context.onStatus(blockWheel);
  layersOf(sheet.ownerDocument).onChange(blockWheel, signal);
  const leastShown = (): number => Math.min(context.status?.least ?? 0, context.status?.resting ?? 0);

  /** Whether the push would scroll something in the sheet or over it, or the sheet itself down to `least`. */
  const isHarmless = (path: EventTarget[], push: Push, least: number): boolean =>
    path
      .filter(isElement)
      .some((each) =>
        each === sheet
          ? push.axis === axis && hasRoom(sheet, push, least)
          : !each.contains(sheet) && hasRoom(each, push),
      );
  const isForbidden = (path: EventTarget[], push: Push): boolean => {
    // What is meant for a dialog, a popover or a menu scrolls that, or nothing.
    const overlay = overlayIn(sheet, path);
    if (overlay) return !isHarmless(path.slice(0, path.indexOf(overlay) + 1), push, 0);
    const lowers = push.axis === axis && push.delta * signOf(sheet, axis) < 0;
    return (layer.state.isModal || lowers) && !isHarmless(path, push, leastShown());
  };

  // A scroll that has begun cannot be prevented. So one that runs past its limit is put back, and the sheet held still.
  let limit: (() => number) | undefined;
  let isHeld = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const hold = context.render((patches) => isHeld && patches.set(sheet, {}, { overflow: 'hidden' }));
  const limitTo = (least?: () => number, duration?: number): void => {
    clearTimeout(timer);
    limit = least;
    if (duration) timer = setTimeout(limitTo, duration);
    if (least || !isHeld) return;
    isHeld = false;
    hold();
  };
  on('scroll', () => {
    const least = limit?.() ?? 0;
    if (context.status?.driven || positionOf(sheet, axis) > least - 1) return;
    isHeld = true;
    hold();
    sheet.scrollTo({ [axis === 'x' ? 'left' : 'top']: least * signOf(sheet, axis), behavior: 'instant' });
  });
  signal.addEventListener('abort', () => clearTimeout(timer));

  // Chromium skips a `scroll-snap-stop` that the first frame of a fling carries it past.
  const fullyOpen = (at = context.status): number => (at && at.resting >= at.expanded - 1 ? at.expanded : 0);
  let atTouch = 0;
  context.onGesture(({ phase, kind, travel }) => {
    if (axis !== 'y' || kind !== 'touch') return;
    if (phase === 'start') atTouch = sheet.scrollTop;
    if (!travel) return;
    const touch = { atTouch, atLift: sheet.scrollTop, travel: travel.y };
    if (isLetGoInContent(touch, context.status?.expanded ?? Infinity)) limitTo(fullyOpen);
  });
  // Putting the sheet back ends its scroll, but the fling runs on unseen, and would move it again once the hold is over.
  context.onStatus(({ scrolling }) => {
    if (limit === fullyOpen) limitTo(fullyOpen, scrolling ? undefined : isHeld ? LONGEST_SNAP_FLING : AFTERGLOW);
  });

  const onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey) return;
    // A turn toward the content ends a hold at once.
    const push = event.shiftKey && !event.deltaX ? pushOf(event.deltaY, 0) : pushOf(event.deltaX, event.deltaY);
    if (push.axis === axis && push.delta * signOf(sheet, axis) > 0) limitTo();
    limitTo(leastShown, AFTERGLOW);
    const isOnBackdrop = event.target === sheet && event.clientY < sheet.getBoundingClientRect().top;
    if (event.cancelable && (isOnBackdrop || isForbidden(event.composedPath(), push))) event.preventDefault();
  };
  // Such a listener makes the wheel wait for a busy page, so it is there only where it has something to stop.
  let wheelTarget: EventTarget | undefined;
  function blockWheel(): void {
    const modality = layer.plan?.modality;
    const hasUse = modality === 'native' || (modality === 'none' && (context.status?.least ?? 0) > 0);
    const target = modality === 'emulated' ? window : hasUse ? sheet : undefined;
    if (target === wheelTarget) return;
    wheelTarget?.removeEventListener('wheel', onAnyWheel as EventListener);
    wheelTarget = target;
    if (target) listenTo(target, signal)('wheel', onAnyWheel, BLOCKING);
  }
  const concerns = (path: EventTarget[]): boolean =>
    path.includes(sheet) ||
    (layer.isTopModal && (layer.plan?.modality === 'emulated' || path[0] === sheet.ownerDocument.body));
  const onAnyWheel = (event: WheelEvent): void => void (concerns(event.composedPath()) && onWheel(event));

  // With the focus on nothing in particular, keys scroll whatever was pressed last.
  let pressed: EventTarget[] = [];
  const onPress = (event: PointerEvent): void => {
    pressed = event.composedPath().includes(sheet) ? event.composedPath() : [];
    limitTo();
  };
  onWindow('pointerdown', onPress, FIRST);
  const onKey = (event: KeyboardEvent): void => {
    const [x, y] = KEYS[event.key] ?? [];
    if (x === undefined || y === undefined || event.defaultPrevented || !context.controller.isShown) return;
    const target = event.composedPath()[0] as HTMLElement;
    const isNowhere = target === sheet || target === sheet.ownerDocument.body;
    const path = isNowhere && pressed.length > 0 ? pressed : event.composedPath();
    if (!concerns(path)) return;
    limitTo(leastShown, AFTERGLOW);
    const isSpace = event.key === ' ';
    const hasOtherUse =
      event.altKey ||
      event.metaKey ||
      event.ctrlKey ||
      (event.shiftKey && !isSpace) ||
      target.matches(`${FIELD}, video, audio${isSpace ? ', button, summary' : ''}`);
    if (!hasOtherUse && isForbidden(path, pushOf(x, event.shiftKey ? -y : y))) event.preventDefault();
  };
  onWindow('keydown', onKey, BLOCKING);

  const wouldDrag = (push: Push, event: TouchEvent): boolean => {
    const path = event.composedPath();
    const { expanded = 0 } = context.status ?? {};
    if (!(event.currentTarget as Element).matches(NO_DRAG) || (path[0] as Element).matches('[type="range"]'))
      return false;
    // Past its expanded position the sheet scrolls only its content.
    const isOpen = positionOf(sheet, axis) > expanded - 1;
    if (isOpen) limitTo(() => expanded);
    return !isHarmless(isOpen ? path : path.filter((each) => each !== sheet), push, expanded);
  };
  // On each such element, since a listener on the sheet would make every touch wait for a busy page.
  const guarded = new WeakSet<Element>();
  const guard = (element: Element): void => {
    for (const each of [element, ...element.querySelectorAll('[data-no-drag]')]) {
      if (guarded.has(each) || !each.hasAttribute('data-no-drag')) continue;
      guarded.add(each);
      stopTouches(each, signal, wouldDrag);
    }
  };
  guard(sheet);
  const observer = new window.MutationObserver((records) => {
    for (const { type, target, addedNodes } of records)
      [...(type === 'attributes' ? [target] : addedNodes)].filter(isElement).forEach(guard);
  });
  observer.observe(sheet, { subtree: true, childList: true, attributeFilter: ['data-no-drag'] });
  signal.addEventListener('abort', () => observer.disconnect());
  context.onStatus(({ driven }) => driven && limitTo());
};
