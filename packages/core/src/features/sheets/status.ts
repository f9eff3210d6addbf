// What the stylesheet and the page side are told of a sheet.
import { clamp } from '../../geometry.js';
import type { SheetStatus } from './messages.js';
import { isModal, type SheetChild, type SheetModel } from './model.js';
import { extentAt, extentOf, leastShown, NEAR, nextStop, type Stop, type Travel } from './travel.js';

/** The scroll position of a stop. One that a drag cannot reach is put on the expanded one, where it does no harm. */
const snapAt = (state: Travel, stop: Stop): number =>
  extentAt(state, stop === state.resting || state.stops.includes(stop) ? stop : 'expanded') - state.floor;

const stopBelowModal = (state: SheetModel): Stop | undefined =>
  state.modalFrom === undefined ? undefined : nextStop(state, extentAt(state, state.modalFrom), -1);

/** The extents between which the scrim fades in: on the way to the lowest stop at which the sheet is modal. */
function scrimRange(sheet: SheetChild): { start: number; end: number } | undefined {
  const { state } = sheet;
  if (state.modalFrom === undefined) return isModal(sheet) ? { start: 0, end: leastShown(state) } : undefined;
  return { start: extentAt(state, stopBelowModal(state) ?? 'hidden'), end: extentAt(state, state.modalFrom) };
}

/** The scrim's opacity, if it has one. */
export function scrimOf(sheet: SheetChild): number | undefined {
  const range = scrimRange(sheet);
  return range && clamp((extentOf(sheet) - range.start) / (range.end - range.start || 1), 0, 1);
}

/** To make the page inert restyles all of it, so that waits for the end of a gesture. A sheet that is leaving keeps it so. */
export function blocksPage(sheet: SheetChild): boolean {
  const { state } = sheet;
  const { modalFrom, phase, resting, scrolling } = state;
  if (modalFrom === undefined) return isModal(sheet);
  if (phase === 'hidden') return false;
  if (phase === 'dragging' || scrolling || resting === 'hidden') return state.blocksPage;
  return extentAt(state, resting) > extentAt(state, modalFrom) - NEAR;
}

/** Of the coordinator's height. Nobody reads the page behind a sheet that covers more. */
const MOST_COVERED = 0.75;

/** How much of the page's bottom the sheet covers while the page is in use. */
export function coveredAtRest({ state, parent }: SheetChild): number {
  const isAlwaysModal = state.blocksPage && state.modalFrom === undefined;
  if (state.presentation !== 'bottom' || state.resting === 'hidden' || isAlwaysModal) return 0;
  const extents = state.blocksPage ? [leastShown(state)] : [extentAt(state, state.resting), leastShown(state)];
  return extents.find((extent) => extent <= parent.height * MOST_COVERED) ?? 0;
}

/** For `onMove`. */
export function fadeScrim(sheet: SheetChild): void {
  for (const scrim of sheet.parts.scrim) scrim.opacity = scrimOf(sheet) ?? 1;
}

/** Tells the stylesheet where the runway ends, where native scrolling snaps, and where the shield over the panel is. */
export function styleChrome(sheet: SheetChild): void {
  const { state } = sheet;
  const { extents, floor, size, driven } = state;
  const { x = 0, width = 0 } = sheet.parts.panel[0]?.box ?? {};
  const lengths = {
    runway: size - floor,
    collapsed: snapAt(state, 'collapsed'),
    half: snapAt(state, 'half-expanded'),
    expanded: snapAt(state, 'expanded'),
    extent: extents.expanded,
    start: x,
    width,
  };
  for (const chrome of sheet.parts.chrome) {
    for (const [name, length] of Object.entries(lengths)) chrome.setStyle(`--scrollwork-sheet-${name}`, `${length}px`);
    chrome.setData('scrollwork-driven', driven);
  }
  for (const ruler of sheet.parts.ruler) {
    ruler.parts.point.forEach((point, index) => {
      point.setStyle('--scrollwork-sheet-point', `${snapAt(state, state.points[index] ?? 'expanded')}px`);
    });
  }
  // For its own pseudo-elements. Both ways, since only some browsers' CSS can read an attribute.
  sheet.setData('scrollwork-sheet-runway', String(lengths.runway));
  sheet.setStyle('--scrollwork-sheet-runway', `${lengths.runway}px`);
  sheet.setStyle('--scrollwork-sheet-expanded', `${lengths.expanded}px`);
}

/** How it stands, for its page side. */
export function statusOf(sheet: SheetChild): SheetStatus {
  const { state } = sheet;
  const { request, phase, resting, axis, outward, draggable, driven, scrolling, floor } = state;
  const { x = 0, width = 0 } = sheet.parts.panel[0]?.box ?? {};
  const scrim = scrimRange(sheet);
  return {
    request,
    phase,
    stop: resting,
    resting: snapAt(state, resting),
    presentation: state.presentation,
    axis,
    outward,
    modal: state.blocksPage,
    scrim: scrim && { start: scrim.start - floor, end: scrim.end - floor },
    partlyModal: state.modalFrom !== undefined,
    belowModal: stopBelowModal(state),
    dismissible: state.stops.includes('hidden'),
    draggable,
    runway: state.size - floor,
    least: leastShown(state) - floor,
    expanded: snapAt(state, 'expanded'),
    stops: state.stops.filter((stop) => stop !== 'hidden').map((stop) => snapAt(state, stop)),
    extent: state.extents.expanded,
    start: x,
    width,
    driven,
    scrolling,
  };
}
