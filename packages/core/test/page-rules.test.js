// Rules of core's that the page runs.
import { expect, test } from 'vitest';
import { isLetGoInContent, lend, listPosition, rowShifts, rowsInReach } from '../src/features/sheets/shared.ts';
import { relaysWheel, WaitingLists } from '../src/shared.ts';

function waitingLists() {
  const scrollTo = (list, position) => Object.assign(list, { at: Math.min(position, list.max ?? Infinity) });
  return new WaitingLists({ positionOf: ({ at }) => at, scrollTo });
}

test('a waiting list holds what is consumed on top of its own scroll', () => {
  const [lists, fresh, scrolled] = [waitingLists(), { at: 0 }, { at: 300 }];
  lists.use([fresh, scrolled], undefined);
  lists.setConsumed(100);
  expect([fresh.at, scrolled.at]).toEqual([100, 400]);
  fresh.at = 150;
  lists.setConsumed(40);
  expect([fresh.at, scrolled.at]).toEqual([90, 340]);
});

test('the list that was the scroller stays where it is, and one that was too short catches up', () => {
  const [lists, previous, short] = [waitingLists(), { at: 500 }, { at: 0, max: 30 }];
  lists.setConsumed(100);
  lists.use([previous, short], previous);
  expect([previous.at, short.at]).toEqual([500, 30]);
  lists.setConsumed(20);
  expect([previous.at, short.at]).toEqual([420, 20]);
});

test('a list follows its sheet through what it has lent, and its rows make up what it is behind', () => {
  const loan = lend({ position: 50, max: 450 }, { runway: 620, expanded: 520 });
  expect(loan).toEqual({ from: 50, start: 520, length: 400, panelTop: 100 });
  expect([0, 520, 600].map((position) => listPosition(loan, position))).toEqual([50, 50, 130]);
  expect([rowShifts(loan, 50), rowShifts(loan, 130)]).toEqual([
    [0, -400],
    [80, -320],
  ]);
});

test('rows ride along from the first in view to a screen and a half below, and a hundred at most', () => {
  const tops = (height) => Array.from({ length: 1000 }, (_, index) => (index - 2) * height);
  const reached = (height) =>
    rowsInReach({ top: 0, bottom: 200 }, tops(height), (top) => ({ top, bottom: top + height }));
  expect(reached(100)).toEqual([0, 100, 200, 300, 400, 500]);
  expect(reached(1)).toHaveLength(100);
});

test("a header's wheel is relayed only to an inner list, and only if it is meant for it", () => {
  const plain = { scroller: 'inner', zooms: false, isTaken: false };
  const cases = [{}, { scroller: 'root' }, { scroller: 'outer' }, { zooms: true }, { isTaken: true }];
  expect(cases.map((change) => relaysWheel({ ...plain, ...change }))).toEqual([true, false, false, false, false]);
});

test('a fling is for the content only if both the position and the finger say that it was let go there', () => {
  const letGo = (atTouch, atLift, travel) => isLetGoInContent({ atTouch, atLift, travel }, 580);
  expect(letGo(810, 608, 240)).toBe(true);
  // The page was frozen, and still has the position from before the drag.
  expect(letGo(810, 810, 400)).toBe(false);
  expect(letGo(580, 340, 240)).toBe(false);
  // A tap flings nothing.
  expect(letGo(810, 810, 0)).toBe(false);
});
