// The shapes of floats, of what they are anchored to, and of inline nodes' places.
import { findReferenced } from '../../helpers/find-referenced.js';
import { boxOf, lengthOf, originAt, scaleOf } from '../../helpers/geometry.js';
import type { Measurer } from '../measure/measurer.js';
import type { ViewIds } from '../measure/view-ids.js';
import { type Shape, topOf } from './read-shape.js';
import type { OwnLengths } from './read-twins.js';

/** How far into a float to look. What lies deeper shows in the size of what holds it. */
const MAX_INSIDE = 100;

/** A float's own size is pinned, so it is what is in it that shows when it wants another. */
function insideOf(float: HTMLElement, own: OwnLengths): Shape {
  const fits = (size: string, ...insets: string[]): boolean => /auto|content/.test(size) && insets.includes('auto');
  const [width, height] = [fits(own.width, own.left, own.right), fits(own.height, own.top, own.bottom)];
  if (!width && !height) return [];
  const range = float.ownerDocument.createRange();
  const queue: Node[] = [float];
  for (const node of queue) {
    for (let child = node.firstChild; child && queue.length < MAX_INSIDE; child = child.nextSibling) queue.push(child);
  }
  const shapes = queue.map((node) => {
    if (node.nodeType !== Node.ELEMENT_NODE) {
      range.selectNodeContents(node);
      return width ? node.textContent : range.getClientRects().length;
    }
    const element = node as HTMLElement;
    const { font, padding, borderWidth, minHeight } = getComputedStyle(element);
    const box = node === float ? [] : [width && [element.offsetLeft, element.offsetWidth], element.offsetHeight];
    return [box, font, padding, borderWidth, lengthOf(minHeight)];
  });
  return [shapes, (float.lastElementChild as HTMLElement | null)?.offsetTop];
}

function floatShape(float: HTMLElement, root: HTMLElement, own: OwnLengths): Shape {
  const followsRoot =
    /%/.test(own.height + own['min-height'] + own['max-height']) || ![own.top, own.bottom].includes('auto');
  return [own, root.clientWidth, followsRoot && root.clientHeight, insideOf(float, own)];
}

function offsetsIn(root: HTMLElement, element: HTMLElement): Shape {
  const offsets: number[] = [];
  // Short of the root's children, whose offsets change as they stick.
  for (let level: HTMLElement | null = element; level && level.parentElement !== root; level = level.parentElement)
    offsets.push(level.offsetLeft, topOf(level));
  return offsets;
}

/** `list` is the inner list, if there is one. */
function anchorShape(anchor: HTMLElement, root: HTMLElement, content?: HTMLElement, list?: HTMLElement): Shape {
  if (anchor === content || !content?.contains(anchor))
    return [anchor.offsetWidth, anchor !== content && anchor.offsetHeight, offsetsIn(root, anchor)];
  // By its rectangle, since a virtual list places its rows with transforms.
  const { x, y, width, height } = boxOf(anchor, originAt(content, scaleOf(root)));
  return [x, y + (list !== anchor && list?.contains(anchor) ? list.scrollTop : 0), width, height].map(Math.round);
}

/** Where the anchors and the inline nodes lie. Empty if there are none, as it is before this has loaded. */
function sitesShape({ found, content, scroller }: Measurer, root: HTMLElement, viewIds: ViewIds): Shape {
  const list = scroller.kind === 'inner' ? scroller.element : undefined;
  const anchors = new Set(found.map(({ element }) => findReferenced(root, element, 'data-anchor')));
  return [
    ...found.flatMap(({ element, nested, crowd }) => (nested && !crowd ? offsetsIn(root, element) : [])),
    ...[...anchors].flatMap((anchor) =>
      anchor ? [viewIds.idOf(anchor), anchorShape(anchor, root, content, list)] : [],
    ),
  ];
}

/** To measure it would cut the transition short, so it is checked when that ends. */
const isResizing = (float: HTMLElement): boolean =>
  float.hasAttribute('data-scrollwork-resizes') && float.getAnimations().some((each) => 'transitionProperty' in each);

export const FLOAT_SHAPES = { floatShape, sitesShape, isResizing };
