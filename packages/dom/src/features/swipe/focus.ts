import { holdsFocus, tabStopsIn } from '../../helpers/focus.js';

function firstStopBeyond(row: Element, step: 'nextElementSibling' | 'previousElementSibling'): HTMLElement | undefined {
  for (let other = row[step]; other; other = other[step]) {
    const [stop] = tabStopsIn(other as HTMLElement);
    if (stop) return stop;
  }
  return undefined;
}

/** Passes the focus from a dismissed row to its neighbour. One listener serves all rows, which sleep until touched. */
export function passFocusOnDismiss(root: HTMLElement, signal: AbortSignal): void {
  const pass = (event: Event): void => {
    const row = event.target as HTMLElement;
    if (!holdsFocus(row)) return;
    (firstStopBeyond(row, 'nextElementSibling') ?? firstStopBeyond(row, 'previousElementSibling'))?.focus({
      preventScroll: true,
    });
  };
  // Ahead of the page's own listeners, which may remove the row.
  root.addEventListener('scrollwork:dismiss', pass, { signal, capture: true });
}
