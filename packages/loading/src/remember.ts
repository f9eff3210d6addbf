// A browser forgets the focus and the selection of what is hidden or moved, and the scroll positions in what is moved.
// These put them back.
import { windowOf } from './elements.js';

/** Puts back what was remembered. */
export type Restore = () => void;

type Offset = readonly [element: Element, left: number, top: number];

const offsetOf = (element: Element): Offset => [element, element.scrollLeft, element.scrollTop];

function scrollBack([element, left, top]: Offset): void {
  // Even a scroll to the same place would stop a fling.
  if (element.scrollLeft !== left || element.scrollTop !== top) element.scrollTo({ left, top, behavior: 'instant' });
}

/** The elements around one on screen, innermost first, through slots and shadow roots. */
function ancestorsOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** The elements around one that scroll it up and down, innermost first. */
export function scrollersAround(element: Element): Element[] {
  const scrolls = (ancestor: Element): boolean =>
    ancestor === element.ownerDocument.scrollingElement ||
    (ancestor.scrollHeight > ancestor.clientHeight &&
      ancestor.localName !== 'body' &&
      /auto|scroll/.test(windowOf(element).getComputedStyle(ancestor).overflowY));
  return ancestorsOf(element).filter(scrolls);
}

/** Remembers every scroller inside an element. It visits all of it, so it is only for what is about to be moved. */
function rememberScrollInside(root: Element): Restore {
  const offsets: Offset[] = [];
  // A hidden view loses its positions too, and they can be read and set only while it shows.
  const revealed = root.querySelectorAll<HTMLElement>('.scrollwork-loading-pane[hidden]');
  const whileShown = (action: () => void): void => {
    for (const pane of revealed) pane.hidden = false;
    action();
    for (const pane of revealed) pane.hidden = true;
  };
  const visit = (element: Element): void => {
    if (element.scrollTop || element.scrollLeft) offsets.push(offsetOf(element));
    element.shadowRoot?.querySelectorAll('*').forEach(visit);
  };
  whileShown(() => [root, ...root.querySelectorAll('*')].forEach(visit));
  return () => offsets[0] && whileShown(() => offsets.forEach(scrollBack));
}

/** Returns the function that tells which of the scrollers around an element have moved since. */
export function watchScrollAround(element: Element): () => Element[] {
  const offsets = ancestorsOf(element).map(offsetOf);
  return () =>
    offsets.flatMap(([each, left, top]) => (Math.hypot(each.scrollLeft - left, each.scrollTop - top) > 1 ? each : []));
}

/**
 * Remembers the scrollers around an element, and puts back all but `except`. If a decor brings or takes the nearest one,
 * its position is handed on.
 */
export function rememberScrollAround(element: Element): (except?: readonly Element[]) => void {
  const ancestors = ancestorsOf(element);
  const offsets = ancestors.map(offsetOf);
  const [nearest] = scrollersAround(element);
  const top = nearest?.scrollTop;
  return (except = []) => {
    for (const offset of offsets) if (!except.includes(offset[0])) scrollBack(offset);
    const [heir] = scrollersAround(element);
    if (top && heir && !(nearest.isConnected && ancestors.includes(heir))) scrollBack([heir, heir.scrollLeft, top]);
  };
}

/** Remembers the focus and the caret, if the focus is inside an element. */
export function rememberFocus(root: Element): Restore | undefined {
  let focused = (root.getRootNode() as Document).activeElement as HTMLElement | null;
  if (!focused || !root.contains(focused)) return;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement as HTMLElement;
  const restoreCaret = focused.isContentEditable ? rememberSelection(focused) : undefined;
  return () => {
    focused.focus({ preventScroll: true });
    restoreCaret?.();
  };
}

/** Remembers the selection, if it starts inside an element. */
function rememberSelection(root: Element): Restore | undefined {
  const selection = root.ownerDocument.getSelection();
  if (!selection || (selection.isCollapsed && !(root as HTMLElement).isContentEditable)) return;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  if (!anchorNode || !focusNode || !root.contains(anchorNode)) return;
  return () => {
    try {
      selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    } catch {
      // The text has become shorter since, so there is no such selection any more.
    }
  };
}

/**
 * Rearranges the nodes under `root`, among which is `inner`, without the user losing their place. Only what is in
 * `moving` may be moved.
 */
export function keepingPlace(root: Element, inner: Element, rearrange: () => void, moving = [root]): void {
  // Read first and restored last, since showing a hidden view for a moment can scroll the page.
  const restoreAround = rememberScrollAround(inner);
  const restores = [rememberFocus(root), rememberSelection(root), ...moving.map(rememberScrollInside), restoreAround];
  try {
    rearrange();
  } finally {
    for (const restore of restores) restore?.();
  }
}
