import type { Axis } from '@scrollwork/core/shared';
import { FIELD } from '../../helpers/focus.js';

/** A mouse drags on these to select, or to drag them somewhere. */
const MOUSE_DRAGGABLE = `:is(${FIELD}):not([type="checkbox"], [type="radio"]), [draggable="true"]`;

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
  if (pointerType === 'mouse' && element.matches(MOUSE_DRAGGABLE)) return { x: true, y: true };
  const { touchAction, overflowX } = getComputedStyle(element);
  // Maps and sliders say with `touch-action` which drags they handle.
  const handles = (pans: RegExp): boolean => !/auto|manipulation/.test(touchAction) && !pans.test(touchAction);
  const isCarousel = /auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth + 1;
  return {
    x: isCarousel || element.matches('[type="range"], [role="slider"]') || handles(/pan-(x|left|right)/),
    y: handles(/pan-(y|up|down)/),
  };
}
