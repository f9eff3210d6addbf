import { clamp } from '../../geometry.js';
import { askToHide, isModal, release, type SheetChild, settleTo } from './model.js';
import {
  CATCH,
  dragTo,
  extentAt,
  extentOf,
  fullExtent,
  leastScrolled,
  lift,
  NEAR,
  nearestStop,
  nextStop,
  rest,
  type Stop,
  scrolledInside,
  stateAt,
} from './travel.js';

export type SheetMessage =
  /** `open` is wherever it opens, and a number is the index of a snap point. */
  | { type: 'set'; state: Stop | 'open'; animate: boolean }
  /** To the next stop that is larger (1) or smaller (-1), or round the visible ones (0). */
  | { type: 'step'; by: number }
  /** How far the focused element has to rise from where it is now to clear the keyboard, and how tall that is. */
  | { type: 'keyboard'; overlap: number; height: number }
  /** The browser's own `scrollend`, which no finger outlasts. */
  | { type: 'scroll-end' }
  /** The page keeps the present touch from scrolling, so that it drags the sheet as a mouse would. */
  | { type: 'grab' }
  /** Whether a scroll that ends just past a stop goes on to the next. */
  | { type: 'catch'; on: boolean }
  /** Along with a command, the page has scrolled to what shows at this extent, and the content by `inside`. */
  | { type: 'reveal'; extent: number; inside: number }
  /** A swipe from the edge has drawn it out this far. With `velocity`, inward in pixels a second, it has ended. */
  | { type: 'draw'; extent: number; velocity?: number };

/** Chromium can end a fling this far short of the top of a long panel. */
const SNAP_SHORTFALL = 2;
/** Pixels a second. A faster release is a throw, whose direction counts for more than its place. */
export const SIGNIFICANT_VELOCITY = 500;

function request(sheet: SheetChild, wanted: Stop, animate: boolean): void {
  const { state } = sheet;
  const target = state.requests[wanted];
  const isPoint = typeof wanted === 'number';
  if (target === undefined) {
    const fix = wanted === 'hidden' ? 'Add data-hideable' : `Use ${Object.keys(state.requests).join(' or ')}`;
    sheet.report(
      isPoint
        ? `${sheet.label} has no snap point ${wanted}. Count from 0 in data-snap-points, which lists ${state.points.length}.`
        : `${sheet.label} cannot be ${wanted}. ${fix}.`,
    );
    return;
  }
  state.asking = false;
  if (isPoint) state.point = wanted;
  const isUnderWay = state.lifted ? sheet.animating : state.phase === stateAt(target);
  if (!animate || !(state.told || isModal(sheet))) {
    Object.assign(state, { draggedFrom: undefined, scrolling: false });
    rest(sheet, target);
  } else if (target !== state.resting || !isUnderWay) {
    settleTo(sheet, target);
  }
}

function step(sheet: SheetChild, by: number): void {
  const { state } = sheet;
  const extent = extentAt(state, state.resting);
  const larger = nextStop(state, extent, 1);
  const smaller = nextStop(state, extent, -1);
  // With nothing to cycle through, a modal sheet's handle closes it.
  const around =
    larger ??
    state.stops.find((stop) => stop !== 'hidden' && extentAt(state, stop) < extent - NEAR) ??
    (isModal(sheet) ? smaller : undefined);
  const target = by > 0 ? larger : by < 0 ? smaller : around;
  if (target === 'hidden') askToHide(sheet);
  else if (target !== undefined) release(sheet, target);
}

function clearKeyboard(sheet: SheetChild, overlap: number, height: number): void {
  const { state } = sheet;
  const raise = clamp(state.raise + overlap, 0, height);
  sheet.y += state.raise - raise;
  state.raise = raise;
  if (sheet.animating) settleTo(sheet, state.resting);
}

/** Brings a native scroll to rest. Unless it has `surely` ended, it may only have paused. */
export function endScroll(sheet: SheetChild, surely: boolean): void {
  const { state } = sheet;
  if (state.lifted || !state.scrolling || sheet.scroll.touching) return;
  const stop = nearestStop(sheet);
  const past = extentOf(sheet) - extentAt(state, stop);
  const isBetween = Math.abs(past) >= NEAR;
  const isCaught = Math.abs(past - CATCH) < NEAR;
  // The browser snaps once it is let go, so a finger still holds it. iOS tells of none that has caught a fling.
  if (isBetween && !isCaught && !surely) {
    state.phase = 'dragging';
    return;
  }
  state.scrolling = false;
  if (isCaught && state.catching) release(sheet, nextStop(state, extentOf(sheet), 1) ?? stop);
  else if (isBetween || stop === 'hidden') release(sheet, stop);
  // It had been sent below the range of a drag, which is shut again now that it has left.
  else if (state.floor < leastScrolled(state)) rest(sheet, stop);
  else Object.assign(state, { phase: stateAt(stop), resting: stop });
  const inside = scrolledInside(sheet);
  if (inside > 0 && inside <= SNAP_SHORTFALL) sheet.scrollTo(sheet.scroll.position - inside);
}

function draw(sheet: SheetChild, extent: number, velocity: number | undefined): void {
  lift(sheet, 'hidden');
  dragTo(sheet, extent);
  Object.assign(sheet.state, { phase: 'dragging', draggedFrom: 0 });
  if (velocity === undefined) return;
  const isThrown = Math.abs(velocity) > SIGNIFICANT_VELOCITY;
  release(sheet, (isThrown ? velocity > 0 : extent > sheet.state.extents.expanded / 2) ? 'expanded' : 'hidden');
}

function reveal(sheet: SheetChild, extent: number, inside: number): void {
  const { state } = sheet;
  if (state.resting === 'hidden') return;
  if (extent > extentAt(state, state.resting) + NEAR) settleTo(sheet, nextStop(state, extent - CATCH, 1) ?? 'expanded');
  if (inside >= NEAR) sheet.scrollTo(fullExtent(state) - state.floor + inside);
}

/** Carries out a message from the page. */
export function command(sheet: SheetChild, message: SheetMessage): void {
  const { state } = sheet;
  switch (message.type) {
    case 'set':
      request(sheet, message.state === 'open' ? state.opens : message.state, message.animate);
      if (message.state === 'open') sheet.emit('sheet-open');
      break;
    case 'step':
      step(sheet, message.by);
      break;
    case 'keyboard':
      clearKeyboard(sheet, message.overlap, message.height);
      break;
    case 'scroll-end':
      endScroll(sheet, true);
      break;
    case 'grab':
      state.grabbed = true;
      break;
    case 'catch':
      state.catching = message.on;
      break;
    case 'reveal':
      reveal(sheet, message.extent, message.inside);
      break;
    case 'draw':
      draw(sheet, message.extent, message.velocity);
  }
}
