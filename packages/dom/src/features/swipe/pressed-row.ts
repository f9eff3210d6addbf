import { elementsReachedBy } from '../../helpers/input-owner.js';
import type { PageContext } from '../../kernel/public.js';

const BEHAVIORS = ['swipe-actions', 'swipe-dismiss'] as const;
export type RowBehavior = (typeof BEHAVIORS)[number];

/** A row that an event is for, with the elements of its path that are inside the row and those that are around it. */
export interface PressedRow {
  readonly row: HTMLElement;
  readonly inside: readonly HTMLElement[];
  readonly around: readonly HTMLElement[];
}

/** The innermost row that swipes, provided that it has this `behavior`. */
export function pressedRow(event: Event, page: PageContext, behavior: RowBehavior): PressedRow | undefined {
  const path = elementsReachedBy(event, page.root);
  const index = path.findIndex(
    (element) => element.hasAttribute('data-layout-behavior') && BEHAVIORS.some((name) => page.has(element, name)),
  );
  const row = path[index];
  return row && page.has(row, behavior)
    ? { row, inside: path.slice(0, index), around: path.slice(index + 1) }
    : undefined;
}
