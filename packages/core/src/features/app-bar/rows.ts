import { option } from '../../behavior/option.js';
import type { View } from '../../behavior/view.js';

const FLAGS = [
  'scroll',
  'enterAlways',
  'enterAlwaysCollapsed',
  'exitUntilCollapsed',
  'underCollapsed',
  'snap',
  'noScroll',
] as const;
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

/** Pixels. Sums of the same heights can differ by this much. */
const ROUNDING = 1e-6;

/** With margins. */
export function outerHeight({ box, margin }: View): number {
  return margin.top + box.height + margin.bottom;
}

/** Whether the row has all of `flags`. */
export function has(row: Row, ...flags: ScrollFlag[]): boolean {
  return flags.every((flag) => row.flags.includes(flag));
}

/** The stretch of the bar's way up over which one row leaves. */
export interface Exit {
  /** How far the bar has moved when the row starts to leave. */
  readonly from: number;
  /** How much of the row leaves. */
  readonly distance: number;
  /** How much of the rows above it stays on screen. It leaves beneath that. */
  readonly cover: number;
}

/** Rows leave from the top down. One that stays, whole or collapsed, holds those below, unless they go `underCollapsed`. */
export function exitsOf(rows: readonly Row[]): Exit[] {
  let from = 0;
  let isHeld = false;
  return rows.map((row) => {
    const leaves = has(row, 'scroll') && (!isHeld || has(row, 'underCollapsed'));
    const stops = has(row, 'exitUntilCollapsed');
    const exit = { from, distance: leaves ? row.height - (stops ? row.minHeight : 0) : 0, cover: row.top - from };
    from += exit.distance;
    isHeld ||= stops || !leaves;
    return exit;
  });
}

/** Whether the row leaves beneath another. */
export const goesUnder = ({ distance, cover }: Exit): boolean => distance > 0 && cover > ROUNDING;

/** How far the bar can move up. */
export function totalRange(rows: readonly Row[]): number {
  return exitsOf(rows).reduce((range, { distance }) => range + distance, 0);
}

/** How far the bar comes back before the list scrolls. Android can let this exceed the total, and so overshoots. */
export function quickReturnRange(rows: readonly Row[]): number {
  let range = 0;
  // A row that stays does not keep those above it from returning along with one that has gone under it.
  const moving = exitsOf(rows).some(goesUnder) ? rows.filter((row) => has(row, 'scroll')) : rows;
  for (const row of moving.toReversed()) {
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
  const exits = exitsOf(rows);
  const under = exits.findLastIndex((exit) => goesUnder(exit) && hidden > exit.from);
  const row = rows[under] ?? rows.find(({ top, height }) => hidden <= top + height);
  if (!row || !has(row, 'scroll', 'snap')) return hidden;
  let open = exits[under]?.from ?? row.top;
  let shut = open + row.height;
  const seam = shut - row.minHeight;
  if (has(row, 'exitUntilCollapsed')) shut = seam;
  else if (has(row, 'enterAlways')) [open, shut] = hidden > seam ? [seam, shut] : [open, seam];
  return Math.min(hidden > (open + shut) / 2 ? shut : open, totalRange(rows));
}
