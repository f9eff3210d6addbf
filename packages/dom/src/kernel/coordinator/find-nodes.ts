import { type BehaviorReading, type Manifest, spelling } from '@scrollwork/core/shared';
import { awaitsHydration } from '../../helpers/hydration.js';

/** A child of the root with any of these is coordinated. The others stay in the flow, untouched. */
export const NODE =
  '[data-layout-behavior], [data-anchor], [data-gravity], [data-keyline], [data-inset-edge], [data-dodge-inset-edges]';
/** Those, and the others that the engine reads on any child or on the root. */
export const LAYOUT_ATTRIBUTE =
  /^data-(layout-behavior|anchor|(anchor-)?gravity|keylines?|inset-edge|dodge-inset-edges|reserve-space)$/;
const NAMED = '[data-layout-behavior]';

export interface FoundNode {
  readonly element: HTMLElement;
  readonly behavior: string | undefined;
  /** Undefined when the engine does not know the behavior, or the element is in the wrong place for it. */
  readonly reading: BehaviorReading | undefined;
  readonly nested: boolean;
  /** False for most nodes of a long list. Only a sample of those is read in full, and stands for the others. */
  readonly isSampled: boolean;
}

const LAYOUT_ONLY: BehaviorReading = { lineage: [], role: 'float' };

function readingOf(behavior: string, manifest: Manifest): BehaviorReading | undefined {
  return Object.hasOwn(manifest, spelling(behavior)) ? manifest[spelling(behavior)] : undefined;
}

/** The behavior that the markup names, wherever the element is. */
export const readingNamedBy = (element: Element, manifest: Manifest): BehaviorReading | undefined =>
  readingOf(element.getAttribute('data-layout-behavior') ?? '', manifest);

/** What `element` is to the coordinator `root`, if anything. */
export function asNode(element: HTMLElement, root: HTMLElement, manifest: Manifest): FoundNode | undefined {
  const nested = element.parentElement !== root;
  let behavior = element.getAttribute('data-layout-behavior') ?? undefined;
  if (nested) {
    if (behavior === undefined || element.parentElement?.closest('[data-coordinator]') !== root) return undefined;
  } else {
    if (awaitsHydration(element)) return undefined;
    behavior ??= Object.values(manifest).findLast(({ defaultFor }) => defaultFor && element.matches(defaultFor))
      ?.lineage[0];
    if (behavior === undefined)
      return element.matches(NODE) ? { element, behavior, reading: LAYOUT_ONLY, nested, isSampled: true } : undefined;
  }
  const named = readingOf(behavior, manifest);
  if (nested && named?.anyDepth && awaitsHydration(element)) return undefined;
  const reading = nested && named?.role !== 'inline' && !named?.anyDepth ? undefined : named;
  return { element, behavior, reading, nested, isSampled: true };
}

/** The elements in or below `scope` that name a behavior which is not lazy. `noteBehavior` gets the first of each name, lazy or not. */
export function eagerIn(
  scope: Element,
  manifest: Manifest,
  noteBehavior: (element: Element, reading: BehaviorReading) => void,
): HTMLElement[] {
  const lazy = new Map<string | null, boolean>([[null, true]]);
  return [scope, ...scope.querySelectorAll(NAMED)].filter((element) => {
    const name = element.getAttribute('data-layout-behavior');
    if (name !== null && !lazy.has(name)) {
      const reading = readingOf(name, manifest);
      if (reading) noteBehavior(element, reading);
      lazy.set(name, reading?.lazy === true);
    }
    return !lazy.get(name);
  }) as HTMLElement[];
}

/** Whether it lies in the content and moves with that, unlike a float at the same depth. */
export const isCarried = ({ nested, reading }: FoundNode): boolean => nested && reading?.role !== 'float';

/** So many nodes with one behavior stand for all of them. */
const SAMPLE_SIZE = 16;

/**
 * Leaves all but a few nodes of a long list out of the sample. Whatever pushes those along also pushes one of the sample,
 * which is spread evenly and has the last. Their own sizes and attributes are observed.
 */
function sample(nodes: readonly FoundNode[]): FoundNode[] {
  const nested = nodes.filter(isCarried);
  const leftOut = new Set<FoundNode>();
  for (const behavior of new Set(nested.map((node) => node.behavior))) {
    const alike = nested.filter((node) => node.behavior === behavior).reverse();
    const step = Math.ceil(alike.length / SAMPLE_SIZE);
    for (const [index, node] of alike.entries()) if (index % step !== 0) leftOut.add(node);
  }
  return nodes.map((node) => (leftOut.has(node) ? { ...node, isSampled: false } : node));
}

/** All but the lazy ones: the root's children in order, then those of `deeper` that are still in it. */
export function findNodes(root: HTMLElement, deeper: readonly HTMLElement[], manifest: Manifest): FoundNode[] {
  const complained = new Set<string | undefined>();
  const elements = new Set([...([...root.children] as HTMLElement[]), ...deeper]);
  const nodes = [...elements].flatMap((element) => {
    const node = element === root ? undefined : asNode(element, root, manifest);
    // A misspelling on a thousand rows is one error.
    if (!node || node.reading?.lazy || (node.nested && !node.reading && complained.has(node.behavior))) return [];
    if (!node.reading) complained.add(node.behavior);
    return node;
  });
  return sample(nodes);
}
