// The scroller is whatever the page's CSS makes scroll. Computed `overflow` alone does not tell: `overflow-x: hidden`
// turns `overflow-y` to `auto` on elements that simply grow with their content.
import type { ScrollerKind } from '@scrollwork/core/shared';
import { scaleOf } from './read.js';

export interface FoundScroller {
  element: HTMLElement | undefined;
  kind: ScrollerKind;
  sticky: boolean;
  peers?: HTMLElement[];
  spilling?: boolean;
}

/** Half of what the stylesheet's probe adds. */
const UNBOUNDED = 50_000;
const MAX_VISITS = 200;

/** Whether it would stop growing if its content did not. */
function isBounded(element: HTMLElement): boolean {
  const height = element.offsetHeight;
  element.toggleAttribute('data-scrollwork-probe', true);
  const bounded = element.offsetHeight - height < UNBOUNDED;
  element.toggleAttribute('data-scrollwork-probe', false);
  return bounded;
}

function overflowOf(element: HTMLElement): string {
  const { body, documentElement } = element.ownerDocument;
  // The viewport takes over the root element's overflow, or else the body's.
  const passedOn =
    element === documentElement || (element === body && getComputedStyle(documentElement).overflow === 'visible');
  return passedOn ? 'visible' : getComputedStyle(element).overflowY;
}

function scrolls(element: HTMLElement): boolean {
  return (
    /auto|scroll/.test(overflowOf(element)) && (element.scrollHeight > element.clientHeight + 1 || isBounded(element))
  );
}

/** The parent on screen, through slots and shadow roots. */
export function parentOf(element: Element): HTMLElement | undefined {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent as HTMLElement | undefined;
}

/**
 * The outermost scrolling element that takes up `share` of `container`, unlike a code block or a carousel. Those in
 * inert branches, such as a pager's other pages, are its peers.
 */
export function findLists(container: HTMLElement, share: number): { list?: HTMLElement; peers: HTMLElement[] } {
  const fills = (element: HTMLElement): boolean =>
    getComputedStyle(element).display === 'contents' ||
    (element.offsetHeight >= container.scrollHeight * share && element.offsetWidth >= container.clientWidth / 2);
  const lists: HTMLElement[] = [];
  const queue = [container];
  for (const element of queue) {
    if (scrolls(element)) lists.push(element);
    else
      for (const child of [...element.children].slice(0, MAX_VISITS) as HTMLElement[]) {
        if (queue.length < MAX_VISITS && fills(child) && !child.matches('textarea, [data-coordinator]'))
          queue.push(child);
      }
  }
  const isWaiting = (list: HTMLElement): boolean => container.contains(list.closest('[inert]'));
  const list = lists.find((each) => !isWaiting(each));
  return { list, peers: lists.filter(isWaiting) };
}

/** A list in `content`, else the root, else what scrolls around the root. */
export function findScroller(root: HTMLElement, content: HTMLElement | undefined): FoundScroller {
  const bounded = isBounded(root);
  const { list, peers } = content ? findLists(content, bounded ? 0.5 : 0.95) : { peers: [] };
  if (list) return { element: list, peers, kind: 'inner', sticky: false };

  const overflow = overflowOf(root);
  if (bounded && /auto|scroll/.test(overflow)) return { element: root, kind: 'root', sticky: true };
  // Not the root's own overflow, which our minimum height and floats add to.
  const flowing = content ?? root;
  const spills = overflow === 'visible' && flowing.scrollHeight > Math.min(flowing.clientHeight, root.clientHeight) + 1;
  if (bounded && !spills) return { element: undefined, kind: 'inner', sticky: false };

  let sticky = !bounded;
  for (let ancestor = parentOf(root); ancestor; ancestor = parentOf(ancestor)) {
    if (scrolls(ancestor)) return { element: ancestor, kind: 'outer', sticky, spilling: bounded };
    if (!/visible|clip/.test(overflowOf(ancestor))) sticky = false;
  }
  return { element: root.ownerDocument.scrollingElement as HTMLElement, kind: 'outer', sticky, spilling: bounded };
}

/** Whether a transform shifts or scales the root vertically within `scroller`, which `position: sticky` ignores. */
export function isTransformedIn(root: HTMLElement, scroller: HTMLElement | undefined): boolean {
  // WebKit also sticks things in the wrong place when the scroller itself is scaled.
  if (scaleOf(root).y !== 1) return true;
  for (let level: HTMLElement | undefined = root; level && level !== scroller; level = parentOf(level)) {
    const { transform, translate, scale } = getComputedStyle(level);
    const { m22, m42 } = new DOMMatrix(transform);
    const shift = Number.parseFloat(translate.split(' ')[1] ?? '0');
    if (m22 !== 1 || m42 !== 0 || shift !== 0 || !/^(none|1)$/.test(scale)) return true;
  }
  return false;
}

/** What comes before an inner list in the scrolling view. */
export function elementsBefore(list: HTMLElement, content: HTMLElement): HTMLElement[] {
  const before: Element[] = [];
  for (let level: Element | null = list; level && level !== content; level = level.parentElement) {
    const top = level.getBoundingClientRect().top;
    for (let sibling = level.previousElementSibling; sibling; sibling = sibling.previousElementSibling) {
      const { height, bottom } = sibling.getBoundingClientRect();
      if (height > 0 && bottom <= top + 1) before.push(sibling);
    }
  }
  return before as HTMLElement[];
}
