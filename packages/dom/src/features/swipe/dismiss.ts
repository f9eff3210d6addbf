// The page side of `swipe-dismiss`.
import type { DismissEvents, swipeDismiss } from '@scrollwork/core/features/swipe/shared';
import { holdsFocus, tabStopsIn } from '../../helpers/focus.js';
import { isDisplayed } from '../../helpers/geometry.js';
import type { PageSide } from '../../kernel/public.js';
import type { SwipeEvents } from './types.js';

type DismissSide = PageSide<typeof swipeDismiss, DismissEvents>;

/** Asks the app whether a swipe may take effect. */
export function isSwipeAllowed(row: HTMLElement, detail: SwipeEvents['scrollwork:beforeswipe']['detail']): boolean {
  return row.dispatchEvent(new CustomEvent('scrollwork:beforeswipe', { detail, bubbles: true, cancelable: true }));
}

/** The first tab stop in the nearest sibling that has one, looking after the row and then before it. */
export function tabStopBeside(row: Element): HTMLElement | undefined {
  for (const step of ['nextElementSibling', 'previousElementSibling'] as const) {
    for (let other = row[step]; other; other = other[step]) {
      const [stop] = tabStopsIn(other as HTMLElement);
      if (stop) return stop;
    }
  }
  return undefined;
}

/**
 * The row's parent, or an element further out that has the same sides and clips already. To give a long list a clip
 * of its own makes the browser go through everything in it.
 */
function clipperOf(row: HTMLElement, root: HTMLElement): HTMLElement {
  const parent = row.parentElement ?? root;
  for (let level: HTMLElement | null = parent; level && root.contains(level); level = level.parentElement) {
    if (level.clientWidth > parent.offsetWidth + 1 && isDisplayed(level) && isDisplayed(parent)) break;
    const { overflowX } = getComputedStyle(level);
    if (overflowX !== 'visible') return overflowX === 'clip' ? level : parent;
  }
  return parent;
}

/** Keeps a row that is on its way out, or gone, from making its list scroll sideways. */
const clipWhileSwiped: DismissSide = (row, page) => {
  let clipper: HTMLElement | undefined;
  const render = page.render((patches) => clipper && patches.set(clipper, { 'data-scrollwork-swiping': '' }));
  // A row that the page takes away says nothing, but loses its size. Under jsdom there is no such observer.
  const removal = globalThis.ResizeObserver && new ResizeObserver(() => isDisplayed(row) || release());
  const release = (): void => {
    clipper = undefined;
    render();
    removal?.disconnect();
  };
  page.on('swipe', ({ state }) => {
    if (state === 'idle') release();
    if (state === 'idle' || clipper || !row.isConnected) return;
    clipper = clipperOf(row, page.root);
    render();
    removal?.observe(row);
  });
  page.signal.addEventListener('abort', release);
};

/** Passes the focus from a dismissed row to its neighbour. */
const passFocusOnDismiss: DismissSide = (row, { signal }) => {
  const pass = (event: Event): void => {
    if (event.target === row && holdsFocus(row)) tabStopBeside(row)?.focus({ preventScroll: true });
  };
  // Ahead of the page's own listeners, which may remove the row.
  row.addEventListener('scrollwork:dismiss', pass, { signal, capture: true });
};

/** Lets the app refuse a dismissal. The row starts to leave at once, but is not gone before the answer. */
const askBeforeDismissing: DismissSide = (row, page) => {
  page.introduce({ veto: 'possible' });
  page.on(
    'swipe-question',
    ({ direction }) => page.send(row, { veto: isSwipeAllowed(row, { direction, action: null }) ? 'waived' : 'used' }),
    { private: true },
  );
};

export const swipeDismissSide: DismissSide = (row, page) => {
  clipWhileSwiped(row, page);
  passFocusOnDismiss(row, page);
  askBeforeDismissing(row, page);
};
