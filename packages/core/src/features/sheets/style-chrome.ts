import { clamp } from '../../geometry.js';
import type { SheetChild } from './model.js';
import { extentAt, extentOf, leastShown, type SheetState, type Stop } from './travel.js';

/** How a sheet stands, for its page side. Positions are scroll positions. */
export interface Stance {
  readonly phase: SheetState;
  /** The room before the panel, so that at a position the panel starts at `runway` less that. */
  readonly runway: number;
  /** The position of the lowest stop at which it shows. It is 0 unless native scrolling can hide the sheet. */
  readonly least: number;
  /** The position at which it rests, last rested, or will. */
  readonly resting: number;
  readonly expanded: number;
  /** The positions of the stops at which it shows. */
  readonly stops: number[];
  /** How much shows when it is expanded. */
  readonly extent: number;
  /** The panel's place across a bottom sheet. */
  readonly start: number;
  readonly width: number;
  readonly lifted: boolean;
  readonly scrolling: boolean;
  /** The scrim's opacity, for a sheet that has no `::backdrop`. */
  readonly scrim?: number;
}

const scrimOf = (sheet: SheetChild): number => clamp(extentOf(sheet) / (leastShown(sheet.state) || 1), 0, 1);

/** The scrim is at its darkest from the lowest stop up. */
export function fadeScrim(sheet: SheetChild): void {
  for (const scrim of sheet.parts.scrim) scrim.opacity = scrimOf(sheet);
}

/** Tells the stylesheet where the runway ends, where native scrolling snaps, and where the shield over the panel is. */
export function styleChrome(sheet: SheetChild): Stance {
  const { state } = sheet;
  const { extents, stops, resting, floor, size, lifted, phase, scrolling } = state;
  const snapAt = (stop: Stop): number =>
    extentAt(state, stop === resting || stops.includes(stop) ? stop : 'expanded') - floor;
  const { x = 0, width = 0 } = sheet.parts.panel[0]?.box ?? {};
  const lengths = {
    runway: size - floor,
    collapsed: snapAt('collapsed'),
    half: snapAt('half-expanded'),
    expanded: snapAt('expanded'),
    extent: extents.expanded,
    start: x,
    width,
  };
  for (const chrome of sheet.parts.chrome) {
    for (const [name, length] of Object.entries(lengths)) chrome.setStyle(`--scrollwork-sheet-${name}`, `${length}px`);
    chrome.setData('scrollwork-lifted', lifted);
  }
  for (const ruler of sheet.parts.ruler) {
    ruler.parts.point.forEach((point, index) => {
      point.setStyle('--scrollwork-sheet-point', `${snapAt(state.points[index] ?? 'expanded')}px`);
    });
  }
  // For its own pseudo-elements and its page side. Both ways, since only some browsers' CSS can read an attribute.
  sheet.setData('scrollwork-sheet-runway', String(lengths.runway));
  sheet.setStyle('--scrollwork-sheet-runway', `${lengths.runway}px`);
  sheet.setStyle('--scrollwork-sheet-expanded', `${lengths.expanded}px`);
  const scrim = sheet.options.modal ? scrimOf(sheet) : undefined;
  return {
    ...lengths,
    least: leastShown(state) - floor,
    resting: snapAt(resting),
    stops: stops.filter((stop) => stop !== 'hidden').map(snapAt),
    phase,
    lifted,
    scrolling,
    scrim,
  };
}
