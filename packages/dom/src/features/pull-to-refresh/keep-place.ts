import { FIRST, listenTo } from '../../helpers/listen.js';
import { ancestry } from '../../helpers/popups.js';
import type { CoordinatorContext } from '../../kernel/public.js';

/** Pixels below the bar at which to look for a row, since a heading may be stuck at the first. */
const DEPTHS = [4, 68, 132];

/** Something near the top of what shows that lies in the flow. A virtual list places its rows, and keeps its own place. */
function findAnchor(spinner: HTMLElement, root: HTMLElement): Element | undefined {
  const content = root.querySelector(':scope > [data-scrollwork-content]');
  const { left, top } = spinner.getBoundingClientRect();
  const isInFlow = (element: Element): boolean => {
    const levels = ancestry(element);
    const inside = levels.slice(0, Math.max(0, levels.indexOf(content as Element)));
    const isRow = inside.length > 0 && element.clientHeight < root.ownerDocument.documentElement.clientHeight;
    return isRow && inside.every((each) => /static|relative/.test(getComputedStyle(each).position));
  };
  const scope = root.getRootNode() as Document | ShadowRoot;
  return DEPTHS.flatMap((depth) => scope.elementFromPoint(left - 1, Math.max(0, top) + depth) ?? []).find(isInFlow);
}

/**
 * Until `signal` aborts, rows that come or go above the screen leave those in view where they are. It stands in for the
 * scroll anchoring that other browsers than Safari have.
 */
export function keepPlace(spinner: HTMLElement, page: CoordinatorContext, signal: AbortSignal): void {
  const { root, scroller } = page;
  if (!scroller || 'overflowAnchor' in scroller.style) return;
  let anchor: { element: Element; top: number; position: number } | undefined;
  const note = (): void => {
    // At the top, new rows are to be seen.
    const element = scroller.scrollTop >= 1 && page.scroller === scroller ? findAnchor(spinner, root) : undefined;
    anchor = element && { element, top: element.getBoundingClientRect().top, position: scroller.scrollTop };
  };
  const changes = new MutationObserver(() => {
    // If the position is another, the app has seen to it.
    if (anchor?.element.isConnected && anchor.position === scroller.scrollTop) {
      const pushed = anchor.element.getBoundingClientRect().top - anchor.top;
      if (Math.abs(pushed) >= 1) scroller.scrollBy({ top: pushed, behavior: 'instant' });
    }
    note();
  });
  note();
  changes.observe(scroller.contains(root) ? root : scroller, { childList: true, subtree: true });
  listenTo(root.getRootNode(), signal)('scroll', note, FIRST);
  signal.addEventListener('abort', () => changes.disconnect());
}
