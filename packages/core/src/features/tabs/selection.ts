import { type Option, option } from '../../behavior/option.js';
import type { Child, View } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';

export interface Selection {
  /** -1 while there is nothing to select. */
  index: number;
  /** The selected element, which stays selected when others are added or removed before it. */
  selectedId?: number;
}

export interface SelectMessage {
  index: number;
  animate: boolean;
  /** The page is at that section, or on its way there. */
  following?: boolean;
  /** It comes from a history entry. The app knows nothing of it, and is told even if the element has only just started. */
  restored?: boolean;
}

/** Reads `data-selected-index`. */
export const selectedIndex: Option<number> = option.index(0);

/** Selects the item at `index`, or the nearest that exists. */
export function select(state: Selection, items: readonly View[], index: number): void {
  state.index = items.length > 0 ? clamp(index, 0, items.length - 1) : -1;
  state.selectedId = items[state.index]?.id;
}

/** After a layout. If the selected element is gone, the one that took its place is selected. */
export function reselect(child: Child<{ selectedIndex: Option<number> }, Selection>, items: readonly View[]): void {
  const { state, options } = child;
  const found = items.findIndex(({ id }) => id === state.selectedId);
  const isFirst = state.index < 0 && items.length > 0;
  if (isFirst && options.selectedIndex >= items.length) {
    child.report(
      `${child.label} has data-selected-index="${options.selectedIndex}". Use an index from 0 to ${items.length - 1}.`,
    );
  }
  select(state, items, found >= 0 ? found : isFirst ? options.selectedIndex : state.index);
}
