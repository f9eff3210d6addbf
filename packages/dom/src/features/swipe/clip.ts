import type { SwipeState } from '@scrollwork/core/shared';
import { MarkSet } from '../../helpers/marks.js';
import { isDisplayed } from '../../helpers/geometry.js';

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
export function clipSwipedRows(root: HTMLElement, signal: AbortSignal): void {
  const marks = new MarkSet();
  const clippers = new Map<Element, HTMLElement>();
  const release = (row: Element): void => {
    clippers.delete(row);
    removals.unobserve(row);
    marks.keepOnly(clippers.values());
  };
  // A row that the page takes away says nothing, but loses its size.
  const removals = new ResizeObserver((entries) => {
    for (const { target } of entries) if (!isDisplayed(target)) release(target);
  });
  const follow = ({ target, detail }: CustomEvent<{ state: SwipeState }>): void => {
    const row = target as HTMLElement;
    if (detail.state === 'idle') release(row);
    if (detail.state === 'idle' || clippers.has(row)) return;
    const clipper = clipperOf(row, root);
    clippers.set(row, clipper);
    removals.observe(row);
    marks.of(clipper).setAttributes({ 'data-scrollwork-swiping': '' });
  };
  root.addEventListener('scrollwork:swipe', follow, { signal, capture: true });
  signal.addEventListener('abort', () => {
    removals.disconnect();
    marks.keepOnly([]);
  });
}
