// A sheet is a native scroller: runway, then the panel. A finger scrolls it without us. For a mouse, the handle and
// commands it is "driven": scrolled fully open and moved back by a transform, which can follow any curve.
import type { Child, Pose, Timing } from '../../behavior/view.js';
import { type Axis, clamp, lerp } from '../../geometry.js';
import type { Presentation } from './options.js';

/** From the least shown to the most. */
export const RESTING_STATES = ['hidden', 'collapsed', 'half-expanded', 'expanded'] as const;
export type RestingState = (typeof RESTING_STATES)[number];
export type SheetState = RestingState | 'dragging' | 'settling';
/** A place to rest. A number is the index of a snap point that is neither the lowest nor the highest. */
export type Stop = RestingState | number;

/** The state that the page sees at a stop. */
export const stateAt = (stop: Stop): RestingState => (typeof stop === 'number' ? 'half-expanded' : stop);

/** An extent is how many pixels of the panel show. */
export interface Travel {
  phase: SheetState;
  /** Where it rests, last rested, or is settling to. */
  resting: Stop;
  extents: Record<RestingState, number> & Record<number, number>;
  /** Where a drag can leave it, from the smallest extent up. */
  stops: Stop[];
  /** A `dialog` does not travel. It fades and grows with its extent. */
  presentation: Presentation;
  axis: Axis;
  /** 1 if it closes down or to the right, -1 if to the left. */
  outward: number;
  /** The scroller's size along the axis. */
  size: number;
  /** Whether native scrolling moves it. */
  draggable: boolean;
  /** Whether native scrolling reaches `hidden`. Without a touch screen only wheels and keys scroll, and those must not. */
  scrollsAway: boolean;
  /** The extent at scroll position 0. */
  floor: number;
  driven: boolean;
  /** How far it is held up to clear the on-screen keyboard. */
  raise: number;
}

export type Sheet = Child<unknown, Travel>;

/** How much of the panel shows at a stop. */
export const extentAt = ({ extents }: Travel, stop: Stop): number => extents[stop] ?? 0;

/** The extent of the lowest stop at which it shows. */
export const leastShown = (state: Travel): number =>
  extentAt(state, state.stops.find((stop) => stop !== 'hidden') ?? 'expanded');

/** The least extent that native scrolling reaches. */
export const leastScrolled = (state: Travel): number =>
  state.scrollsAway && state.stops[0] === 'hidden' ? 0 : leastShown(state);

/** How far its pose has moved it toward its edge. */
export function pushedOut(sheet: Sheet): number {
  const { axis, outward, raise } = sheet.state;
  return (sheet[axis] + raise) * outward;
}

/** The largest extent. A peek or a half can exceed the expanded one. */
export function fullExtent(state: Travel): number {
  return Math.max(...[...state.stops, state.resting].map((stop) => extentAt(state, stop)));
}

/** How much of the panel shows now, whether it is scrolled or driven. */
export function extentOf(sheet: Sheet): number {
  if (sheet.state.presentation === 'dialog') return sheet.opacity * fullExtent(sheet.state);
  return Math.min(fullExtent(sheet.state), sheet.state.floor + sheet.scroll.position) - pushedOut(sheet);
}

/** The size of a dialog as it begins to show. */
const LEAST_SCALE = 0.85;

/** The pose in which a driven sheet shows `extent`. */
function poseFor({ state }: Sheet, extent: number): Partial<Pose> {
  const full = fullExtent(state);
  if (state.presentation !== 'dialog') return { [state.axis]: (full - extent) * state.outward - state.raise };
  const scale = lerp(LEAST_SCALE, 1, extent / full);
  return { opacity: extent / full, scaleX: scale, scaleY: scale };
}

/** Past its largest extent the scroller scrolls the panel's content, by this much. */
export function scrolledInside({ state, scroll }: Sheet): number {
  return Math.max(0, state.floor + scroll.position - fullExtent(state));
}

/** Changes what the largest extent depends on, and keeps the content's place. Follow it with `drive` or `rest`. */
export function reshape(sheet: Sheet, changes: Partial<Travel>): void {
  const inside = scrolledInside(sheet);
  Object.assign(sheet.state, changes);
  sheet.state.floor = fullExtent(sheet.state) + inside - sheet.scroll.position;
}

function scrollToExtent(sheet: Sheet, extent: number): void {
  const { state } = sheet;
  const inside = extent >= fullExtent(state) - 0.5 ? scrolledInside(sheet) : 0;
  const least = state.draggable ? leastScrolled(state) : extent;
  state.floor = Math.min(least, extent);
  sheet.scrollTo(extent - state.floor + inside);
  // What sticks in the panel has to know, though the panel has not moved.
  sheet.notifyDependents();
}

/** Takes the sheet off native scrolling without moving it, to be on its way to `resting`. */
export function drive(sheet: Sheet, resting = sheet.state.resting): void {
  const extent = extentOf(sheet);
  sheet.cancelAnimation();
  reshape(sheet, { resting, driven: true });
  scrollToExtent(sheet, fullExtent(sheet.state));
  Object.assign(sheet, poseFor(sheet, extent));
}

/** Moves a driven sheet, within the range of a drag. One that started `from` below that range does not jump into it. */
export function dragTo(sheet: Sheet, extent: number, from = extent): void {
  const { extents, stops } = sheet.state;
  const least = stops.includes('hidden') ? 0 : leastShown(sheet.state);
  Object.assign(sheet, poseFor(sheet, clamp(extent, clamp(from, 0, least), extents.expanded)));
}

/** Takes the sheet off native scrolling, and animates it to a resting state. */
export function settle(sheet: Sheet, resting: Stop, timing: Timing): void {
  drive(sheet, resting);
  sheet.state.phase = 'settling';
  sheet.animate(poseFor(sheet, extentAt(sheet.state, resting)), timing);
}

/** Hands the sheet back to native scrolling, at a resting state. */
export function rest(sheet: Sheet, resting: Stop): void {
  const { state } = sheet;
  sheet.cancelAnimation();
  reshape(sheet, { resting, phase: stateAt(resting), driven: false });
  sheet[state.axis] = -state.raise;
  if (state.presentation === 'dialog') Object.assign(sheet, poseFor(sheet, extentAt(state, resting)));
  scrollToExtent(sheet, extentAt(state, resting));
}

/** Of two that are equally near, the one it already rests in, and otherwise the larger. */
export function nearestStop(sheet: Sheet): Stop {
  const { stops, resting } = sheet.state;
  const distance = (stop: Stop): number => Math.abs(extentAt(sheet.state, stop) - extentOf(sheet));
  return stops.toReversed().reduce((best, stop) => (distance(stop) < distance(best) - 0.5 ? stop : best), resting);
}

/** Pixels a second. A faster release is a throw, whose direction counts for more than its place. */
export const SIGNIFICANT_VELOCITY = 500;

/** Scroll positions lie on device pixels. */
export const NEAR = 1;

/** How far past a stop the page puts a snap point that catches a script's scroll. See `catches.ts` in dom. */
export const CATCH = 2;

/** The first stop above `extent` if `by` is positive, and otherwise the first below it. */
export function nextStop(state: Travel, extent: number, by: number): Stop | undefined {
  const stops = by > 0 ? state.stops : state.stops.toReversed();
  return stops.find((stop) => (extentAt(state, stop) - extent) * Math.sign(by) > NEAR);
}
