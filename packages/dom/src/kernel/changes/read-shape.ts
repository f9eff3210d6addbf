// A shape is whatever can be read of a node as it stands and would change its measurement. It leaves out all that a
// scroll, a transform or our own placement changes, and is only ever compared with an earlier one.
import type { Reading } from '@scrollwork/core/shared';
import { overflows } from '../../helpers/find-lists.js';
import { isDisplayed, lengthOf, textOf } from '../../helpers/geometry.js';
import type { FoundNode } from '../measure/find-nodes.js';
import type { PartFinder } from '../measure/find-parts.js';
import { readLengths } from '../measure/read-lengths.js';
import type { OwnLengths } from './read-twins.js';

export type Shape = unknown[];

/** Of a part that sticks, it changes with the scroll. */
export const topOf = (element: HTMLElement): number =>
  element.hasAttribute('data-scrollwork-sticks') ? 0 : element.offsetTop;

/** With `sliding`, parts count from the first, since what comes before them is room that the engine gives and takes. */
function askedOf(
  element: HTMLElement,
  style: CSSStyleDeclaration,
  reading: Reading,
  finder: PartFinder,
  sliding = false,
): Shape {
  const parts = Object.values(reading.parts ?? {}).map((part) =>
    finder.shown(element, part).map((each, _, [first]) => {
      // An element that we added changes only as the engine says.
      if (each.hasAttribute('data-scrollwork-chrome')) return finder.idOf(each);
      const own = getComputedStyle(each, part.pseudo);
      const top = topOf(each) - (sliding && first ? first.offsetTop : 0);
      const box = part.pseudo ? [] : [finder.idOf(each), each.offsetLeft, top, each.offsetWidth];
      return [box, own.width, own.height, own.margin, own.minHeight, askedOf(each, own, part, finder)];
    }),
  );
  const lengths = readLengths(element, reading.lengths, { width: innerWidth, height: innerHeight });
  const css = reading.css?.map((name) => style.getPropertyValue(name));
  return [css, lengths, textOf(element, reading), reading.overflow && overflows(element), parts];
}

/** `own` is given for a node whose margins our placement overrides. */
export function nodeShape(
  { element, behavior, reading }: FoundNode,
  own: OwnLengths | undefined,
  finder: PartFinder,
): Shape {
  if (!reading || !isDisplayed(element)) return [behavior];
  const style = getComputedStyle(element);
  const sliding = reading.role === 'float' && reading.scrolls === 'y';
  const shape: Shape = [behavior, style.width, askedOf(element, style, reading, finder, sliding)];
  // Its height is the list's, and none of the engine's business.
  if (reading.role === 'content')
    return [shape, own?.margin, element.offsetLeft, Math.round(element.offsetTop - lengthOf(style.marginTop))];
  shape.push(style.height, lengthOf(style.minHeight));
  if (reading.role === 'float') return shape;
  // A header's margins are its foothold's. The page's own show in where the content is.
  // How far down a list it is belongs to the scene's shape, since one row can push all the others.
  return [shape, reading.role !== 'header' && [style.margin, style.top], element.offsetLeft, element.offsetWidth];
}

/** A child of the root that is no node still pushes the header and the content down. */
export function plainShape(element: HTMLElement): Shape {
  const { position, marginBlock } = getComputedStyle(element);
  return /absolute|fixed/.test(position) || !isDisplayed(element) ? [] : [element.offsetHeight, marginBlock];
}
