import { labelOf } from '../../helpers/label.js';
import type { RootCoordinator } from './coordinator.js';

/** By root. */
export const coordinators = new WeakMap<Element, RootCoordinator>();

/** The coordinator that `element` is inside. */
export function coordinatorAround(element: HTMLElement): RootCoordinator {
  for (let root = element.parentElement; root; root = root.parentElement) {
    const coordinator = coordinators.get(root);
    if (coordinator) return coordinator;
  }
  const fix = element.closest('[data-scrollwork-scroller]')
    ? 'If another copy of Scrollwork coordinates its parent, import both from the same one.'
    : 'Call coordinate() on its parent first.';
  throw new Error(`${labelOf(element)} is not inside a coordinator. ${fix}`);
}

/** The coordinator that `element` is the root of, or else is inside. */
export function coordinatorOf(element: HTMLElement): RootCoordinator {
  return coordinators.get(element) ?? coordinatorAround(element);
}
