import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createHarness } from '../src/testing.ts';

const SEEDED = { seed: 20261221, numRuns: 60 };
const between = (min, max) => fc.integer({ min, max });

/** Any order at all, also a move without a press, or a command in the middle of a drag. */
const sequenceWith = (...commands) =>
  fc.array(
    fc.oneof(
      {
        weight: 3,
        arbitrary: fc.tuple(
          fc.constant('pointer'),
          fc.constantFrom('down', 'move', 'move', 'move', 'up', 'cancel'),
          between(-400, 400),
          between(-700, 700),
        ),
      },
      fc.tuple(fc.constant('advance'), between(1, 250)),
      fc.tuple(fc.constant('resize'), between(300, 900), between(300, 900)),
      ...commands,
    ),
    { minLength: 5, maxLength: 30 },
  );

function play(children, on, sequence) {
  const page = createHarness({ children });
  const verbs = {
    pointer: (phase, x, y) => page.pointer(phase, { x, y, on, pointerType: 'mouse' }),
    advance: (time) => page.advance(time),
    resize: (width, height) => page.update({ width, height }),
    send: (message) => page.send('it', message),
    touch: (fraction) => page.scrollChild('it', fraction * 900, 900),
    lift: () => page.stopChild('it'),
  };
  for (const [verb, ...args] of sequence) verbs[verb](...args);
  verbs.pointer('cancel', 0, 0);
  verbs.lift();
  page.advance(700);
  expect(page.errors).toEqual([]);
  expect(page.child('it').animating).toBe(false);
  return page;
}

const native = [
  fc.tuple(
    fc.constant('touch'),
    between(0, 20).map((step) => step / 20),
  ),
  fc.constant(['lift']),
];
const setting = (...states) =>
  fc.tuple(
    fc.constant('send'),
    fc.record({ type: fc.constant('set'), state: fc.constantFrom(...states), animate: fc.boolean() }),
  );
const lastState = (page, type, initial) =>
  page.events.findLast((event) => event.type === type)?.detail.state ?? initial;

test('whatever happens to a bottom sheet, it comes to rest where its last event says', () => {
  const options = fc.record({
    peekHeight: fc.oneof(fc.constant('auto'), between(20, 250)),
    skipCollapsed: fc.boolean(),
    fitToContents: fc.boolean(),
    expandedOffset: between(0, 40),
    hideable: fc.constant(true),
  });
  const commands = [
    ...native,
    setting('hidden', 'collapsed', 'half-expanded', 'expanded'),
    fc.tuple(fc.constant('send'), fc.record({ type: fc.constant('step'), by: between(-1, 1) })),
  ];
  const check = (options, height, sequence) => {
    const page = play(
      [{ id: 'it', behavior: 'bottom-sheet', options, parts: { panel: [{ id: 'panel', height }] } }],
      'panel',
      sequence,
    );
    const { state } = page.data('it');
    const sheet = page.child('it');
    expect(state).toBe(lastState(page, 'state', 'collapsed'));
    expect(Math.abs(sheet.parent.height - sheet.bounds.top - sheet.state.extents[state])).toBeLessThan(1);
    expect(sheet.hidden).toBe(state === 'hidden');
  };
  fc.assert(fc.property(options, between(100, 1500), sequenceWith(...commands), check), SEEDED);
});

test('whatever happens to a drawer, it comes to rest where its last event says', () => {
  const check = (sequence) => {
    const page = play(
      [{ id: 'it', behavior: 'drawer', parts: { panel: [{ id: 'panel', width: 280, height: 600 }] } }],
      'panel',
      sequence,
    );
    const state = lastState(page, 'state', 'hidden');
    expect([page.data('it').state, Math.round(page.child('it').bounds.right) + 0]).toEqual([
      state,
      { hidden: 0, expanded: 280 }[state],
    ]);
  };
  fc.assert(fc.property(sequenceWith(...native, setting('hidden', 'expanded')), check), SEEDED);
});

test('whatever happens to a swipeable row, it ends in place or gone, as its last event says', () => {
  const command = fc.tuple(fc.constant('send'), fc.record({ dismissed: fc.boolean(), animate: fc.boolean() }));
  const check = (sequence) => {
    const page = play([{ id: 'it', behavior: 'swipe-dismiss', height: 48 }], 'it', sequence);
    const { x, hidden, opacity } = page.child('it');
    const expected = { idle: [true, false, 1], dismissed: [false, true, 0] }[lastState(page, 'swipe', 'idle')];
    expect([x === 0, hidden, opacity]).toEqual(expected);
  };
  fc.assert(fc.property(sequenceWith(command), check), SEEDED);
});

test('whatever happens to a pager, it ends on the page that its last event names', () => {
  const command = fc.tuple(fc.constant('send'), fc.record({ index: between(0, 2), animate: fc.boolean() }));
  const check = (sequence) => {
    const page = play([{ id: 'it', behavior: 'pager', parts: { pages: [{}, {}, {}] } }], 'it', [
      ['touch', 0],
      ['lift'],
      ...sequence,
    ]);
    const { scroll, box } = page.child('it');
    expect(scroll.position / box.width).toBe(page.events.at(-1)?.detail.index ?? 0);
  };
  fc.assert(fc.property(sequenceWith(command), check), SEEDED);
});
