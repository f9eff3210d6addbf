// A browser gives a whole gesture to one scroller. So while a sheet is not fully open, a list in it with a scroller of
// its own lends its range to the sheet, and follows the sheet's position. One touch then opens the one and scrolls the
// other. The page runs these rules, since the list has to follow in the frame in which the sheet has moved.

/** Of the panel's height. A smaller scroller is a detail in the content. */
export const LIST_SHARE = 0.4;
/** In heights of the list, below what shows. A finger goes no further. */
const REACH = 1.5;
/** Each costs a layer. */
const MOST_ROWS = 100;

/** Positions are the sheet's, except for `from`. */
export interface Loan {
  /** Where the list stood. */
  readonly from: number;
  /** Where the sheet is fully open, and the list's range begins. */
  readonly start: number;
  readonly length: number;
  /** Where the panel stays meanwhile, from the sheet's top. */
  readonly panelTop: number;
}

/** A taller panel is scrolled by the sheet itself, and has no list to look for. */
export const canHoldList = (panelHeight: number, sheetHeight: number): boolean => panelHeight <= sheetHeight + 1;

/** What is left of the list's range, put after the sheet's own. */
export function lend(list: { position: number; max: number }, sheet: { runway: number; expanded: number }): Loan {
  const { position: from, max } = list;
  return { from, start: sheet.expanded, length: max - from, panelTop: sheet.runway - sheet.expanded };
}

/** How much of the loan the sheet has scrolled through. */
export const usedOf = ({ start }: Loan, sheetPosition: number): number => Math.max(0, sheetPosition - start);

/** Where the list belongs. */
export const listPosition = (loan: Loan, sheetPosition: number): number => loan.from + usedOf(loan, sheetPosition);

/**
 * Only the main thread can scroll the list. So its rows ride the sheet's scroll too, and make up whatever the list has
 * fallen behind. This is how far down they are moved at the loan's start and at its end.
 */
export function rowShifts({ from, length }: Loan, position: number): [atStart: number, atEnd: number] {
  return [position - from, position - from - length];
}

interface Span {
  readonly top: number;
  readonly bottom: number;
}

/** The rows that a touch can bring into `view`. `spanOf` is asked for no more than needed. */
export function rowsInReach<Row>(view: Span, rows: Iterable<Row>, spanOf: (row: Row) => Span): Row[] {
  const end = view.bottom + (view.bottom - view.top) * REACH;
  const near: Row[] = [];
  for (const row of rows) {
    const { top, bottom } = spanOf(row);
    if (top > end || near.length === MOST_ROWS) break;
    if (bottom > view.top) near.push(row);
  }
  return near;
}

/** No browser lets a finger travel further before it starts to scroll. */
const TOUCH_SLOP = 15;

/**
 * Whether a finger lifted while the content was still scrolled, so that its fling must leave the sheet open. A busy page
 * knows only an old position, so the finger's `travel` downward has to agree.
 */
export function isLetGoInContent(
  touch: { atTouch: number; atLift: number; travel: number },
  expanded: number,
): boolean {
  const { atTouch, atLift, travel } = touch;
  return Math.abs(travel) > TOUCH_SLOP && atLift >= expanded + 1 && atTouch - travel + TOUCH_SLOP > expanded;
}
