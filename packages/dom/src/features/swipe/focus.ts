import { holdsFocus, tabStopsIn } from '../../helpers/focus.js';
import type { PageSide } from '../../kernel/public.js';

/** The first tab stop in the nearest sibling that has one. */
export function firstStopBeyond(
  row: Element,
  step: 'nextElementSibling' | 'previousElementSibling',
): HTMLElement | undefined {
  for (let other = row[step]; other; other = other[step]) {
    const [stop] = tabStopsIn(other as HTMLElement);
    if (stop) return stop;
  }
  return undefined;
}

/** Passes the focus from a dismissed row to its neighbour. */
export const passFocusOnDismiss: PageSide = (row, { signal }) => {
  const pass = (event: Event): void => {
    if (event.target !== row || !holdsFocus(row)) return;
    (firstStopBeyond(row, 'nextElementSibling') ?? firstStopBeyond(row, 'previousElementSibling'))?.focus({
      preventScroll: true,
    });
  };
  // Ahead of the page's own listeners, which may remove the row.
  row.addEventListener('scrollwork:dismiss', pass, { signal, capture: true });
};
