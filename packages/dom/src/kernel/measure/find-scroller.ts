// The scroller is whatever the page's CSS makes scroll. Computed `overflow` alone does not tell: `overflow-x: hidden`
// turns `overflow-y` to `auto` on elements that simply grow with their content.
import type { ScrollerKind } from '@scrollwork/core/shared';
import { findLists, mayScroll as letsScroll, overflowOf, overflows } from '../../helpers/find-lists.js';
import { scaleOf, zoomOf } from '../../helpers/geometry.js';
import { awaitsHydration } from '../../helpers/hydration.js';
import type { BoundedElements } from './bounded.js';

export interface FoundScroller {
  element: HTMLElement | undefined;
  kind: ScrollerKind;
  sticky: boolean;
  peers: HTMLElement[];
}

/** The stylesheet hides what the page's own `overflow` is. */
const CLIPPED_BY_US = '[data-scrollwork-clips]:not([data-scrollwork-unclipped])';
/** Of the scrolling view, in a root with a height of its own and in one without. A smaller scroller is a detail. */
const LIST_SHARE = { bounded: 0.5, unbounded: 0.95 };

/** The parent on screen, through slots and shadow roots. */
export function parentOf(element: Element): HTMLElement | undefined {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent as HTMLElement | undefined;
}

/** Which of several lists is in use is for the engine to say, by making the others inert. Until it has, little changes. */
function listsIn(
  content: HTMLElement,
  scrolls: (element: HTMLElement) => boolean,
  present: HTMLElement | undefined,
): { list?: HTMLElement; peers: HTMLElement[] } {
  const { list, peers } = findLists(content, LIST_SHARE.bounded, scrolls);
  if (!list) return { list: peers[0], peers: peers.slice(1) };
  if (!present || !content.contains(present) || list.contains(present) || present.contains(list))
    return { list, peers };
  const withoutNew = findLists(content, LIST_SHARE.bounded, (each) => each !== list && scrolls(each));
  return withoutNew.list === present ? withoutNew : { list, peers };
}

/** A list in `content`, else the root, else what scrolls around the root. It only reads, so it may have to guess. */
export function findScroller(
  root: HTMLElement,
  content: HTMLElement | undefined,
  bounded: BoundedElements,
  present: HTMLElement | undefined,
): FoundScroller {
  // Someone's scroll lock keeps the user from scrolling, but the position stays, and so does all that follows from it.
  const mayScroll = (element: HTMLElement): boolean =>
    letsScroll(element) || (element === present && overflowOf(element) === 'hidden' && overflows(element));
  const scrolls = (element: HTMLElement): boolean => {
    if (!mayScroll(element) || awaitsHydration(element)) return false;
    if (overflows(element)) bounded.note(element);
    return bounded.has(element, true);
  };
  bounded.begin();
  const { list, peers } = content ? listsIn(content, scrolls, present) : { peers: [] };
  const fillsAll = list && content && list.offsetHeight >= content.scrollHeight * LIST_SHARE.unbounded;
  if (list && (list === content || fillsAll || bounded.has(root, true)))
    return { element: list, peers, kind: 'inner', sticky: false };

  if (content && content.offsetTop + content.offsetHeight > root.clientHeight + 1 && mayScroll(root))
    bounded.note(root);
  const isBounded = bounded.has(root, mayScroll(root));
  if (isBounded && mayScroll(root)) return { element: root, peers: [], kind: 'root', sticky: true };
  // Not the root's own overflow, which our minimum height and floats add to.
  const flowing = content ?? root;
  const spills =
    (overflowOf(root) === 'visible' || root.matches(CLIPPED_BY_US)) &&
    flowing.scrollHeight > Math.min(flowing.clientHeight, root.clientHeight) + 1;
  if (isBounded && !spills) return { element: undefined, peers: [], kind: 'inner', sticky: false };

  let sticky = !isBounded;
  for (let ancestor = parentOf(root); ancestor; ancestor = parentOf(ancestor)) {
    if (scrolls(ancestor)) return { element: ancestor, peers: [], kind: 'outer', sticky };
    if (!/visible|clip/.test(overflowOf(ancestor))) sticky = false;
  }
  return { element: root.ownerDocument.scrollingElement as HTMLElement, peers: [], kind: 'outer', sticky };
}

/** Whether a transform shifts or scales the root vertically within `scroller`, which `position: sticky` ignores. */
export function isTransformedIn(root: HTMLElement, scroller: HTMLElement | undefined): boolean {
  // WebKit also sticks things in the wrong place when the scroller itself is scaled.
  if (Math.abs(scaleOf(root).y / zoomOf(root) - 1) > 0.002) return true;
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
