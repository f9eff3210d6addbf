import { lengthOf, scaleOf } from './geometry.js';

/** The distance of an edge below where `top: 0` would stick in `scroller`, in the root's pixels. */
export function ruler(root: HTMLElement, scroller: HTMLElement): (element: Element, edge: 'top' | 'bottom') => number {
  const isDocument = scroller === root.ownerDocument.scrollingElement;
  const start = isDocument ? 0 : scroller.getBoundingClientRect().top;
  const inset = isDocument ? 0 : scroller.clientTop + lengthOf(getComputedStyle(scroller).paddingTop);
  const scale = scaleOf(root).y;
  return (element, edge) => (element.getBoundingClientRect()[edge] - start) / scale - inset;
}

type BarPlace = Record<'bottom' | 'height' | 'range' | 'quickReturnRange' | 'contentTop', number>;

/** Where the app bar is for what scrolls under it, as core's `stickLine` takes that. */
export function readBarPlace(root: HTMLElement, scroller: HTMLElement): BarPlace {
  const bar = root.querySelector<HTMLElement>(':scope > [data-scrollwork-header]');
  const content = root.querySelector<HTMLElement>(':scope > [data-scrollwork-content]');
  if (!bar || !content) return { bottom: 0, height: 0, range: 0, quickReturnRange: 0, contentTop: 0 };
  const [range = 0, quickReturnRange = 0] = bar.dataset.scrollworkRanges?.split(' ').map(Number) ?? [];
  const distance = ruler(root, scroller);
  const isInner = content.contains(scroller);
  // An inner list begins where the bar ends once it has left, and what comes before that list moves with the bar.
  return {
    bottom: isInner ? distance(bar, 'bottom') - distance(content, 'top') : distance(bar, 'bottom'),
    height: isInner ? range : bar.offsetHeight,
    range,
    quickReturnRange,
    contentTop: isInner ? range - scroller.scrollTop : distance(content, 'top'),
  };
}
