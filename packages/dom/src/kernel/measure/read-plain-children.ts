import type { MeasuredNode } from '@scrollwork/core/shared';
import { edgesOf, isDisplayed } from '../../helpers/geometry.js';
import { labelOf } from '../../helpers/label.js';
import type { FoundNode } from './find-nodes.js';
import { readSite, type Surroundings } from './read-sites.js';

/** The root's children that are no nodes, for behaviors that pick their dependencies. Nothing is ever written to them. */
export function readPlainChildren(found: readonly FoundNode[], surroundings: Surroundings): MeasuredNode[] {
  if (!found.some(({ reading }) => reading?.picks && !reading.lazy)) return [];
  const { root, viewIds } = surroundings;
  const nodes = new Set(found.map(({ element }) => element));
  const plain = ([...root.children] as HTMLElement[]).filter((child) => !nodes.has(child) && isDisplayed(child));
  return plain.map((element) => {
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
