import type { Attributes, Axis } from '@scrollwork/core/shared';

export type Size = { readonly width: number; readonly height: number };

/** A function such as `calc()`, or a number with a unit that is not plainly pixels. */
const CSS_LENGTH = /[a-z]+\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|[+-]?[\d.]*\d(?:%|(?!px|dp|dip|sp|e[\d+-])[a-z]+)/gi;

/**
 * The most characters in which CSS lengths are looked for. Each one found costs two restyles, and the search is quadratic.
 * A longer value goes to the engine as it is, which takes plain numbers and refuses the rest.
 */
const MAX_TEXT = 1000;

/** Added, since CSS gives 0 for whatever it cannot read. */
const PROOF = 0.001;

/** As CSS computes it on the element, by way of a property that does nothing alone and an animation that never shows. */
function compute(element: Element, length: string): string {
  const animation = element.animate([{ offsetDistance: length, offset: 0 }], 1);
  const { offsetDistance } = getComputedStyle(element);
  animation.cancel();
  return offsetDistance;
}

function toPixels(element: Element, length: string, whole: number): string {
  const sum = `calc(${length} + ${PROOF}px)`;
  if (!CSS.supports('top', sum)) return length;
  // Twice, since a variable can hold a percentage.
  const known = compute(element, sum).replace(/([\d.]+)%/g, (_, percent) => `${(percent * whole) / 100}px`);
  const pixels = Number.parseFloat(compute(element, known));
  return pixels ? String(Math.round((pixels - PROOF) * 100) / 100) : length;
}

/** The attributes named in `lengths`, with CSS lengths as pixels. What CSS cannot read stays, for the engine to refuse. */
export function readLengths(element: Element, lengths: Record<string, Axis> = {}, { width, height }: Size): Attributes {
  const read: Attributes = {};
  for (const [name, axis] of Object.entries(lengths)) {
    const text = element.getAttribute(`data-${name}`);
    if (!text || text.length > MAX_TEXT) continue;
    const pixels = text.replace(CSS_LENGTH, (length) => toPixels(element, length, axis === 'x' ? width : height));
    if (pixels && pixels !== text) read[name] = pixels;
  }
  return read;
}
