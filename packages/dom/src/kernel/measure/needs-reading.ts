import { findReferenced } from '../../helpers/find-referenced.js';
import type { FoundNode } from './find-nodes.js';
import type { ViewIds } from './view-ids.js';

/**
 * The nodes that a measurement has to lift and read, given those that have `changed`. Of a float that gravity or an anchor
 * places, the engine needs only the size, and to lift a float restyles everything in it. Of a crowd, only the places can
 * have changed.
 */
export function needsReading(
  found: readonly FoundNode[],
  changed: ReadonlySet<HTMLElement>,
  root: HTMLElement,
  viewIds: ViewIds,
): FoundNode[] {
  const anchors = [...new Set(found.map(({ element }) => findReferenced(root, element, 'data-anchor')))];
  return found.filter(({ element, reading, crowd }) => {
    if (changed.has(element)) return true;
    if (crowd) return viewIds.viewsOf(element).length === 0;
    const isPlacedByUs = reading?.hasGravity || element.matches('[data-gravity], [data-anchor], [data-keyline]');
    const stands =
      isPlacedByUs && reading?.role === 'float' && !reading.scrolls && element.hasAttribute('data-scrollwork-pin');
    return !stands || anchors.some((anchor) => element.contains(anchor));
  });
}
