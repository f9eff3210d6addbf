import type { SelectMessage, tabs } from '@scrollwork/core/features/tabs/shared';
import { findReferenced } from '../../helpers/find-referenced.js';
import type { CoordinatorContext } from '../../kernel/public.js';

/** The tabs of a strip or the pages of a pager. */
export function itemsOf(element: HTMLElement): HTMLElement[] {
  return ([...element.children] as HTMLElement[]).filter((child) => getComputedStyle(child).display !== 'none');
}

/** With a pager, it is the pager that selects, and the tabs follow. */
export function selectItem(
  coordinator: CoordinatorContext<typeof tabs>,
  element: HTMLElement,
  message: SelectMessage,
  behavior: 'tabs' | 'pager',
): void {
  const pager = findReferenced(coordinator.root, element, 'data-pager');
  coordinator.send(pager ?? element, message, pager ? 'pager' : behavior);
}
