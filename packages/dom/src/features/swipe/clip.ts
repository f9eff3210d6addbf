import type { SwipeState } from '@scrollwork/core/features/swipe/shared';
import { isDisplayed } from '../../helpers/geometry.js';
import type { PageSide } from '../../kernel/public.js';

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

/** How many rows each element clips. */
const clipped = new WeakMap<Element, number>();

function count(clipper: HTMLElement, change: number): void {
  const rows = (clipped.get(clipper) ?? 0) + change;
  clipped.set(clipper, rows);
  clipper.toggleAttribute('data-scrollwork-swiping', rows > 0);
}

/** Keeps a row that is on its way out, or gone, from making its list scroll sideways. */
export const clipWhileSwiped: PageSide = (row, page) => {
  let clipper: HTMLElement | undefined;
  // A row that the page takes away says nothing, but loses its size.
  const removal = globalThis.ResizeObserver && new ResizeObserver(() => isDisplayed(row) || release());
  const release = (): void => {
    if (clipper) count(clipper, -1);
    clipper = undefined;
    removal?.disconnect();
  };
  page.on<{ state: SwipeState }>('swipe', ({ state }) => {
    if (state === 'idle') release();
    if (state === 'idle' || clipper || !row.isConnected) return;
    clipper = clipperOf(row, page.root);
    count(clipper, 1);
    removal?.observe(row);
  });
  page.signal.addEventListener('abort', release);
};
