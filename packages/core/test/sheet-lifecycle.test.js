import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  edgeSwipeOpens,
  edgeSwipeVelocity,
  initialLifecycle,
  isOpen,
  moveEdgeSwipe,
  startEdgeSwipe,
  transition,
} from '../src/features/sheets/shared.ts';

/** A sheet whose `run` takes events and returns the effects that they had. */
function sheetIn(kind) {
  const sheet = {
    state: initialLifecycle(kind === 'dialog'),
    run: (...events) =>
      events.flatMap((event) => {
        const { state, effects } = transition(sheet.state, event);
        sheet.state = state;
        return effects;
      }),
    types: (...events) => sheet.run(...events).map(({ type }) => type),
    /** The engine has carried out every request so far. */
    hear: (state, stop = state) => sheet.run({ type: 'status', request: sheet.state.sent, state, stop }),
    get phase() {
      return sheet.state.phase.name;
    },
  };
  return sheet;
}

const OPEN = { type: 'open', isModal: true };
const ALLOW = { type: 'answer', isAllowed: true };
const REFUSE = { type: 'answer', isAllowed: false };
const hide = (result) => ({ type: 'hide', animate: true, result });

function opened(kind = 'dialog', command = OPEN) {
  const sheet = sheetIn(kind);
  sheet.run(command);
  sheet.hear('expanded');
  return sheet;
}

test('open() resolves with the result once the sheet has slid out, and not before', () => {
  const sheet = sheetIn('dialog');
  expect(sheet.run(OPEN)).toEqual([{ type: 'move', destination: 'open', animate: true, request: 1 }]);
  expect(sheet.phase).toBe('opening');
  sheet.hear('expanded');
  expect(sheet.types(hide('mail'))).toEqual(['move']);
  expect([sheet.hear('settling', 'hidden'), sheet.phase]).toEqual([[], 'leaving']);
  expect([sheet.hear('hidden'), sheet.phase]).toEqual([[{ type: 'resolve', result: 'mail' }], 'closed']);
});

test('a dismissal is asked about and reported once, however often it is repeated', () => {
  const sheet = opened();
  const dismiss = { type: 'dismiss' };
  expect(sheet.types(dismiss, dismiss, ALLOW, dismiss, dismiss)).toEqual(['ask', 'move', 'dismissed']);
  // A gesture is answered, since the engine waits for that.
  expect(sheet.types({ type: 'dismiss', back: 'expanded' })).toEqual(['move']);
});

test('a refused gesture goes back, and a command from the listener stands', () => {
  const sheet = opened();
  const gesture = { type: 'dismiss', back: 'collapsed' };
  expect(sheet.run(gesture, REFUSE).at(-1)).toMatchObject({ type: 'move', destination: 'collapsed' });
  expect(sheet.types(gesture, hide('saved'), REFUSE)).toEqual(['ask', 'move']);
  expect(sheet.hear('hidden')).toEqual([{ type: 'resolve', result: 'saved' }]);
});

test('a late answer to an old request does not close a sheet that has been opened again', () => {
  const sheet = opened();
  sheet.run(hide('first'));
  const request = sheet.state.sent;
  expect(sheet.run(OPEN)[0]).toEqual({ type: 'resolve', result: 'first' });
  expect(sheet.run({ type: 'status', request, state: 'hidden', stop: 'hidden' })).toEqual([]);
  expect([sheet.phase, sheet.state.result]).toEqual(['open', undefined]);
});

test('a sheet that is caught on its way out, or cannot hide, is open again', () => {
  const sheet = opened('div');
  sheet.run(hide('gone'));
  sheet.hear('collapsed');
  expect([sheet.phase, sheet.state.result, sheet.state.isAwaited]).toEqual(['open', undefined, true]);
});

test('a dialog that the engine has never drawn closes without it', () => {
  expect(sheetIn('dialog').types(OPEN, hide())).toEqual(['move', 'announce-hidden', 'resolve']);
  expect(sheetIn('dialog').types(OPEN, { type: 'dismiss' }, ALLOW)).toContain('resolve');
});

test('without a box, a modal open() ends, and any other sheet keeps its place and takes commands', () => {
  const lost = { type: 'box-lost', isModal: true };
  expect(opened().types(lost)).toEqual(['announce-hidden', 'resolve']);
  expect(sheetIn('div').types(lost, OPEN)).toEqual(['announce-hidden', 'resolve']);
  expect(opened('div').types({ ...lost, isModal: false })).toEqual([]);

  const sheet = opened('dialog', { type: 'show', destination: 'expanded', animate: true });
  expect(sheet.run(lost, { type: 'show', destination: 1, animate: true })).toEqual([]);
  expect(sheet.run({ type: 'box-found' })).toEqual([{ type: 'restore', destination: 1, request: 2 }]);
  expect([sheet.types(lost, hide()), sheet.phase]).toEqual([['announce-hidden'], 'closed']);
});

test('another behavior, or an engine that has forgotten the sheet, is told where it was', () => {
  const restore = [{ type: 'restore', destination: 'expanded', request: 2 }];
  expect(opened('div').run({ type: 'behavior-changed' })).toEqual(restore);
  expect(opened('div').run({ type: 'status', request: 0, state: 'hidden', stop: 'hidden' })).toEqual(restore);
});

test('whatever happens, each open() resolves exactly once, and never waits on a closed sheet', () => {
  const stop = fc.constantFrom('hidden', 'collapsed', 'expanded', 1);
  const event = fc.oneof(
    fc.constantFrom(OPEN, ALLOW, REFUSE, hide(), hide('yes'), { type: 'box-lost', isModal: true }),
    fc.record({ type: fc.constantFrom('draw', 'box-found', 'behavior-changed', 'dialog-closed', 'dismiss') }),
    fc.record({ type: fc.constant('dismiss'), back: stop }),
    fc.constant({ type: 'show', destination: 'collapsed', animate: true }),
    fc.record({ type: fc.constant('status'), lag: fc.nat(2), state: fc.constantFrom('hidden', 'settling'), stop }),
  );
  const holds = (kind, events) => {
    const sheet = sheetIn(kind);
    let pending = 0;
    for (const each of [...events, { type: 'end' }]) {
      const { sent } = sheet.state;
      const effects = sheet.run({ ...each, request: Math.max(0, sent - each.lag) });
      pending += Number(each.type === 'open') - effects.filter(({ type }) => type === 'resolve').length;
      expect(pending).toBe(Number(sheet.state.isAwaited));
      if (pending > 0) expect([isOpen(sheet.state), sheet.state.hasBox]).toEqual([true, true]);
      for (const { request } of effects.filter((effect) => 'request' in effect)) expect(request).toBe(sent + 1);
    }
    expect(pending).toBe(0);
  };
  fc.assert(fc.property(fc.constantFrom('dialog', 'div'), fc.array(event, { maxLength: 40 }), holds), { seed: 21 });
});

const ROOM = { left: 0, right: 400 };
const swipeThrough = (inward, ...points) =>
  points
    .slice(1)
    .reduce(
      (swipe, [x, y, time]) => moveEdgeSwipe(swipe, { x, y, time }),
      startEdgeSwipe({ x: points[0][0], y: points[0][1], time: 0 }, inward, ROOM),
    );

test('a swipe starts only at the edge that the sheet comes from', () => {
  const starts = (x, inward) => startEdgeSwipe({ x, y: 0, time: 0 }, inward, ROOM) !== undefined;
  expect([starts(20, 1), starts(21, 1), starts(390, 1), starts(390, -1), starts(10, -1)]).toEqual([
    true,
    false,
    false,
    true,
    false,
  ]);
});

test('a swipe draws the sheet only if it leaves the slop inward, and then follows in any direction', () => {
  expect(swipeThrough(1, [10, 100], [17, 104, 10]).phase).toBe('undecided');
  expect(swipeThrough(1, [10, 100], [15, 120, 10], [200, 120, 20]).phase).toBe('abandoned');
  expect(swipeThrough(1, [15, 100], [2, 100, 10]).phase).toBe('abandoned');
  expect(swipeThrough(-1, [395, 100], [380, 100, 10], [295, 400, 20])).toMatchObject({ phase: 'drawing', extent: 100 });
});

test('a swipe ends by its last moments: a throw by its direction, and a rest by its place', () => {
  const swipe = swipeThrough(1, [0, 0], [20, 0, 100], [30, 0, 400], [70, 0, 440]);
  expect([edgeSwipeVelocity(swipe, 450), edgeSwipeVelocity(swipe, 600)]).toEqual([1000, 0]);
  const opens = (extent, velocity) => edgeSwipeOpens(extent, velocity, 300);
  expect([opens(70, 1000), opens(70, 0), opens(200, 0), opens(200, -600)]).toEqual([true, false, true, false]);
});
