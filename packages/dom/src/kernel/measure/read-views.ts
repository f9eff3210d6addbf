import type { Attributes, Measured, MeasuredNode, Reading, ViewId } from '@scrollwork/core/shared';
import { overflows } from '../../helpers/find-lists.js';
import {
  boxOf,
  dataOf,
  edgesOf,
  isDisplayed,
  lengthOf,
  type Origin,
  originAt,
  textOf,
} from '../../helpers/geometry.js';
import { labelOf } from '../../helpers/label.js';
import type { FoundNode } from '../coordinator/find-nodes.js';
import type { Target, ViewIds } from '../coordinator/view-ids.js';
import type { PartFinder } from './find-parts.js';
import { type Fingerprint, restingTop } from './fingerprint.js';
import type { OwnLengths } from './natural-size.js';
import { readLengths, type Size } from './read-lengths.js';

const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };
const NO_EDGES = { top: 0, right: 0, bottom: 0, left: 0 };

/** What is inside a node that scrolls by itself is measured as if it had not. */
export function originIn(element: HTMLElement, scale: Origin['scale']): Origin {
  const { left, top } = originAt(element, scale);
  if (!element.dataset.scrollworkScrolls) return { left, top, scale };
  return { left: left - element.scrollLeft * scale.x, top: top - element.scrollTop * scale.y, scale };
}

/** Whether a behavior reads more of its element than the box and the attributes, both of which observers watch. */
export function readsStyles({ parts = {}, lengths = {}, css = [], text, textOf, overflow }: Reading = {}): boolean {
  return Object.keys({ ...parts, ...lengths }).length + css.length > 0 || Boolean(text || textOf || overflow);
}

/** What a behavior has asked for beside boxes. A measurement and a fingerprint both take it from here. */
function readAsked(
  element: HTMLElement,
  style: CSSStyleDeclaration,
  reading: Reading,
  size: Size,
): Pick<Measured, 'css' | 'text' | 'overflows'> & { lengths: Attributes } {
  return {
    lengths: readLengths(element, reading.lengths, size),
    css: reading.css && Object.fromEntries(reading.css.map((name) => [name, style.getPropertyValue(name)])),
    text: textOf(element, reading),
    overflows: reading.overflow && overflows(element),
  };
}

/** Reads what a behavior asked to know of its element and that element's parts, and gives the fingerprint of the same. */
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
    const id = this.viewIds.idOf(element);
    return { id, label: labelOf(element), attributes: {}, box: NO_BOX, margin: NO_EDGES, ...node };
  }

  /** `own` is given for a node whose margins our placement overrides. */
  nodeFingerprint({ element, behavior, reading }: FoundNode, own: OwnLengths | undefined): Fingerprint {
    if (!reading || !isDisplayed(element)) return [behavior];
    const style = getComputedStyle(element);
    const slides = reading.role === 'float' && reading.scrolls === 'y';
    const common: Fingerprint = [behavior, style.width, this.#insideFingerprint(element, style, reading, slides)];
    // Its height is the list's, and none of the engine's business.
    if (reading.role === 'content') {
      const ours = lengthOf(style.marginTop) + lengthOf(style.getPropertyValue('--scrollwork-y'));
      return [common, own?.margin, element.offsetLeft, Math.round(element.offsetTop - ours)];
    }
    common.push(style.height, lengthOf(style.minHeight));
    if (reading.role === 'float') return common;
    // A header's margins are its foothold's. The page's own show in where the content is.
    // How far down a list a node lies belongs to the fingerprint of sites, since one row can push all the others.
    return [common, reading.role !== 'header' && [style.margin, style.top], element.offsetLeft, element.offsetWidth];
  }

  #read(target: Target, reading: Reading, origin: Origin, owner?: ViewId): Measured {
    const { element, pseudo } = target;
    const id = this.viewIds.add(target, owner);
    const style = getComputedStyle(element, pseudo);
    const inner = originIn(element, origin.scale);
    const parts = Object.entries(reading.parts ?? {}).map(([name, part]) => {
      const measured = this.finder
        .shown(element, part)
        .map((each) => this.#read({ element: each, pseudo: part.pseudo }, part, inner, id));
      return [name, measured] as const;
    });
    const { lengths, ...asked } = readAsked(element, style, reading, this.size);
    return {
      id,
      label: labelOf(element) + (pseudo ?? ''),
      attributes: pseudo ? {} : { ...dataOf(element, (name) => this.isOurs(id, name)), ...lengths },
      box: pseudo
        ? { x: 0, y: 0, width: lengthOf(style.width), height: lengthOf(style.height) }
        : boxOf(element, origin),
      margin: edgesOf(style, 'margin'),
      minHeight: style.minHeight.endsWith('px') ? lengthOf(style.minHeight) : undefined,
      ...asked,
      parts: Object.fromEntries(parts),
    };
  }

  /** If the element `slides`, parts count from the first, since what comes before them is room that the engine gives and takes. */
  #insideFingerprint(element: HTMLElement, style: CSSStyleDeclaration, reading: Reading, slides = false): Fingerprint {
    const parts = Object.values(reading.parts ?? {}).map((part) =>
      this.finder.shown(element, part).map((each, _, [first]) => {
        const id = this.viewIds.idOf(each);
        // An element that we added changes only as the engine says.
        if (each.hasAttribute('data-scrollwork-chrome')) return id;
        const own = getComputedStyle(each, part.pseudo);
        const top = restingTop(each) - (slides && first ? first.offsetTop : 0);
        const box = part.pseudo ? [] : [id, each.offsetLeft, top, each.offsetWidth];
        return [box, own.width, own.height, own.margin, own.minHeight, this.#insideFingerprint(each, own, part)];
      }),
    );
    return [readAsked(element, style, reading, this.size), parts];
  }
}
