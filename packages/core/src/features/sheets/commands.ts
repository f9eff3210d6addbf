import { clamp } from '../../geometry.js';
import { edgeSwipeOpens } from './edge-swipe.js';
import type { Destination } from './lifecycle.js';
import type { SheetMessage } from './messages.js';
import { adoptFacts, askToHide, isModal, release, type SheetChild, settleTo } from './model.js';
import {
  CATCH,
  dragTo,
  drive,
  extentAt,
  extentOf,
  fullExtent,
  leastScrolled,
  NEAR,
  nearestStop,
  nextStop,
  rest,
  type Stop,
  scrolledInside,
  stateAt,
} from './travel.js';

/** Chromium can end a fling this far short of the top of a long panel. */
const SNAP_SHORTFALL = 2;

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
  const isUnderWay = state.driven ? sheet.animating : state.phase === stateAt(target);
  if (!animate || !(state.told || isModal(sheet))) {
    Object.assign(state, { draggedFrom: undefined, scrolling: false });
    rest(sheet, target);
  } else if (target !== state.resting || !isUnderWay) {
    settleTo(sheet, target);
  }
}

function open(sheet: SheetChild, animate: boolean): void {
  const isLeaving = sheet.state.resting === 'hidden';
  request(sheet, sheet.state.opens, animate);
  // One that opens again before it has slid out starts at the top of its content, as it would have afterwards.
  if (isLeaving && scrolledInside(sheet) > 0) sheet.scrollTo(sheet.scroll.position - scrolledInside(sheet));
}

function restore(sheet: SheetChild, destination: Destination): void {
  const { requests, opens, initial } = sheet.state;
  const isPossible = destination !== 'open' && requests[destination] !== undefined;
  request(sheet, isPossible ? destination : destination === 'hidden' ? initial : opens, false);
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
  if (state.driven || !state.scrolling || sheet.scroll.touching) return;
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
  if (isCaught && state.page?.isCatching) release(sheet, nextStop(state, extentOf(sheet), 1) ?? stop);
  else if (isBetween || stop === 'hidden') release(sheet, stop);
  // It had been sent below the range of a drag, which is shut again now that it has left.
  else if (state.floor < leastScrolled(state)) rest(sheet, stop);
  else Object.assign(state, { phase: stateAt(stop), resting: stop });
  const inside = scrolledInside(sheet);
  if (inside > 0 && inside <= SNAP_SHORTFALL) sheet.scrollTo(sheet.scroll.position - inside);
}

function draw(sheet: SheetChild, extent: number, velocity: number | undefined): void {
  drive(sheet, 'hidden');
  dragTo(sheet, extent);
  Object.assign(sheet.state, { phase: 'dragging', draggedFrom: 0 });
  if (velocity === undefined) return;
  release(sheet, edgeSwipeOpens(extent, velocity, sheet.state.extents.expanded) ? 'expanded' : 'hidden');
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
  if ('request' in message) state.request = message.request ?? state.request;
  switch (message.type) {
    case 'page':
      adoptFacts(sheet, message.facts);
      break;
    case 'set':
      if (message.state === 'open') open(sheet, message.animate);
      else request(sheet, message.state, message.animate);
      break;
    case 'restore':
      restore(sheet, message.state);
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
    case 'reveal':
      reveal(sheet, message.extent, message.inside);
      break;
    case 'draw':
      draw(sheet, message.extent, message.velocity);
  }
}
