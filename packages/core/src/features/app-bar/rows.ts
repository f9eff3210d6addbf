import { option } from '../../behavior/option.js';
import type { View } from '../../behavior/view.js';

const FLAGS = ['scroll', 'enterAlways', 'enterAlwaysCollapsed', 'exitUntilCollapsed', 'snap', 'noScroll'] as const;
export type ScrollFlag = (typeof FLAGS)[number];

/** Reads `data-scroll-flags`. */
export const scrollFlags = option.flags(FLAGS);

export interface Row {
  /** From the top of the first row. */
  readonly top: number;
  /** With margins. */
  readonly height: number;
  /** What is left of it when collapsed. */
  readonly minHeight: number;
  readonly flags: readonly ScrollFlag[];
}

/** With margins. */
export function outerHeight({ box, margin }: View): number {
  return margin.top + box.height + margin.bottom;
}

/** Whether the row has all of `flags`. */
export function has(row: Row, ...flags: ScrollFlag[]): boolean {
  return flags.every((flag) => row.flags.includes(flag));
}

/** How far the bar can move up. */
export function totalRange(rows: readonly Row[]): number {
  let range = 0;
  for (const row of rows) {
    if (!has(row, 'scroll')) break;
    if (has(row, 'exitUntilCollapsed')) return range + row.height - row.minHeight;
    range += row.height;
  }
  return range;
}

/** How far the bar comes back before the list scrolls. Android can let this exceed the total, and so overshoots. */
export function quickReturnRange(rows: readonly Row[]): number {
  let range = 0;
  for (const row of rows.toReversed()) {
    if (!has(row, 'scroll', 'enterAlways')) {
      if (range > 0) break;
    } else if (has(row, 'enterAlwaysCollapsed')) {
      range += row.minHeight;
    } else {
      range += row.height - (has(row, 'exitUntilCollapsed') ? row.minHeight : 0);
    }
  }
  return range;
}

/** Where a bar that has moved up by `hidden` comes to rest. */
export function snapTarget(rows: readonly Row[], hidden: number): number {
  const row = rows.find(({ top, height }) => hidden <= top + height);
  if (!row || !has(row, 'scroll', 'snap')) return hidden;
  let open = row.top;
  let shut = row.top + row.height;
  const seam = shut - row.minHeight;
  if (has(row, 'exitUntilCollapsed')) shut = seam;
  else if (has(row, 'enterAlways')) [open, shut] = hidden > seam ? [seam, shut] : [open, seam];
  return Math.min(hidden > (open + shut) / 2 ? shut : open, totalRange(rows));
}
