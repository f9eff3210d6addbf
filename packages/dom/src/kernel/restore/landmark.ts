// A new history entry may show another screen in the same scroller, or the same list with a dialog over it. Only the
// first starts at the top. A landmark, something near where the user is reading, tells them apart.
import { isDisplayed } from '../../helpers/geometry.js';

/** An element with more children is taken for a list, and one with fewer for a wrapper around the content. */
const FEW = 8;
const MAX_DEPTH = 12;

/** Returns a function that tells whether what is now in view in `content` has gone, or shows other words. */
export function findLandmark(content: HTMLElement, scroller: HTMLElement): () => boolean {
  const share = Math.min(1, (Math.abs(scroller.scrollTop) + scroller.clientHeight / 2) / scroller.scrollHeight);
  let element = content;
  for (let depth = 0; depth < MAX_DEPTH && element.childElementCount > 0; depth++) {
    const { children } = element;
    const isList = children.length > FEW;
    const candidates = isList ? [children[Math.floor(share * (children.length - 1))]] : [...children];
    element = (candidates as HTMLElement[]).reduce((most, each) =>
      each.offsetHeight > most.offsetHeight ? each : most,
    );
    if (isList) break;
  }
  const texts = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let text = texts.nextNode();
  while (text && !text.nodeValue?.trim()) text = texts.nextNode();
  return watchForLoss(new WeakRef(element), text ? new WeakRef(text) : undefined, scroller);
}

/** Weakly, since the landmark may be a row that a virtual list drops. */
function watchForLoss(
  landmark: WeakRef<HTMLElement>,
  text: WeakRef<Node> | undefined,
  scroller: HTMLElement,
): () => boolean {
  const readWords = (): string | null | undefined => (text?.deref()?.isConnected ? text.deref()?.nodeValue : undefined);
  const hasBox = (): boolean => {
    const element = landmark.deref();
    return element !== undefined && isDisplayed(element);
  };
  const [words, hadBox] = [readWords(), hasBox()];
  return () => !scroller.contains(landmark.deref() ?? null) || (hadBox && !hasBox()) || readWords() !== words;
}
