// A sheet is a native scroller: runway, then the panel. A finger scrolls it without us. For a mouse, the handle and
// commands it is "lifted": scrolled fully open and moved back by a transform, which can follow any curve.
import type { Child, Timing } from '../../behavior/view.js';
import { type Axis, clamp } from '../../geometry.js';

/** From the least shown to the most. */
export const RESTING_STATES = ['hidden', 'collapsed', 'half-expanded', 'expanded'] as const;
export type RestingState = (typeof RESTING_STATES)[number];
export type SheetState = RestingState | 'dragging' | 'settling';

/** An extent is how many pixels of the panel show. */
export interface Travel {
  phase: SheetState;
  /** Where it rests, last rested, or is settling to. */
  resting: RestingState;
  extents: Record<RestingState, number>;
  /** Where a drag can leave it, from the smallest extent up. */
  stops: RestingState[];
  axis: Axis;
  /** 1 if it closes down or to the right, -1 if to the left. */
  outward: number;
  /** The scroller's size along the axis. */
  size: number;
  draggable: boolean;
  /** The extent at scroll position 0. */
  floor: number;
  lifted: boolean;
  /** How far it is held up to clear the on-screen keyboard. */
  raise: number;
}

export type Sheet = Child<unknown, Travel>;

function pushedOut(sheet: Sheet): number {
  const { axis, outward, raise } = sheet.state;
  return (sheet[axis] + raise) * outward;
}

/** The largest extent. A peek or a half can exceed the expanded one. */
function fullExtent({ extents, stops, resting }: Travel): number {
  return Math.max(...[...stops, resting].map((stop) => extents[stop]));
}

/** How much of the panel shows now, whether it is scrolled or lifted. */
export function extentOf(sheet: Sheet): number {
  return Math.min(fullExtent(sheet.state), sheet.state.floor + sheet.scroll.position) - pushedOut(sheet);
}

function poseFor({ state }: Sheet, extent: number): number {
  return (fullExtent(state) - extent) * state.outward - state.raise;
}

/** Past its largest extent the scroller scrolls the panel's content, by this much. */
export function scrolledInside({ state, scroll }: Sheet): number {
  return Math.max(0, state.floor + scroll.position - fullExtent(state));
}

/** Changes what the largest extent depends on, and keeps the content's place. Follow it with `lift` or `rest`. */
export function reshape(sheet: Sheet, changes: Partial<Travel>): void {
  const inside = scrolledInside(sheet);
  Object.assign(sheet.state, changes);
  sheet.state.floor = fullExtent(sheet.state) + inside - sheet.scroll.position;
}

function scrollToExtent(sheet: Sheet, extent: number): void {
  const { state } = sheet;
  const inside = extent >= fullExtent(state) - 0.5 ? scrolledInside(sheet) : 0;
  const least = state.draggable ? state.extents[state.stops[0] ?? 'hidden'] : extent;
  state.floor = Math.min(least, extent);
  sheet.scrollTo(extent - state.floor + inside);
}

/** Takes the sheet off native scrolling without moving it, to be on its way to `resting`. */
export function lift(sheet: Sheet, resting = sheet.state.resting): void {
  const extent = extentOf(sheet);
  sheet.cancelAnimation();
  reshape(sheet, { resting, lifted: true });
  scrollToExtent(sheet, fullExtent(sheet.state));
  sheet[sheet.state.axis] = poseFor(sheet, extent);
}

/** Moves a lifted sheet, within the range of a drag. */
export function dragTo(sheet: Sheet, extent: number): void {
  const { extents, stops, axis } = sheet.state;
  sheet[axis] = poseFor(sheet, clamp(extent, stops.includes('hidden') ? 0 : extents.collapsed, extents.expanded));
}

/** Lifts the sheet, and animates it to a resting state. */
export function settle(sheet: Sheet, resting: RestingState, timing: Timing): void {
  lift(sheet, resting);
  sheet.state.phase = 'settling';
  sheet.animate({ [sheet.state.axis]: poseFor(sheet, sheet.state.extents[resting]) }, timing);
}

/** Hands the sheet back to native scrolling, at a resting state. */
export function rest(sheet: Sheet, resting: RestingState): void {
  const { state } = sheet;
  sheet.cancelAnimation();
  reshape(sheet, { resting, phase: resting, lifted: false });
  sheet[state.axis] = -state.raise;
  scrollToExtent(sheet, state.extents[resting]);
}

/** Of two that are equally near, the one it already rests in, and otherwise the larger. */
export function nearestStop(sheet: Sheet): RestingState {
  const { stops, resting, extents } = sheet.state;
  const extent = extentOf(sheet);
  const distance = (stop: RestingState): number => Math.abs(extents[stop] - extent);
  return stops.toReversed().reduce((best, stop) => (distance(stop) < distance(best) - 0.5 ? stop : best), resting);
}
