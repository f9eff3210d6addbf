import { clamp } from '../../geometry.js';
import { isModal, NEAR, type SheetChild, settleTo } from './model.js';
import { type RestingState, rest } from './travel.js';

export type SheetMessage =
  /** `initial` is the state that it opens in. */
  | { type: 'set'; state: RestingState | 'initial'; animate: boolean }
  /** To the next stop that is larger (1) or smaller (-1), or round the visible ones (0). */
  | { type: 'step'; by: number }
  /** How far the focused element has to rise from where it is now to clear the keyboard, and how tall that is. */
  | { type: 'keyboard'; overlap: number; height: number };

function request(sheet: SheetChild, wanted: RestingState, animate: boolean): void {
  const { state } = sheet;
  const target = state.requests[wanted];
  if (!target) {
    const fix = wanted === 'hidden' ? 'Add data-hideable' : `Use ${Object.keys(state.requests).join(' or ')}`;
    sheet.report(`${sheet.label} cannot be ${wanted}. ${fix}.`);
  } else if (!animate || !state.told) {
    Object.assign(state, { draggedFrom: undefined, scrolling: false });
    if (animate && isModal(sheet)) settleTo(sheet, target);
    else rest(sheet, target);
  } else if (target !== state.phase && !(state.lifted && state.phase === 'settling' && target === state.resting)) {
    settleTo(sheet, target);
  }
}

function step(sheet: SheetChild, by: number): void {
  const { stops, resting, extents } = sheet.state;
  const larger = stops.find((stop) => extents[stop] > extents[resting] + NEAR);
  const smaller = stops.findLast((stop) => extents[stop] < extents[resting] - NEAR);
  // With nothing to cycle through, a modal sheet's handle closes it.
  const around =
    larger ??
    stops.find((stop) => stop !== 'hidden' && extents[stop] < extents[resting] - NEAR) ??
    (isModal(sheet) ? smaller : undefined);
  const target = by > 0 ? larger : by < 0 ? smaller : around;
  if (target) settleTo(sheet, target);
}

function clearKeyboard(sheet: SheetChild, overlap: number, height: number): void {
  const { state } = sheet;
  const raise = clamp(state.raise + overlap, 0, height);
  sheet.y += state.raise - raise;
  state.raise = raise;
  if (sheet.animating) settleTo(sheet, state.resting);
}

/** Carries out a message from the page. */
export function command(sheet: SheetChild, message: SheetMessage): void {
  const { initial, axis } = sheet.state;
  if (message.type === 'set') request(sheet, message.state === 'initial' ? initial : message.state, message.animate);
  else if (message.type === 'step') step(sheet, message.by);
  else if (axis === 'y') clearKeyboard(sheet, message.overlap, message.height);
}
