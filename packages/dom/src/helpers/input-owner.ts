// Whose is this input? It belongs to the innermost thing that can use it: a dialog, popover or menu, a field, a nested
// scroller, or a library that has claimed it. Only what none of those want is ours.
import type { Axis } from '@scrollwork/core/shared';
import { pathWithin } from './event-path.js';
import { mayScroll, overflows } from './find-lists.js';
import { FIELD } from './focus.js';
import { isInOverlay } from './popups.js';

/** A drag on these selects or slides. */
const DRAGGABLE_FIELD = `:is(${FIELD}):not([type="checkbox"], [type="radio"])`;
/** A drag in these never pulls on the scroller around them, even if they lie in its flow. */
const SELF_CONTAINED = 'dialog, [popover], [role$="dialog"], [role="menu"], [role="slider"], [data-coordinator]';

/**
 * The elements in `container` that an event is for, innermost first. What is drawn under a dialog, popover or menu is not
 * among them, though the event bubbles through it.
 */
export function elementsReachedBy(event: Event, container: HTMLElement): HTMLElement[] {
  const path = pathWithin(event, container);
  const covered = path.findIndex((element) => isInOverlay(element, event));
  return covered < 0 ? path : path.slice(0, covered);
}

/** Whether a mouse that goes down here starts selecting text. */
export function isOnText(target: HTMLElement, { clientX: x, clientY: y }: PointerEvent): boolean {
  const style = getComputedStyle(target);
  if ((style.userSelect ?? style.webkitUserSelect) === 'none' || target.closest('button, a[href]')) return false;
  const range = target.ownerDocument.createRange();
  return [...target.childNodes].some((node) => {
    if (node.nodeType !== Node.TEXT_NODE) return false;
    range.selectNodeContents(node);
    return [...range.getClientRects()].some(
      ({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom,
    );
  });
}

/** The axes along which an ordinary element wants drags for itself. */
export function axesTakenBy(element: HTMLElement, pointerType: string): Record<Axis, boolean> {
  if (pointerType === 'mouse' && element.matches(`${DRAGGABLE_FIELD}, [draggable="true"]`)) return { x: true, y: true };
  const { touchAction, overflowX } = getComputedStyle(element);
  // Maps and sliders say with `touch-action` which drags they handle.
  const handles = (pans: RegExp): boolean => !/auto|manipulation/.test(touchAction) && !pans.test(touchAction);
  const isCarousel = /auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth + 1;
  return {
    x: isCarousel || element.matches('[type="range"], [role="slider"]') || handles(/pan-(x|left|right)/),
    y: handles(/pan-(y|up|down)/),
  };
}

/** Whether a drag down from this press is for the `scroller` of `root`, and not for something in or over it. */
export function isForScroller(press: Event, root: HTMLElement, scroller: HTMLElement | undefined): boolean {
  const takesDrag = (element: HTMLElement): boolean => {
    if (element.contains(scroller ?? null) || element.dataset.scrollworkRole === 'header') return false;
    return (
      element.matches(`${DRAGGABLE_FIELD}, ${SELF_CONTAINED}`) ||
      !/auto|manipulation|pan-(y|up)/.test(getComputedStyle(element).touchAction) ||
      (mayScroll(element) && overflows(element))
    );
  };
  return press.composedPath().includes(root) && !pathWithin(press, root).some(takesDrag);
}

/**
 * Calls `onClaim` once if a script takes the drag that `press` begins. Libraries that sort, draw or pan say so by
 * preventing its moves, often as far out as the document. A prevented `touchmove` is a claim only `ofScroll`, since
 * scroll locks prevent those too, and have no use for the drag.
 */
export function watchForClaim(
  press: UIEvent,
  onClaim: () => void,
  { signal, ofScroll = false }: { signal: AbortSignal; ofScroll?: boolean },
): void {
  const window = press.view ?? (press.target as Node).ownerDocument?.defaultView;
  const watching = new AbortController();
  const last = { passive: true, signal: watching.signal };
  const first = { ...last, capture: true };
  let move: Event | undefined;
  const check = (): void => {
    if (!move?.defaultPrevented) return;
    watching.abort();
    onClaim();
  };
  // A move whose propagation was stopped is looked at when the next event comes.
  const onMove = (event: Event): void => {
    check();
    move = event;
  };
  const onLift = (): void => {
    check();
    watching.abort();
  };
  for (const type of ['pointermove', 'mousemove', ...(ofScroll ? ['touchmove'] : [])]) {
    window?.addEventListener(type, onMove, first);
    window?.addEventListener(type, check, last);
  }
  for (const type of ['pointerup', 'touchend', 'touchcancel']) window?.addEventListener(type, onLift, first);
  signal.addEventListener('abort', () => watching.abort(), last);
}
