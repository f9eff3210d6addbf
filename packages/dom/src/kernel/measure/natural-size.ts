// Our placement overrides an element's margins, insets and size, so its computed style no longer tells when the page
// changes them. Taking the placement off to look would cost a layout and a paint. This tells without either.
import { lengthOf } from '../../helpers/geometry.js';
import type { FoundNode } from '../coordinator/find-nodes.js';
import type { Fingerprint } from './fingerprint.js';
import { MEASURING } from './unplace.js';

/** In this namespace a tag matches the page's selectors, but loads nothing and constructs no custom element. */
const INERT_NAMESPACE = 'http://www.w3.org/2000/svg';
const SELECTABLE = /^(id|class|role|type|aria-[\w-]+|data-(?!scrollwork-(pin|shifted)$)[\w-]+)$/;
const LENGTHS = [
  'margin',
  'top',
  'right',
  'bottom',
  'left',
  'width',
  'height',
  'min-height',
  'max-height',
  'translate',
] as const;
/** How far into a float to look. What lies deeper shows in the size of what holds it. */
const MAX_INSIDE = 100;

/** An element's lengths as the page's CSS gives them, before any layout. */
export type OwnLengths = Record<(typeof LENGTHS)[number], string>;

/** Whether our placement overrides its margins. */
export const isOverridden = ({ element, reading }: FoundNode): boolean =>
  reading?.role === 'content' || (reading?.role === 'float' && !reading.scrolls && element.localName !== 'dialog');

/** A copy that is never displayed. It gets the rules that the element gets while it is measured. */
function twinOf(element: HTMLElement): SVGElement {
  const twin = element.ownerDocument.createElementNS(INERT_NAMESPACE, element.localName);
  for (const name of element.getAttributeNames()) {
    if (SELECTABLE.test(name)) twin.setAttribute(name, element.getAttribute(name) ?? '');
  }
  twin.setAttribute(MEASURING, 'natural');
  twin.setAttribute('data-scrollwork-twin', '');
  twin.style.cssText = element.style.cssText;
  twin.style.setProperty('display', 'none', 'important');
  return twin;
}

/** For children of `root`, by twins that are gone again before any other script runs. */
export function readOwnLengths(root: HTMLElement, children: readonly HTMLElement[]): Map<HTMLElement, OwnLengths> {
  const pairs = children.map((element) => [element, root.appendChild(twinOf(element))] as const);
  const lengths = pairs.map(([element, twin]) => {
    const style = getComputedStyle(twin);
    return [element, Object.fromEntries(LENGTHS.map((name) => [name, style.getPropertyValue(name)]))] as const;
  });
  // The last one first. With a rule such as Bootstrap's `legend + *`, Chromium restyles all of the root when a child goes
  // that has a sibling after it.
  for (const [, twin] of pairs.reverse()) twin.remove();
  return new Map(lengths as [HTMLElement, OwnLengths][]);
}

/** A float's own size is pinned, so it is what is in it that shows when it wants another. */
function contentFingerprint(float: HTMLElement, own: OwnLengths): Fingerprint {
  const fits = (size: string, ...insets: string[]): boolean => /auto|content/.test(size) && insets.includes('auto');
  const [fitsWidth, fitsHeight] = [fits(own.width, own.left, own.right), fits(own.height, own.top, own.bottom)];
  if (!fitsWidth && !fitsHeight) return [];
  const range = float.ownerDocument.createRange();
  const queue: Node[] = [float];
  for (const node of queue) {
    for (let child = node.firstChild; child && queue.length < MAX_INSIDE; child = child.nextSibling) queue.push(child);
  }
  const inside = queue.map((node) => {
    if (node.nodeType !== Node.ELEMENT_NODE) {
      range.selectNodeContents(node);
      return fitsWidth ? node.textContent : range.getClientRects().length;
    }
    const element = node as HTMLElement;
    const { font, letterSpacing, textTransform, padding, borderWidth, columnGap, minHeight } =
      getComputedStyle(element);
    const box = node === float ? [] : [fitsWidth && [element.offsetLeft, element.offsetWidth], element.offsetHeight];
    return [box, font, letterSpacing, textTransform, padding, borderWidth, columnGap, lengthOf(minHeight)];
  });
  return [inside, (float.lastElementChild as HTMLElement | null)?.offsetTop];
}

/** All that decides the box which the page's CSS alone would give a float. */
export function naturalSizeFingerprint(float: HTMLElement, root: HTMLElement, own: OwnLengths): Fingerprint {
  const followsRoot =
    /%/.test(own.height + own['min-height'] + own['max-height']) || ![own.top, own.bottom].includes('auto');
  return [own, root.clientWidth, followsRoot && root.clientHeight, contentFingerprint(float, own)];
}
