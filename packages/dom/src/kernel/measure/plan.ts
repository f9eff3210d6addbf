// Taking a float's placement off restyles everything in it, so a measurement reads no more nodes than it has to.
import { findReferenced } from '../../helpers/find-referenced.js';
import { type FoundNode, isCarried } from '../coordinator/find-nodes.js';
import type { Nodes } from '../coordinator/nodes.js';
import type { ViewIds } from '../coordinator/view-ids.js';
import { isInTransition } from './unplace.js';

export interface Plan {
  readonly toRead: readonly FoundNode[];
  /** The elements whose placements and transforms would be in the way. */
  readonly toUnplace: readonly HTMLElement[];
  /** Only floats have changed, and everything else stays as it was last measured. */
  readonly isPartial: boolean;
}

const isPlacedByUs = ({ element, reading }: FoundNode): boolean =>
  reading?.role === 'float' &&
  (reading.defaults?.gravity !== undefined || element.matches('[data-gravity], [data-anchor], [data-keyline]'));

/**
 * The nodes that have `changed`, if they can be measured alone. That holds for floats that the engine has placed before,
 * which take no room, as long as nothing else is measured by them or they by anything else.
 */
function loneFloats(
  found: readonly FoundNode[],
  changed: ReadonlySet<HTMLElement>,
  anchors: readonly HTMLElement[],
): FoundNode[] | undefined {
  const measuredByPlace = [...anchors, ...found.filter(isCarried).map(({ element }) => element)];
  const floats = found.filter(
    (node) =>
      changed.has(node.element) &&
      isPlacedByUs(node) &&
      node.element.matches(':is(dialog, [data-scrollwork-pin]):not([data-anchor])') &&
      !measuredByPlace.some((each) => node.element.contains(each)),
  );
  return floats.length === changed.size && !found.some(({ reading }) => reading?.picks) ? floats : undefined;
}

/** Plans the measurement after some nodes have `changed`. `moved` are the elements that have a track or stick. */
export function planMeasurement(
  { root, found, awake }: Nodes,
  viewIds: ViewIds,
  changed: ReadonlySet<HTMLElement>,
  moved: readonly HTMLElement[],
): Plan {
  const anchors = [...new Set(found.flatMap(({ element }) => findReferenced(root, element, 'data-anchor') ?? []))];
  // Of a float that we place, the engine needs only the size. Of a node outside the sample, only the place can have changed.
  const needsReading = (node: FoundNode): boolean => {
    const { element, reading } = node;
    if (changed.has(element) || !viewIds.hasNode(element)) return true;
    if (!node.isSampled) return false;
    const keepsItsPlacement = isPlacedByUs(node) && !reading?.scrolls && element.hasAttribute('data-scrollwork-pin');
    return !keepsItsPlacement || anchors.some((anchor) => element.contains(anchor));
  };
  const floats = loneFloats(found, changed, anchors);
  const toRead = floats ?? found.filter(needsReading);

  const toUnplace = new Set(moved.filter((each) => floats?.some(({ element }) => element.contains(each)) ?? true));
  // An inline node has no placement, so it is in the way only while it has a track.
  for (const { element, reading } of found) if (reading?.role !== 'inline') toUnplace.delete(element);
  for (const { element, reading } of toRead) if (reading?.role !== 'inline') toUnplace.add(element);
  // Such as a dismissed row whose height is going. Its last reading stands.
  for (const { element } of awake) if (isInTransition(element)) toUnplace.delete(element);
  return { toRead, toUnplace: [...toUnplace], isPartial: floats !== undefined };
}
