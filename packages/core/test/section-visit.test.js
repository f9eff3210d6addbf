import { expect, test } from 'vitest';
import {
  currentSection,
  endVisitScroll,
  followVisit,
  hasLandedOn,
  interruptVisit,
  startVisit,
} from '../src/features/tabs/shared.ts';

const LINE = 48;
/** Four sections, of which the last is too short to reach the line. The first has `grown` by so much. */
const at = (position, grown = 0, more = {}) => ({
  tops: [0, 1000 + grown, 2000 + grown, 2900 + grown].map((place) => place - position),
  line: LINE,
  rise: 0,
  fall: 0,
  position,
  max: 2400 + grown,
  ...more,
});
const { visit: travelling } = startVisit(2, at(0));
const arrivedAt = (position, index = 2) => ({ visit: expect.objectContaining({ phase: 'arrived', index, position }) });

test('a visit allows for a bar that leaves on the way down, and returns on the way up', () => {
  expect(startVisit(2, at(0, 0, { rise: 56 })).scrollTo).toBe(2056);
  expect(startVisit(1, at(2000, 0, { fall: 56 })).scrollTo).toBe(944);
  expect(startVisit(1, at(0, 0, { tops: [0, undefined] }))).toEqual({});
});

test('it lasts through the sections on the way, and after arriving until the page scrolls again', () => {
  expect(followVisit(travelling, at(1200))).toEqual({ visit: travelling });
  const { visit } = endVisitScroll(travelling, at(2000), true);
  expect([followVisit(visit, at(2001)), interruptVisit(visit)]).toEqual([arrivedAt(2000), arrivedAt(2000)]);
  expect(followVisit(visit, at(1990))).toEqual({});
});

test('it arrives at a section that is too short to reach the line', () => {
  expect(endVisitScroll(startVisit(3, at(0)).visit, at(2400), true)).toEqual(arrivedAt(2400, 3));
});

test('it aims again at a section that has moved, though not for ever', () => {
  let step = { visit: travelling, scrollTo: 2000 };
  const goals = [];
  while (step.visit && goals.length < 20) {
    goals.push(step.scrollTo);
    step = endVisitScroll(step.visit, at(step.scrollTo, 100 * goals.length), true);
  }
  expect(goals).toEqual(Array.from({ length: 12 }, (_, aim) => 2000 + 100 * aim));
});

test('scroll anchoring does not end it, even at its goal', () => {
  const { visit } = followVisit(travelling, at(2000));
  expect(followVisit(visit, at(2300, 300))).toEqual({ visit });
  expect(endVisitScroll(visit, at(2300, 300), true)).toEqual(arrivedAt(2300));
});

test('nor does anchoring that cuts a second aim short, or carries it past its goal', () => {
  const { visit } = endVisitScroll(travelling, at(2000, 300), true);
  const passing = followVisit(visit, at(2300, 300)).visit;
  expect(followVisit(passing, at(2600, 300))).toEqual({ visit: passing });
  for (const position of [2100, 2600]) expect(endVisitScroll(passing, at(position, 300), false).scrollTo).toBe(2300);
  expect(endVisitScroll(passing, at(100, 300), false)).toEqual({});
});

test('it stays with a section that moves after the arrival, until the user or a script does something', () => {
  const { visit } = endVisitScroll(travelling, at(2000), true);
  expect(followVisit(visit, at(2300, 300))).toEqual(arrivedAt(2300));
  expect(followVisit(visit, at(2000, 300)).scrollTo).toBe(2300);
  expect(followVisit(interruptVisit(visit).visit, at(2000, 300))).toEqual({});
  expect(followVisit(visit, at(0, 300))).toEqual({});
});

test("it outlasts an earlier scroll's end, and asks again for a scroll that never began", () => {
  expect(endVisitScroll(travelling, at(500), true)).toEqual({ visit: travelling });
  expect(endVisitScroll(travelling, at(0), false).scrollTo).toBe(2000);
});

test('it gives way to the user, and to a script that scrolls elsewhere', () => {
  expect(interruptVisit(travelling)).toEqual({});
  expect(endVisitScroll(travelling, at(500), false)).toEqual({});
  expect(followVisit(followVisit(travelling, at(2000)).visit, at(500))).toEqual({});
});

test('each section has its turn as the page scrolls, also the short one at the end', () => {
  expect([0, 990, 1000, 2000, 2400].map((position) => currentSection(at(position)))).toEqual([0, 0, 1, 2, 3]);
});

test("a page has landed on a link's target if it is within the scroll padding, or as near as it can be", () => {
  const landings = [hasLandedOn(1, at(944), 56), hasLandedOn(3, at(2400), 56), hasLandedOn(1, at(300), 56)];
  expect(landings).toEqual([true, true, false]);
});
