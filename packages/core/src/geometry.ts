// Lengths are CSS pixels throughout; x grows to the right and y grows down.

export type Axis = 'x' | 'y';
export type Edge = 'top' | 'right' | 'bottom' | 'left';
export type Edges = Record<Edge, number>;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A box that also knows its far sides. */
export type Rect = Readonly<Box & Edges>;

/** A box with its far sides worked out. */
export function toRect(x: number, y: number, width: number, height: number): Rect {
  return { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height };
}

/** `value`, kept within `min` and `max`. Where they cross, `min` wins. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** The point that lies `fraction` of the way from `from` to `to`. */
export function lerp(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction;
}

/** Whether `position` is in a range, with both its ends. */
export function isWithin({ from, to }: { readonly from: number; readonly to: number }, position: number): boolean {
  return position >= from && position <= to;
}
