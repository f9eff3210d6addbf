// What a row with actions does while it is in use. It is a native scroller, so the page runs these rules itself:
// `steerRow` for each input, and `followRow` whenever the row may have moved.
import type { PointerPhase } from '../../protocol.js';
import { isArmed, isAt, offsetFor, restingDistance, type Stops, type SwipeSide, sideAt } from './action-stops.js';

/** What the page has just read of the row. Offsets are those of `action-stops.ts`. */
export interface RowReading {
  readonly offset: number;
  readonly stops: Readonly<Record<SwipeSide, Stops>>;
  readonly isDisplayed: boolean;
}

export interface RowState {
  /** The side that shows. */
  readonly side: SwipeSide | null;
  /** Letting go now would be a full swipe. */
  readonly isArmed: boolean;
  readonly isDisplayed: boolean;
  /** The user's hold on it, which began at the offset `from`. A wheel has the row from its first turn until it is shut. */
  readonly grip?: { readonly by: 'finger' | 'mouse'; readonly from: number } | { readonly by: 'wheel' };
  /** A scroll of ours that has not arrived, and how often it has been asked for again. */
  readonly heading?: { readonly offset: number; readonly retries: number };
  /**
   * The browser's own fling or snap after a finger or a wheel, which can go on unseen and undo a scroll of ours. After a
   * full swipe it is `blocked`: neither it nor a finger can scroll the row. Otherwise it runs `free`, and we repeat our
   * scroll if it moves the row away.
   */
  readonly fling?: 'blocked' | 'free';
}

export type RowInput =
  | { type: 'touch' }
  /** `travel` is the finger's, toward a positive offset. It is undefined if the touch was cancelled. */
  | { type: 'lift'; travel: number | undefined }
  | { type: 'wheel' }
  /** A step of a mouse's drag. `travel` and `velocity` are toward a positive offset. */
  | { type: 'drag'; phase: PointerPhase; travel: number; velocity: number }
  /** A `side` of null closes the row. */
  | { type: 'go'; side: SwipeSide | null; animate: boolean }
  /** The user has turned to something else. */
  | { type: 'leave' }
  /** The list around the row has scrolled this far since the row was last held. */
  | { type: 'list-scroll'; distance: number; listHeight: number }
  | { type: 'scroll-end'; scrolled: boolean }
  /** Its actions or its width have changed, and with them its stops. */
  | { type: 'reshape' };

export interface RowStep {
  readonly row: RowState;
  /** A scroll for the page to make. */
  readonly scroll?: { readonly offset: number; readonly animate: boolean };
}

export const CLOSED_ROW: RowState = { side: null, isArmed: false, isDisplayed: true };

/** Pixels. A list that is still creeping to a halt does not count as scrolled. */
const LIST_SLOP = 24;
/** After this many more smooth scrolls have come to nothing, the row jumps. If that fails too, it stays where it is. */
const SMOOTH_RETRIES = 2;

/** Whether a finger or a mouse is on it. */
export const isHeld = ({ grip }: RowState): boolean => grip !== undefined && grip.by !== 'wheel';

/** Whether it shows actions, and is not on its way back. */
export const isOpen = ({ side, heading }: RowState): boolean => side !== null && heading?.offset !== 0;

/** Snapping would fight a mouse's drag, and a scroll of ours. */
export const maySnap = ({ grip, heading }: RowState): boolean => grip?.by !== 'mouse' && heading === undefined;

/** Whether it can be left to its CSS again. A hidden row cannot, since it has to be shut when it is shown. */
export const isIdle = (row: RowState): boolean =>
  !row.side && !row.grip && !row.heading && !row.fling && row.isDisplayed;

/** We are closing it while the browser's fling may still run. */
const isHeldShut = ({ fling, heading }: RowState): boolean => fling !== undefined && heading?.offset === 0;

/** The browser's snap may outlast our scroll. Ours then counts as arrived only once the row has been still. */
const isContested = (row: RowState): boolean => row.fling === 'free' || isHeldShut(row);

function isFullSwipe(offset: number, { stops }: RowReading): boolean {
  const side = sideAt(offset);
  return side !== null && isArmed(offset, stops[side]);
}

const openOffset = (side: SwipeSide | null, { stops }: RowReading): number =>
  side ? offsetFor(side, stops[side].open) : 0;

function headFor(row: RowState, offset: number, animate: boolean): RowStep {
  const grip = isHeld(row) ? row.grip : undefined;
  return { row: { ...row, grip, heading: { offset, retries: 0 } }, scroll: { offset, animate } };
}

const go = (row: RowState, offset: number, animate: boolean): RowStep =>
  animate && row.heading?.offset === offset ? { row } : headFor(row, offset, animate);

/** Leaves the row to the user and the browser, which ends any scroll of ours. */
const yieldTo = (row: RowState, grip: RowState['grip'], fling?: 'free'): RowStep => ({
  row: { ...row, grip, heading: undefined, fling },
});

/**
 * A full swipe is judged by the finger's travel and finished by us, since on a slow page the browser can have begun to
 * snap before it learns that the row is armed. Anything less is left to the browser.
 */
function lift(held: RowState, travel: number | undefined, reading: RowReading): RowStep {
  const { grip, side } = held;
  if (grip?.by !== 'finger') return { row: held };
  if (!side) return { row: { ...held, grip: undefined } };
  if (!held.isArmed) return { row: { ...held, grip: undefined, fling: 'free' } };
  const row: RowState = { ...held, grip: undefined, fling: 'blocked' };
  if (travel === undefined) return headFor(row, 0, true);
  const offset = grip.from + travel;
  const isMeant = sideAt(offset) === side && isFullSwipe(offset, reading);
  return headFor(row, offsetFor(side, reading.stops[side][isMeant ? 'full' : 'open']), true);
}

function drag(row: RowState, input: RowInput & { type: 'drag' }, reading: RowReading): RowStep {
  const from = row.grip?.by === 'mouse' ? row.grip.from : reading.offset;
  const side = from + input.travel > 0 ? 'start' : 'end';
  const stops = reading.stops[side];
  const offset = offsetFor(side, Math.min(Math.abs(from + input.travel), stops.full));
  if (input.phase === 'move') return { ...yieldTo(row, { by: 'mouse', from }), scroll: { offset, animate: false } };
  const distance = input.phase === 'up' ? restingDistance(offset, input.velocity, stops) : 0;
  return headFor({ ...row, grip: undefined }, offsetFor(side, distance), true);
}

/** A full swipe that the user has let go of still counts. */
function leave(row: RowState, reading: RowReading): RowStep {
  const offset = row.heading?.offset ?? 0;
  return isFullSwipe(offset, reading) ? headFor(row, offset, false) : go(row, 0, true);
}

/** A browser drops a smooth scroll that begins while its own snap is still running. */
function seeThrough(row: RowState, scrolled: boolean, reading: RowReading): RowStep {
  if (!row.heading) return yieldTo(row, row.grip);
  const { offset, retries } = row.heading;
  const isStillThere = isAt(reading.offset, offset) && !scrolled;
  if (isStillThere || retries > SMOOTH_RETRIES) return yieldTo(row, row.grip);
  const heading = { offset, retries: retries + 1 };
  return { row: { ...row, heading }, scroll: { offset, animate: retries < SMOOTH_RETRIES } };
}

/** Left alone, the browser would snap to whatever is nearest now. A full swipe that is under way still counts. */
function reshape(row: RowState, reading: RowReading): RowStep {
  if (isHeld(row) || !row.isDisplayed || !reading.isDisplayed) return { row };
  const side = row.heading ? sideAt(row.heading.offset) : row.side;
  const isFull = side !== null && row.isArmed && row.heading !== undefined && isFullSwipe(row.heading.offset, reading);
  return headFor(row, isFull ? offsetFor(side, reading.stops[side].full) : openOffset(side, reading), false);
}

/** What an input does to the row. Follow it with `followRow`. */
export function steerRow(row: RowState, input: RowInput, reading: RowReading): RowStep {
  switch (input.type) {
    case 'touch':
      // From where it last rested, since on a slow page it has moved on by now.
      return yieldTo(row, { by: 'finger', from: isOpen(row) ? openOffset(row.side, reading) : 0 });
    case 'lift':
      return lift(row, input.travel, reading);
    case 'wheel':
      // WebKitGTK sends wheel events along with a finger's drag.
      return isHeld(row) ? { row } : yieldTo(row, { by: 'wheel' }, 'free');
    case 'drag':
      return drag(row, input, reading);
    case 'go':
      return go(row, openOffset(input.side, reading), input.animate);
    case 'leave':
      return leave(row, reading);
    case 'list-scroll':
      // A virtual list may be about to reuse a row that is off the screen.
      if (input.distance >= input.listHeight) return go(row, 0, false);
      return input.distance > LIST_SLOP ? leave(row, reading) : { row };
    case 'scroll-end':
      return seeThrough(row, input.scrolled, reading);
    case 'reshape':
      return reshape(row, reading);
  }
}

/** Catches up with where the row is. `swiped` is the side whose outermost action a full swipe has just earned. */
export function followRow(before: RowState, reading: RowReading): RowStep & { readonly swiped?: SwipeSide } {
  // A hidden row counts as closed. It could not be scrolled then, and gets its old position back when it is shown.
  const isShownAgain = reading.isDisplayed && !before.isDisplayed && !before.heading;
  const offset = isShownAgain ? 0 : reading.offset;
  const side = isHeldShut(before) && !before.side ? null : sideAt(offset);

  const goal = before.heading?.offset;
  const hasArrived = goal !== undefined && !isContested(before) && isAt(offset, goal);
  const heading = hasArrived ? undefined : before.heading;
  // A finger's fling does not arm the row, since it can overshoot a long way before it snaps back.
  const isMeant = before.grip !== undefined || isFullSwipe(goal ?? 0, reading) || (before.isArmed && !!heading);
  const armed = side !== null && isMeant && isFullSwipe(offset, reading);
  const isComplete = armed && !heading && !isHeld(before) && isAt(Math.abs(offset), reading.stops[side].full);
  // Our scroll has run for many frames by then, and the next swipe must not find the row blocked.
  const isNearlyShut = isHeldShut(before) && side !== null && Math.abs(offset) < reading.stops[side].open;

  const row: RowState = {
    side,
    heading,
    isArmed: armed,
    isDisplayed: reading.isDisplayed,
    grip: before.side && !side && !isHeld(before) ? undefined : before.grip,
    fling: before.fling && ((heading || isComplete) && !isNearlyShut ? before.fling : 'free'),
  };
  if (isComplete) return { ...headFor(row, 0, true), swiped: side };
  if (isShownAgain) return { row, scroll: { offset: 0, animate: false } };
  // The rest of a smooth scroll would go on after snapping is back.
  return hasArrived && offset !== goal ? { row, scroll: { offset: goal, animate: false } } : { row };
}

export interface RowClick {
  /** A `menu` is an action that opens one, and needs its button to stay where it is. */
  readonly on: 'content' | 'action' | 'menu';
  /** A finger or a mouse made it, and not a key or a script. */
  readonly isPressed: boolean;
  /** A popup was open as the press began. */
  readonly hadPopup: boolean;
}

/** An action closes its row. So does a press on the content of an open row, which then does nothing else. */
export function answerClick(row: RowState, click: RowClick): { closes: boolean; isSwallowed: boolean } {
  const isSwallowed = click.on === 'content' && click.isPressed && isOpen(row);
  const wasForPopup = isSwallowed && click.hadPopup;
  return { closes: row.side !== null && click.on !== 'menu' && !wasForPopup, isSwallowed };
}
