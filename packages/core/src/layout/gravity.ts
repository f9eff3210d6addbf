import { type Option, option } from '../behavior/option.js';
import type { Box, Edges } from '../geometry.js';

const GRAVITIES = [
  'top',
  'bottom',
  'left',
  'right',
  'start',
  'end',
  'center',
  'center-horizontal',
  'center-vertical',
  'fill',
  'fill-horizontal',
  'fill-vertical',
] as const;

export type Gravity = (typeof GRAVITIES)[number];

/** Reads a gravity such as `bottom end`. */
export function gravityOption(fallback: readonly Gravity[] = []): Option<readonly Gravity[]> {
  return option.flags(GRAVITIES, fallback);
}

/** 0 is left or top, 1 is right or bottom. Undefined where the gravity leaves that axis out. */
export type Alignment = 0 | 0.5 | 1 | 'fill' | undefined;

// As on Android, a side beats centre, and opposite sides together fill.
function alignment(near: boolean, far: boolean, center: boolean, fill: boolean): Alignment {
  if (fill || (near && far)) return 'fill';
  if (near || far) return near ? 0 : 1;
  return center ? 0.5 : undefined;
}

/** A gravity's alignment on each axis, with start and end made left and right. */
export function resolveGravity(gravity: readonly Gravity[], rtl: boolean): { x: Alignment; y: Alignment } {
  const has = (...names: Gravity[]): boolean => names.some((name) => gravity.includes(name));
  const [leftward, rightward] = rtl ? (['end', 'start'] as const) : (['start', 'end'] as const);
  return {
    x: alignment(
      has('left', leftward),
      has('right', rightward),
      has('center', 'center-horizontal'),
      has('fill', 'fill-horizontal'),
    ),
    y: alignment(has('top'), has('bottom'), has('center', 'center-vertical'), has('fill', 'fill-vertical')),
  };
}

/** What is left of `box` inside `edges`. */
export function inset(box: Box, edges: Edges): Box {
  return {
    x: box.x + edges.left,
    y: box.y + edges.top,
    width: box.width - edges.left - edges.right,
    height: box.height - edges.top - edges.bottom,
  };
}

/** Puts something of `size` inside `area`. An axis that the gravity leaves out goes to the start or the top. */
export function applyGravity(
  gravity: readonly Gravity[],
  size: { readonly width: number; readonly height: number },
  area: Box,
  rtl: boolean,
): Box {
  const { x = rtl ? 1 : 0, y = 0 } = resolveGravity(gravity, rtl);
  return {
    x: x === 'fill' ? area.x : area.x + (area.width - size.width) * x,
    y: y === 'fill' ? area.y : area.y + (area.height - size.height) * y,
    width: x === 'fill' ? Math.max(0, area.width) : size.width,
    height: y === 'fill' ? Math.max(0, area.height) : size.height,
  };
}
