import { findReferenced } from '../../helpers/find-referenced.js';
import type { FoundNode } from './find-nodes.js';
import type { ViewIds } from './view-ids.js';

/** So many nodes with one behavior stand for all of them. */
const SAMPLE = 16;

/**
 * Marks all but a sample of a long list's nodes as its crowd. Whatever pushes those along also pushes one of the sample,
 * which is spread evenly and has the last. Their own sizes and attributes are observed.
 */
export function markCrowd(found: readonly FoundNode[]): void {
  const nested = found.filter((node) => node.nested);
  for (const behavior of new Set(nested.map((node) => node.behavior))) {
    const alike = nested.filter((node) => node.behavior === behavior).reverse();
    const { parts = {}, css, lengths = {}, text, textOf, overflow } = alike[0]?.reading ?? {};
    const asksMore = Object.keys({ ...parts, ...lengths }).length > 0 || css?.length || text || textOf || overflow;
    alike.forEach((node, index) => {
      if (index % Math.ceil(alike.length / SAMPLE)) node.crowd = asksMore ? 'styled' : 'boxes';
    });
  }
}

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
