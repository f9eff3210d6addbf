// Where things lie that we do not place: inline nodes, anchors, and the root's plain children.
import type { MeasuredNode, Site, ViewId } from '@scrollwork/core/shared';
import { findReferenced } from '../../helpers/find-referenced.js';
import { boxOf, edgesOf, isDisplayed, lengthOf, type Origin, originAt, scaleOf, tidy } from '../../helpers/geometry.js';
import { labelOf } from '../../helpers/label.js';
import { type FoundNode, isCarried } from '../coordinator/find-nodes.js';
import type { ViewIds } from '../coordinator/view-ids.js';
import type { NativeScroller } from '../scroll/native-scroller.js';
import { SHELVED } from './find-parts.js';
import { type Fingerprint, restingTop } from './fingerprint.js';
import { originIn } from './read-views.js';

export interface Surroundings {
  readonly root: HTMLElement;
  readonly content: HTMLElement | undefined;
  readonly origin: Origin;
  readonly scroller: NativeScroller;
  readonly viewIds: ViewIds;
}

/** `from` is the first element that may be the view which carries it. */
function readSite(element: HTMLElement, from: HTMLElement, { root, origin, scroller, viewIds }: Surroundings): Site {
  let view = from;
  while (view !== root && viewIds.viewsOf(view).length === 0) view = view.parentElement as HTMLElement;
  const box = boxOf(element, view === root ? origin : (view === element ? originAt : originIn)(view, origin.scale));
  const list = scroller.element;
  const scrolls = list !== undefined && list !== element && list.contains(element);
  // Measured as if the list were at its start, with no runway above it.
  if (scrolls && scroller.kind === 'inner') {
    const runway = list.style.getPropertyValue('--scrollwork-runway-start');
    box.x = tidy(box.x + list.scrollLeft);
    box.y = tidy(box.y + list.scrollTop - lengthOf(runway));
  }
  return { within: viewIds.viewsOf(view)[0], scrolls, box };
}

/** Gives each of `nodes` its site or its anchor, and returns the elements that anchors name. Call once all views are read. */
export function readSites(
  found: readonly FoundNode[],
  nodes: MeasuredNode[],
  before: ReadonlyMap<ViewId, MeasuredNode>,
  surroundings: Surroundings,
): HTMLElement[] {
  return found.flatMap(({ element, reading, isSampled }, index) => {
    const node = nodes[index] as MeasuredNode;
    if (!isSampled) node.box = boxOf(element, surroundings.origin);
    if (reading?.role === 'inline') node.site ??= readSite(element, element.parentElement as HTMLElement, surroundings);
    const anchor = findReferenced(surroundings.root, element, 'data-anchor');
    if (!anchor) return [];
    const kept = anchor.parentElement?.closest(`[${SHELVED}]`) && before.get(node.id)?.anchor;
    node.anchor = kept || {
      id: surroundings.viewIds.idOf(anchor),
      label: labelOf(anchor),
      ...readSite(anchor, anchor, surroundings),
    };
    return [anchor];
  });
}

export function sitesFingerprint(found: readonly FoundNode[], surroundings: Surroundings): Fingerprint {
  const { root, viewIds } = surroundings;
  const anchors = new Set(found.flatMap(({ element }) => findReferenced(root, element, 'data-anchor') ?? []));
  return [
    found.map((node) => (isCarried(node) && node.isSampled ? offsetsIn(root, node.element) : [])),
    [...anchors].map((anchor) => [viewIds.idOf(anchor), anchorFingerprint(anchor, surroundings)]),
  ];
}

function offsetsIn(root: HTMLElement, element: HTMLElement): Fingerprint {
  const offsets: number[] = [];
  // Short of the root's children, whose offsets change as they stick.
  for (let level: HTMLElement | null = element; level && level.parentElement !== root; level = level.parentElement)
    offsets.push(level.offsetLeft, restingTop(level));
  return offsets;
}

function anchorFingerprint(anchor: HTMLElement, { root, content, scroller }: Surroundings): Fingerprint {
  if (anchor === content || !content?.contains(anchor))
    return [anchor.offsetWidth, anchor !== content && anchor.offsetHeight, offsetsIn(root, anchor)];
  // By its rectangle, since a virtual list places its rows with transforms.
  const { x, y, width, height } = boxOf(anchor, originAt(content, scaleOf(root)));
  const list = scroller.kind === 'inner' ? scroller.element : undefined;
  return [x, y + (list !== anchor && list?.contains(anchor) ? list.scrollTop : 0), width, height].map(Math.round);
}

function plainChildrenOf(root: HTMLElement, found: readonly FoundNode[]): HTMLElement[] {
  const nodes = new Set(found.map(({ element }) => element));
  // What a page side has added takes no room.
  const isOurs = (child: HTMLElement): boolean => child.hasAttribute('data-scrollwork-chrome');
  return ([...root.children] as HTMLElement[]).filter((child) => !nodes.has(child) && !isOurs(child));
}

/** The root's children that are no nodes, for behaviors that pick their dependencies. Nothing is ever written to them. */
export function readPlainChildren(found: readonly FoundNode[], surroundings: Surroundings): MeasuredNode[] {
  if (!found.some(({ reading }) => reading?.picks && !reading.lazy)) return [];
  const { root, viewIds } = surroundings;
  return plainChildrenOf(root, found)
    .filter(isDisplayed)
    .map((element) => {
      const site = readSite(element, root, surroundings);
      return {
        id: viewIds.idOf(element),
        label: labelOf(element),
        elementId: element.id || undefined,
        tag: element.localName,
        attributes: {},
        margin: edgesOf(getComputedStyle(element), 'margin'),
        box: site.box,
        site,
      };
    });
}

/** Those in the flow count even if no behavior picks them, since they push the header and the content down. */
export function plainChildrenFingerprint(found: readonly FoundNode[], root: HTMLElement): Fingerprint {
  return plainChildrenOf(root, found).flatMap((element) => {
    const style = getComputedStyle(element);
    return /absolute|fixed/.test(style.position) || !isDisplayed(element)
      ? []
      : [element.offsetHeight, style.marginBlock];
  });
}
