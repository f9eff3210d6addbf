/** Android rounds some positions to whole pixels, where we keep the fraction. */
export const ROUNDING = 1;
const FRACTION = 1e-5;

export function near(what, actual, expected, tolerance = FRACTION) {
  if (!(Math.abs(actual - expected) <= tolerance)) throw new Error(`${what} is ${actual}, expected ${expected}`);
}

export function same(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what} is ${actual}, expected ${expected}`);
}

export function withoutErrors(page) {
  if (page.errors.length > 0) throw new Error(page.errors[0]);
  return page;
}
