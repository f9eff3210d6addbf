import type { ViewId, Viewport } from '@scrollwork/core/shared';
import { dataOf, edgesOf, type Origin, scaleOf, tidy, zoomOf } from '../../helpers/geometry.js';
import { labelOf } from '../../helpers/label.js';
import type { NativeScroller } from '../scroll/native-scroller.js';
import type { Fingerprint } from './fingerprint.js';
import { readLengths } from './read-lengths.js';

/** The media query. */
export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

const queries = new WeakMap<Document, MediaQueryList | undefined>();

function prefersReducedMotion(document: Document): boolean {
  if (!queries.get(document)) queries.set(document, document.defaultView?.matchMedia(REDUCED_MOTION));
  return queries.get(document)?.matches ?? false;
}

/** The top left of the root's padding box. */
export function rootOrigin(root: HTMLElement): Origin {
  const scale = scaleOf(root);
  const { left, top } = root.getBoundingClientRect();
  return { left: left + root.clientLeft * scale.x, top: top + root.clientTop * scale.y, scale };
}

function scrollportTop({ element, isDocument }: NativeScroller): number {
  return isDocument || !element ? 0 : rootOrigin(element).top;
}

/** The top left of the part of the root that shows, which is where behaviors' coordinates start. */
export function viewportOrigin(root: HTMLElement, scroller: NativeScroller): Origin {
  const origin = rootOrigin(root);
  return scroller.kind === 'outer' ? { ...origin, top: Math.max(origin.top, scrollportTop(scroller)) } : origin;
}

const scaleOfScroller = ({ element, isDocument }: NativeScroller): number =>
  isDocument || !element ? 1 : scaleOf(element).y;

/** The scroller's pixels for each of the root's. */
export function scaleIn(root: HTMLElement, scroller: NativeScroller): number {
  const { element, transformed, isDocument } = scroller;
  if (transformed) return scaleOf(root).y / scaleOfScroller(scroller);
  return element ? zoomOf(root) / (isDocument ? 1 : zoomOf(element)) : 1;
}

/** The root, and the part of it that shows in `scroller`. */
export function readViewport(root: HTMLElement, scroller: NativeScroller, scrollerId: ViewId): Viewport {
  const style = getComputedStyle(root);
  const outer = scroller.kind === 'outer' ? scroller.element : undefined;
  const { top, scale } = rootOrigin(root);
  // Client sizes are rounded, which would leave a seam beside whatever fills the root.
  const { width, height } = root.getBoundingClientRect();
  const rootHeight = tidy(height / scale.y - (root.offsetHeight - root.clientHeight));
  const within = scaleIn(root, scroller);
  const lead = outer ? (top - scrollportTop(scroller)) / scaleOfScroller(scroller) / within + scroller.read().y : 0;
  const size = {
    width: tidy(width / scale.x - (root.offsetWidth - root.clientWidth)),
    height: outer ? tidy(outer.clientHeight / within) : rootHeight,
  };
  return {
    ...size,
    label: labelOf(root),
    attributes: { ...dataOf(root), ...readLengths(root, { keylines: 'x' }, size) },
    rootHeight,
    padding: edgesOf(style, 'padding'),
    rtl: style.direction === 'rtl',
    reducedMotion: prefersReducedMotion(root.ownerDocument),
    scroller: scroller.kind,
    scrollerId,
    waited: scroller.waited,
    sticky: scroller.sticky,
    column: style.display === 'flex' && style.flexDirection === 'column' && style.rowGap === 'normal',
    spare:
      root.hasAttribute('data-scrollwork-foothold') ||
      /^(none|normal)$/.test(getComputedStyle(root, '::before').content),
    lead: Math.max(0, Math.round(lead)),
  };
}

/** A viewport is cheap to read. The root's height is left out, since it follows the content and moves nothing. */
export function viewportFingerprint(root: HTMLElement, scroller: NativeScroller, scrollerId: ViewId): Fingerprint {
  const { label, attributes, rootHeight, ...rest } = readViewport(root, scroller, scrollerId);
  return [rest, attributes.keylines];
}
