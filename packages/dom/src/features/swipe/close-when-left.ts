import { hasPopupOver } from '../../helpers/popups.js';
import type { ActiveRow } from './active-row.js';
import { MENU_BUTTON } from './row-scroller.js';

/** Closes a row when the user turns to something else, and before a virtual list can reuse it for another item. */
export function closeWhenLeft(row: ActiveRow, root: HTMLElement): void {
  const { element } = row.scroller;
  const { ownerDocument } = element;
  const options = { capture: true, passive: true, signal: row.signal };

  const onElsewhere = (event: Event): void => {
    if (event.composedPath().includes(element)) return;
    // A press closes only the popup. The focus may have gone to the row's own menu, which a portal has put elsewhere.
    const mayBeForPopup = event.type === 'pointerdown' || element.querySelector(MENU_BUTTON) !== null;
    if (!(row.isOpen && mayBeForPopup && hasPopupOver(element, event))) row.take({ type: 'leave' });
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
    else row.take({ type: 'list-scroll', distance, listHeight: list.clientHeight });
  };
  for (const target of new Set([ownerDocument, root.getRootNode()]))
    target.addEventListener('scroll', onScroll, options);

  // An element that is moved in the document loses its scroll position without an event.
  const moves = new MutationObserver((records) => {
    if (!records.some(({ removedNodes }) => [...removedNodes].some((node) => node.contains(element)))) return;
    row.close(false);
    row.release();
  });
  moves.observe(root, { childList: true, subtree: true });
  row.signal.addEventListener('abort', () => moves.disconnect());
}
