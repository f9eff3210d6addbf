import type { ActiveRow } from './active-row.js';

/** Pixels. A list that is still creeping to a halt does not count as scrolled. */
const SCROLL_SLOP = 24;

/** Closes a row when the user turns to something else, and before a virtual list can reuse it for another item. */
export function closeWhenLeft(row: ActiveRow, root: HTMLElement): void {
  const { element } = row.scroller;
  const { ownerDocument } = element;
  const options = { capture: true, passive: true, signal: row.signal };

  const onElsewhere = (event: Event): void => {
    if (!event.composedPath().includes(element)) row.leave();
  };
  for (const type of ['pointerdown', 'focusin']) ownerDocument.addEventListener(type, onElsewhere, options);

  const tops = new Map<Element | null, number>();
  for (let level = element.parentElement; level; level = level.parentElement) tops.set(level, level.scrollTop);
  const onScroll = ({ target }: Event): void => {
    const list = target === ownerDocument ? ownerDocument.scrollingElement : (target as Element);
    if (!list || !tops.has(list)) return;
    const distance = Math.abs(list.scrollTop - (tops.get(list) ?? 0));
    // The browser scrolls to an action that gets the focus.
    if (row.isHeld || element.querySelector('[data-swipe-actions] :focus-visible')) tops.set(list, list.scrollTop);
    else if (distance >= list.clientHeight) row.close(false);
    else if (distance > SCROLL_SLOP) row.leave();
  };
  for (const target of new Set([ownerDocument, root.getRootNode()]))
    target.addEventListener('scroll', onScroll, options);

  // An element that is moved in the document loses its scroll position without an event.
  const moves = new MutationObserver((records) => {
    if (!records.some(({ removedNodes }) => [...removedNodes].some((node) => node.contains(element)))) return;
    row.close(false);
    row.release();
  });
  // Such as when it is hidden, or shown again.
  const resizes = new ResizeObserver(() => row.follow());
  moves.observe(root, { childList: true, subtree: true });
  resizes.observe(element);
  row.signal.addEventListener('abort', () => {
    moves.disconnect();
    resizes.disconnect();
  });
}
