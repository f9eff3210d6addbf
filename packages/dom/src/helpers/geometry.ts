import type { Attributes, Box, Edges, Reading } from '@scrollwork/core/shared';

/** Rectangles arrive as 32-bit floats, whose noise would look like change. */
export const tidy = (length: number): number => Math.round(length * 256) / 256;

/** The pixels of a computed length, and 0 for a keyword. */
export const lengthOf = (css: string): number => Number.parseFloat(css) || 0;

/** A CSS length. Null stays null, which takes a value back. */
export const px = (length: number | null): string | null => (length === null ? null : `${length}px`);

/**
 * A style to write along with the inset of something sticky. Firefox tells its compositor of a new inset only when the
 * element is painted again, so on a page that froze before then it would stick by the old one. This property has the
 * element painted, and draws nothing outside SVG.
 */
export const repaintFor = (inset: number | null): Record<string, string | null> => ({
  'flood-opacity': inset === null ? null : String(0.5 + inset / 100_000),
});

/** The four margins or paddings. */
export function edgesOf(style: CSSStyleDeclaration, property: 'margin' | 'padding'): Edges {
  const side = (name: string): number => lengthOf(style.getPropertyValue(`${property}-${name}`));
  return { top: side('top'), right: side('right'), bottom: side('bottom'), left: side('left') };
}

/** The `data-*` attributes, without the prefix and without our private ones. */
export function dataOf(element: Element, skip?: (name: string) => boolean): Attributes {
  const data: Attributes = {};
  // By name, since going through `attributes` makes a node for each, which the element then keeps.
  for (const name of element.getAttributeNames()) {
    if (name.startsWith('data-') && !name.startsWith('data-scrollwork-') && !skip?.(name))
      data[name.slice(5)] = element.getAttribute(name) ?? '';
  }
  return data;
}

/** The text, if the behavior wants it. */
export function textOf(element: Element, reading: Reading): string | undefined {
  return (reading.textOf ? element.matches(reading.textOf) : reading.text) ? element.textContent : undefined;
}

/** Whether it has a box. */
export function isDisplayed(element: Element): boolean {
  return element.getClientRects().length > 0;
}

/** How much the element's ancestors scale it. */
export function scaleOf(element: HTMLElement): { x: number; y: number } {
  const { width, height } = element.getBoundingClientRect();
  // Offset sizes are rounded.
  const ratio = (drawn: number, laidOut: number): number =>
    Math.abs(drawn - laidOut) < 1 || !drawn || !laidOut ? 1 : drawn / laidOut;
  return { x: ratio(width, element.offsetWidth), y: ratio(height, element.offsetHeight) };
}

/** How much of that is CSS `zoom`, which unlike a transform is part of layout. */
export const zoomOf = (element: Element): number => element.currentCSSZoom ?? 1;

/** A point on the screen and the scale there, against which boxes are measured. */
export interface Origin {
  readonly left: number;
  readonly top: number;
  readonly scale: { readonly x: number; readonly y: number };
}

/** Where the element is drawn, from an origin and in the pixels that apply there. */
export function boxOf(element: Element, { left, top, scale }: Origin): Box {
  const rect = element.getBoundingClientRect();
  return {
    x: tidy((rect.left - left) / scale.x),
    y: tidy((rect.top - top) / scale.y),
    width: tidy(rect.width / scale.x),
    height: tidy(rect.height / scale.y),
  };
}

/** The element's top left. */
export function originAt(element: Element, scale: Origin['scale']): Origin {
  const { left, top } = element.getBoundingClientRect();
  return { left, top, scale };
}
