import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  answerClick,
  CLOSED_ROW,
  edgeWithPage,
  followRow,
  isIdle,
  maySnap,
  steerRow,
} from '../src/features/swipe/shared.ts';

const STOPS = { start: { open: 80, full: 500 }, end: { open: 160, full: 500 } };
const CLOSE = { type: 'go', side: null, animate: true };

/** Plays the page's part. A smooth scroll waits in `smoothTo` until the test lets it `arrive`. */
class Row {
  state = CLOSED_ROW;
  offset = 0;
  isDisplayed = true;
  stops = STOPS;
  smoothTo;
  swipes = [];

  take(input) {
    this.#carryOut(steerRow(this.state, input, this));
    return this.moveTo(this.offset);
  }
  moveTo(offset) {
    this.offset = offset;
    this.#carryOut(followRow(this.state, this));
    return this;
  }
  arrive() {
    const { smoothTo = this.offset } = this;
    this.smoothTo = undefined;
    return this.moveTo(smoothTo);
  }
  end(scrolled = false) {
    return this.take({ type: 'scroll-end', scrolled });
  }
  #carryOut({ row, scroll, swiped }) {
    this.state = row;
    if (swiped) this.swipes.push(swiped);
    if (scroll) this.smoothTo = scroll.animate ? scroll.offset : undefined;
    if (scroll && !scroll.animate) this.offset = scroll.offset;
  }
}

const heldAt = (offset) => new Row().take({ type: 'touch' }).moveTo(offset);
const lift = (travel) => ({ type: 'lift', travel });

test('a short swipe is left to the browser, and so is a fling that overshoots', () => {
  const row = heldAt(-120).take(lift(-120)).moveTo(-500);
  expect([row.state.side, row.state.isArmed, row.smoothTo, row.swipes]).toEqual(['end', false, undefined, []]);
});

test('a full swipe runs once, and the row is held shut until it has been still', () => {
  const row = heldAt(-400).take(lift(-415));
  expect([row.smoothTo, row.swipes, row.state.fling]).toEqual([-500, [], 'blocked']);
  expect(row.arrive().moveTo(-300).state.fling).toBe('blocked');
  row.moveTo(-100).arrive().end(true);
  expect([row.swipes, row.offset, row.state.fling]).toEqual([['end'], 0, 'free']);
  // The browser's fling gets in one more frame.
  expect(row.moveTo(-30).state.side).toBe(null);
  row.end(true).arrive().end();
  expect([row.swipes, row.offset, isIdle(row.state), row.state.fling]).toEqual([['end'], 0, true, undefined]);
});

test.each([
  ['a finger', () => heldAt(60).take(lift(60))],
  ['a wheel', () => new Row().take({ type: 'wheel' }).moveTo(60)],
])('a command outlasts the snap that follows %s, and waits for none once that has ended', (_, letGo) => {
  for (const [side, goal] of [
    [null, 0],
    ['end', -160],
  ]) {
    const command = { type: 'go', side, animate: false };
    const row = letGo().take(command).moveTo(80).end(true).arrive().end();
    expect([row.offset, row.state.side, maySnap(row.state)]).toEqual([goal, side, true]);
    expect(maySnap(letGo().moveTo(80).end(true).take(command).state)).toBe(true);
  }
});

test('a finger that only scrolled the list leaves its row idle as it lifts', () => {
  expect(isIdle(heldAt(0).take(lift(0)).state)).toBe(true);
});

test.each([
  ['came back while the page was busy', -200, -160],
  ['was cancelled', undefined, 0],
])('an armed row runs nothing if the finger %s', (_, travel, rest) => {
  const row = heldAt(-400).take(lift(travel)).arrive();
  expect([row.offset, row.swipes]).toEqual([rest, []]);
});

test('a swipe from the open position counts from there, and wheel events beside it change nothing', () => {
  const row = new Row().take({ type: 'go', side: 'end', animate: false });
  row.take({ type: 'touch' }).take({ type: 'wheel' }).moveTo(-360).take(lift(-200));
  expect(row.arrive().swipes).toEqual(['end']);
});

test('a full swipe that was let go still counts when the user turns to something else', () => {
  expect(heldAt(400).take(lift(400)).take({ type: 'leave' }).swipes).toEqual(['start']);
});

test('a mouse drags it with snapping off, no further than its actions allow, and a flick only opens it', () => {
  const row = Object.assign(new Row(), { stops: { ...STOPS, start: { open: 0, full: 0 } } });
  const drag = (phase, travel, velocity = 0) => row.take({ type: 'drag', phase, travel, velocity });
  expect([drag('move', 90).offset, drag('move', -20).offset, maySnap(row.state)]).toEqual([0, -20, false]);
  expect([drag('up', -20, -3000).arrive().offset, maySnap(row.state)]).toEqual([-160, true]);
});

test('a smooth scroll that the browser drops is asked for again, and at last made at once', () => {
  const row = new Row().take({ type: 'go', side: 'start', animate: true });
  const offsets = [1, 2, 3].map(() => row.end().offset);
  expect([offsets, maySnap(row.state)]).toEqual([[0, 0, 80], true]);
});

test('a list that creeps leaves it open, one that scrolls closes it, and one that jumps does so at once', () => {
  const after = (distance) => {
    const row = heldAt(80).take(lift(80)).take({ type: 'list-scroll', distance, listHeight: 600 });
    return [row.offset, row.smoothTo];
  };
  expect([10, 100, 900].map(after)).toEqual([
    [80, undefined],
    [80, 0],
    [0, undefined],
  ]);
});

test('a row that was hidden while open is shut when it is shown', () => {
  const row = heldAt(80).take(lift(80)).end(true);
  Object.assign(row, { isDisplayed: false }).moveTo(0);
  expect([row.state.side, isIdle(row.state)]).toEqual([null, false]);
  Object.assign(row, { isDisplayed: true }).moveTo(80);
  expect([row.offset, isIdle(row.state)]).toEqual([0, true]);
});

test.each([
  ['content', true, false, { closes: true, isSwallowed: true }],
  ['content', true, true, { closes: false, isSwallowed: true }],
  ['content', false, false, { closes: true, isSwallowed: false }],
  ['action', true, true, { closes: true, isSwallowed: false }],
  ['menu', true, false, { closes: false, isSwallowed: false }],
])("a click on an open row's %s (pressed: %s, with a popup: %s)", (on, isPressed, hadPopup, answer) => {
  expect(answerClick(heldAt(80).state, { on, isPressed, hadPopup })).toEqual(answer);
  expect(answerClick(CLOSED_ROW, { on, isPressed, hadPopup })).toEqual({ closes: false, isSwallowed: false });
});

test('whatever has happened, a row that is let go and closed comes to be idle', () => {
  const length = fc.integer({ min: -500, max: 500 });
  const step = fc.oneof(
    fc.constantFrom('touch', 'wheel', 'leave').map((type) => (row) => row.take({ type })),
    fc.option(length, { nil: undefined }).map((travel) => (row) => row.take(lift(travel))),
    fc
      .record({ phase: fc.constantFrom('move', 'up', 'cancel'), travel: length, velocity: length })
      .map((drag) => (row) => row.take({ type: 'drag', ...drag })),
    fc
      .record({ side: fc.constantFrom('start', 'end', null), animate: fc.boolean() })
      .map((command) => (row) => row.take({ type: 'go', ...command })),
    length.map((offset) => (row) => row.moveTo(offset)),
    fc.boolean().map((scrolled) => (row) => row.end(scrolled)),
    fc.constant((row) => row.arrive()),
  );
  const property = fc.property(fc.array(step, { maxLength: 20 }), (steps) => {
    const row = new Row();
    for (const each of steps) each(row);
    row.take({ type: 'drag', phase: 'cancel', travel: 0, velocity: 0 }).take(CLOSE).arrive().end();
    expect([row.offset + 0, isIdle(row.state), row.state.fling]).toEqual([0, true, undefined]);
  });
  fc.assert(property, { seed: 20261231, numRuns: 300 });
});

test('when its stops change, an open row goes to the new one, a held row stays, and a full swipe still counts', () => {
  const reshape = (row, end) => Object.assign(row, { stops: { ...STOPS, end } }).take({ type: 'reshape' });
  const opened = () => new Row().take({ type: 'go', side: 'end', animate: false });
  expect(reshape(opened(), { open: 240, full: 500 }).offset).toBe(-240);
  expect(isIdle(reshape(opened(), { open: 0, full: 0 }).state)).toBe(true);
  expect(reshape(heldAt(-50), { open: 240, full: 500 }).offset).toBe(-50);
  expect(reshape(heldAt(-400).take(lift(-400)), { open: 80, full: 500 }).swipes).toEqual(['end']);
});

test.each([
  [10, 0, undefined],
  [390, 0, 'end'],
  [10, 400, 'start'],
  [200, 400, undefined],
  [390, 800, undefined],
])('a press %i px into a pager that has scrolled %i of 800 is at the edge %s', (fromStart, position, edge) => {
  expect(edgeWithPage(fromStart, { width: 400, position, max: 800 })).toBe(edge);
});
