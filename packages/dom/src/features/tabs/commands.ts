import { labelOf, requireElement } from '../../helpers/label.js';
import { contextOf } from '../../kernel/public.js';
import { itemsOf, selectItem } from './items.js';
import { pagerSide, tabsSide } from './page-side.js';

export interface Tabs {
  /** -1 until the first layout, and while there is nothing to select. */
  readonly selectedIndex: number;
  /** Takes an index or the element itself. Animated unless `animate` is false. */
  select(item: number | Element, options?: { animate?: boolean }): void;
}

/** A pager has the commands of tabs, for its pages. */
export type Pager = Tabs;

function commands(element: HTMLElement, behavior: 'tabs' | 'pager', selected: string): Tabs {
  const noun = behavior === 'tabs' ? 'tab' : 'page';
  return {
    get selectedIndex() {
      return itemsOf(element).findIndex((item) => item.matches(selected));
    },
    select(item, { animate = true } = {}) {
      const items = itemsOf(element);
      const index = typeof item === 'number' ? item : items.indexOf(item as HTMLElement);
      if (!items[index]) {
        const name = typeof item === 'object' && item ? labelOf(item) : String(item);
        throw new RangeError(
          `${labelOf(element)} has no ${noun} ${name}. Use one of its children, or an index from 0 to ${items.length - 1}.`,
        );
      }
      const coordinator = contextOf(element, { pageSides: { tabs: tabsSide, pager: pagerSide } });
      selectItem(coordinator, element, { index, animate: Boolean(animate) }, behavior);
    },
  };
}

/** The commands of an element with `data-layout-behavior="tabs"`. */
export function tabs(element: Element | null): Tabs {
  requireElement(element, 'tabs');
  return commands(element, 'tabs', '[data-selected]');
}

/** The commands of an element with `data-layout-behavior="pager"`. */
export function pager(element: Element | null): Pager {
  requireElement(element, 'pager');
  return commands(element, 'pager', '[data-scrollwork-selected]');
}
