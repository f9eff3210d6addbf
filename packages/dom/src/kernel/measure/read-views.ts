import type { Measured, MeasuredNode, Reading, ViewId } from '@scrollwork/core/shared';
import { overflows } from '../../helpers/find-lists.js';
import { boxOf, dataOf, edgesOf, lengthOf, type Origin, originAt, textOf } from '../../helpers/geometry.js';
import { labelOf } from '../../helpers/label.js';
import type { FoundNode } from './find-nodes.js';
import type { PartFinder } from './find-parts.js';
import { readLengths, type Size } from './read-lengths.js';
import type { Target, ViewIds } from './view-ids.js';

const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };
const NO_EDGES = { top: 0, right: 0, bottom: 0, left: 0 };

/** What is inside a node that scrolls by itself is measured as if it had not. */
export function originIn(element: HTMLElement, scale: Origin['scale']): Origin {
  const { left, top } = originAt(element, scale);
  if (!element.dataset.scrollworkScrolls) return { left, top, scale };
  return { left: left - element.scrollLeft * scale.x, top: top - element.scrollTop * scale.y, scale };
}

/** Reads what a behavior asked to know of its element and that element's parts. */
export class ViewReader {
  /** What percentages are of. */
  size: Size = NO_BOX;

  constructor(
    private readonly viewIds: ViewIds,
    private readonly finder: PartFinder,
    private readonly isOurs: (view: ViewId, attribute: string) => boolean,
  ) {}

  /** With `keptParts`, its parts are not read again. */
  readNode(
    { element, behavior, reading, nested }: FoundNode,
    origin: Origin,
    keptParts?: Measured['parts'],
  ): MeasuredNode {
    const node = { elementId: element.id || undefined, tag: element.localName, behavior, nested };
    if (reading && keptParts)
      return { ...this.#read({ element }, { ...reading, parts: {} }, origin), parts: keptParts, ...node };
    if (reading) return { ...this.#read({ element }, reading, origin), ...node };
    return {
      id: this.viewIds.idOf(element),
      label: labelOf(element),
      attributes: {},
      box: NO_BOX,
      margin: NO_EDGES,
      ...node,
    };
  }

  #read(target: Target, reading: Reading, origin: Origin, owner?: ViewId): Measured {
    const { element, pseudo } = target;
    const id = this.viewIds.add({ ...target, options: reading.options }, owner);
    const style = getComputedStyle(element, pseudo);
    const inner = originIn(element, origin.scale);
    const parts = Object.entries(reading.parts ?? {}).map(([name, part]) => {
      const measured = this.finder
        .shown(element, part)
        .map((each) => this.#read({ element: each, pseudo: part.pseudo }, part, inner, id));
      return [name, measured] as const;
    });
    return {
      id,
      label: labelOf(element) + (pseudo ?? ''),
      attributes: pseudo
        ? {}
        : { ...dataOf(element, (name) => this.isOurs(id, name)), ...readLengths(element, reading.lengths, this.size) },
      box: pseudo
        ? { x: 0, y: 0, width: lengthOf(style.width), height: lengthOf(style.height) }
        : boxOf(element, origin),
      margin: edgesOf(style, 'margin'),
      minHeight: style.minHeight.endsWith('px') ? lengthOf(style.minHeight) : undefined,
      css: reading.css && Object.fromEntries(reading.css.map((name) => [name, style.getPropertyValue(name)])),
      text: textOf(element, reading),
      overflows: reading.overflow && overflows(element),
      parts: Object.fromEntries(parts),
    };
  }
}
