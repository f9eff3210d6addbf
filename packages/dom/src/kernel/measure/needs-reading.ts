import { findReferenced } from '../../helpers/find-referenced.js';
import type { FoundNode } from './find-nodes.js';
import type { Measurer } from './measurer.js';
import type { ViewIds } from './view-ids.js';

const isPlacedByUs = ({ element, reading }: FoundNode): boolean =>
  reading?.role === 'float' && (reading.hasGravity || element.matches('[data-gravity], [data-anchor], [data-keyline]'));

/**
 * The nodes that have `changed`, if they can be measured alone. That holds for floats that the engine has placed before,
 * which take no room, as long as nothing else is measured by them or they by anything else.
 */
export function loneFloats({ found, anchors }: Measurer, changed: ReadonlySet<HTMLElement>): FoundNode[] | undefined {
  const sited = [...anchors, ...found.flatMap(({ element, nested }) => (nested ? element : []))];
  const floats = found.filter(
    (node) =>
      changed.has(node.element) &&
      isPlacedByUs(node) &&
      node.element.matches(':is(dialog, [data-scrollwork-pin]):not([data-anchor])') &&
      !sited.some((each) => node.element.contains(each)),
  );
  return floats.length === changed.size && !found.some(({ reading }) => reading?.picks) ? floats : undefined;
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
  return found.filter((node) => {
    const { element, reading, crowd } = node;
    if (changed.has(element)) return true;
    if (crowd) return viewIds.viewsOf(element).length === 0;
    const stands = isPlacedByUs(node) && !reading?.scrolls && element.hasAttribute('data-scrollwork-pin');
    return !stands || anchors.some((anchor) => element.contains(anchor));
  });
}
