import { expect, test } from 'vitest';
import { defineBehavior, option } from '../src/index.ts';
import { createHarness } from '../src/testing.ts';
import { float } from './specs.js';

const taker = defineBehavior({
  name: 'taker',
  options: { takes: option.choice(['x', 'y']) },
  onInterceptPointer(child, { phase, axis }) {
    child.emit('saw', phase);
    return axis !== undefined && axis === child.options.takes;
  },
  onPointer: (child, { phase, dx, vx }) => child.emit('owned', `${phase} ${dx} ${vx}`),
});

function drag(children, points) {
  const page = createHarness({ behaviors: [taker], children });
  for (const [phase, x, y, wait = 10] of points) {
    page.advance(wait);
    page.pointer(phase, { x, y });
  }
  return page.events.map(({ id, type, detail }) => `${id} ${type} ${detail}`);
}

test('the topmost taker owns the gesture once it leaves the slop, and the others get a cancel', () => {
  const children = [float('below', 'taker', { takes: 'x' }), float('above', 'taker', { takes: 'x' })];
  expect(
    drag(children, [
      ['down', 0, 0],
      ['move', 8, 0],
      ['move', 20, 3],
      ['up', 30, 90],
    ]),
  ).toEqual([
    'above saw down',
    'below saw down',
    'above saw move',
    'below saw move',
    'above saw move',
    'below saw cancel',
    'above owned move 20 1000',
    'above owned up 30 1000',
  ]);
});

test('the axis stays locked, and a pointer that rests before lifting has no velocity', () => {
  const sideways = [float('a', 'taker', { takes: 'x' })];
  expect(
    drag(sideways, [
      ['down', 0, 0],
      ['move', 2, 12],
      ['move', 200, 12],
    ]).join(),
  ).not.toContain('owned');
  expect(
    drag(sideways, [
      ['down', 0, 0],
      ['move', 90, 0],
      ['up', 90, 0, 60],
    ]).slice(-2),
  ).toEqual(['a owned move 90 8000', 'a owned up 90 0']);
});

test('a behavior that wants only its own pointers sees no others, and the page need not send them', () => {
  const page = createHarness({
    behaviors: [taker.extend({ name: 'shy', pointers: 'own' })],
    children: [float('a', 'shy')],
  });
  for (const on of [undefined, 'a']) for (const phase of ['down', 'up']) page.pointer(phase, { x: 0, y: 0, on });
  expect(page.events.map(({ detail }) => detail)).toEqual(['down', 'up']);
  expect(page.lastUpdate.wantsPointer).toEqual([page.child('a').id]);
});

test('moves that arrive together with their cancel start no drag, unlike those that arrive with their lift', () => {
  const owned = (end) => {
    const page = createHarness({ behaviors: [taker], children: [float('a', 'taker', { takes: 'x' })] });
    const at = (phase, x) => ({ type: 'pointer', phase, pointerId: 1, x, y: 0, time: 0, path: [], data: {} });
    page.report(at('down', 0), at('move', 30), at(end, 30));
    return page.events.filter(({ type }) => type === 'owned').length;
  };
  expect([owned('cancel'), owned('up')]).toEqual([0, 2]);
});
