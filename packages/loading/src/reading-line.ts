// Decor takes room from the content or gives it back, which would move what the user is reading. The browser's scroll
// anchoring cannot help, since the content is moved in the document, and a scroller's own edge may move too.
import { windowOf } from './elements.js';
import { type Restore, scrollersAround } from './remember.js';

/** Something at a known height in the content, and the element that it is in. */
interface Anchor {
  readonly element: Element;
  /** Where it is on screen now. Undefined if it has lost its box. */
  y(): number | undefined;
}

/** The first of `count` things in a column that ends below `y`. It halves, so that a long list costs no more. */
function firstBelow(y: number, count: number, boxOf: (index: number) => DOMRect): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (boxOf(middle).bottom > y) high = middle;
    else low = middle + 1;
  }
  return low;
}

function letterBox(text: Text, index: number): DOMRect {
  const range = text.ownerDocument.createRange();
  range.setStart(text, Math.min(index, text.length));
  range.setEnd(text, Math.min(index + 1, text.length));
  return range.getBoundingClientRect();
}

const topOf = ({ top, height }: DOMRect): number | undefined => (height > 0 ? top : undefined);

/** The innermost element at `y` or, since text may wrap anew, the first letter of the line there. */
function anchorAt(y: number, element: Element): Anchor {
  const { children, firstChild } = element;
  const child =
    children[firstBelow(y, children.length, (index) => (children[index] as Element).getBoundingClientRect())];
  if (child && !/sticky|fixed/.test(windowOf(child).getComputedStyle(child).position)) return anchorAt(y, child);
  if (children.length > 0 || firstChild?.nodeName !== '#text')
    return { element, y: () => topOf(element.getBoundingClientRect()) };
  const text = firstChild as Text;
  const index = firstBelow(y, text.length - 1, (each) => letterBox(text, each));
  return { element, y: () => topOf(letterBox(text, index)) ?? topOf(element.getBoundingClientRect()) };
}

/** The heights on screen between which a scroller shows its content. */
function viewOf(scroller: Element): { top: number; bottom: number } {
  const isDocument = scroller === scroller.ownerDocument.scrollingElement;
  return isDocument ? { top: 0, bottom: windowOf(scroller).innerHeight } : scroller.getBoundingClientRect();
}

/**
 * Remembers where the line in the middle of the screen is, and returns the function that scrolls it back there. Content
 * that is at its top is left to move, as it has to make room for a header.
 */
export function rememberReadingLine(content: Element, wrapper: Element): Restore | undefined {
  const own = content.getBoundingClientRect();
  if (own.height === 0) return undefined;
  // Around bare content the wrapper has no box.
  const outerBox = (): DOMRect => (wrapper.hasAttribute('data-boxed') ? wrapper : content).getBoundingClientRect();
  const views = scrollersAround(content).map(viewOf);
  const top = Math.max(own.top, ...views.map((view) => view.top));
  const bottom = Math.min(own.bottom, ...views.map((view) => view.bottom));
  // If the user has scrolled past the content, they are reading what comes after it.
  const isPassed = own.bottom <= top;
  const anchor = isPassed ? { element: wrapper, y: () => outerBox().bottom } : anchorAt((top + bottom) / 2, content);
  const was = anchor.y();
  const start = outerBox().top;
  const isStartHidden = views.some((view) => start < view.top) || top > own.top;
  const heights = new Map(scrollersAround(anchor.element).map((each) => [each, each.clientHeight]));

  // A small list in the content moves with the rest. One that fills the content is resized, and has to make up for it.
  const makesUpForIt = (scroller: Element): boolean =>
    scroller.scrollTop !== 0 &&
    (content.contains(scroller)
      ? scroller === content || scroller.clientHeight !== heights.get(scroller)
      : isStartHidden);

  return () => {
    const now = anchor.y();
    if (was === undefined || now === undefined || Math.abs(now - was) < 1) return;
    scrollersAround(anchor.element)
      .find(makesUpForIt)
      ?.scrollBy({ top: now - was, behavior: 'instant' });
  };
}
