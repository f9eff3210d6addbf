// The bar always moves as a whole. So while rows leave beneath one that stays, that one moves down in the bar.
import type { Child, View } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';
import { hasOwnScrollport } from './collapsing-row.js';
import { type Exit, goesUnder, type Row } from './rows.js';

type Bar = Child<unknown, { rows: Row[]; exits: Exit[] }>;

/** The part of its way over which a row fades, if nothing can hide it. */
const FADE = 0.5;

/** What has to be read of the bar's CSS to tell whether it is see-through. */
export const BACKGROUND = ['background-color', 'background-image'] as const;

/** A computed colour names its alpha only if that is less than 1. */
const isSeeThrough = ({ css }: View): boolean =>
  css['background-image'] === 'none' && /^rgba|\//.test(css['background-color'] ?? '');

/** How much of the rows above stays over this one as it leaves. */
export const coverOf = (exit: Exit | undefined): number => (exit && goesUnder(exit) ? exit.cover : 0);

/** How far the bar has moved when a row stops. Undefined unless it stays on screen while others leave beneath it. */
export function stopOf({ state: { rows, exits } }: Bar, index: number): number | undefined {
  const [row, exit] = [rows[index], exits[index]];
  const staysOver = row && exit && exit.distance < row.height && index < exits.findLastIndex(goesUnder);
  return staysOver ? exit.from + exit.distance : undefined;
}

/** Lays a row over those that leave beneath it, and has `position: sticky` keep it there if the bar itself sticks. */
export function stackRow(bar: Bar, row: View, index: number): void {
  const stop = stopOf(bar, index);
  const level = bar.state.exits.findLastIndex(goesUnder) + 1 - index;
  const sticks = stop !== undefined && bar.parent.scroller !== 'inner' && !hasOwnScrollport(bar);
  row.setStyle('z-index', level > 0 ? String(level) : undefined);
  row.setData('scrollwork-stays', stop === undefined ? undefined : isSeeThrough(bar) ? 'clear' : 'opaque');
  row.stickAt = sticks ? row.box.y - stop : undefined;
}

/** Poses a row in a bar that has moved up by `hidden`. */
export function poseRow(bar: Bar, row: View, index: number, hidden: number): void {
  const exit = bar.state.exits[index];
  const fades = exit && goesUnder(exit) && stopOf(bar, index) === undefined && isSeeThrough(bar);
  row.y = Math.max(0, hidden - (stopOf(bar, index) ?? Infinity));
  row.opacity = fades ? 1 - clamp((hidden - exit.from) / (exit.distance * FADE), 0, 1) : 1;
}
