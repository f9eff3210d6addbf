import { expect, test } from 'vitest';
import { defineBehavior, option, serve } from '../src/index.ts';
import { createHarness } from '../src/testing.ts';
import { bar, collapsingBar, float, row, view } from './specs.js';

class Spring {}
const circular = {};
circular.self = circular;
const boom = () => {
  throw new Error('boom');
};

test.each([
  ['throws', { onNestedScroll: boom }, /failed in onNestedScroll: boom/],
  [
    'throws only further down the list',
    { onNestedScroll: (child) => (child.parent.listScroll > 1500 ? boom() : 0) },
    /boom/,
  ],
  ['throws in layout', { onLayout: boom }, /onLayout: boom/],
  ['throws in dependsOn', { dependsOn: boom }, /dependsOn: boom/],
  ['has a parser that throws', { options: { size: { ...option.length(), parse: boom } } }, /its options: boom/],
  ['returns NaN', { scrollRange: () => 10, onNestedPreScroll: () => Number.NaN }, /returned NaN/],
  [
    'sets NaN',
    { onNestedScroll: (child) => void Object.assign(child, { opacity: 0.5, y: 0 / 0 }) },
    /set y of <div#odd> to NaN/,
  ],
  ['animates to NaN', { onLayout: (child) => child.animate({ x: Number.NaN }, { duration: 5 }) }, /animates x to NaN/],
  ['has a negative range', { scrollRange: () => -5 }, /scrollRange: it returned -5/],
  ['consumes without a range', { onNestedPreScroll: (_, { delta }) => delta }, /has no scrollRange/],
  [
    'starts with a function in its state',
    { state: { a: [{ done() {} }] } },
    /state\.a\.0\.done is a function, which cannot be copied/,
  ],
  [
    'puts an instance into its state',
    { state: {}, onLayout: ({ state }) => Object.assign(state, { spring: new Spring() }) },
    /state\.spring is an instance of Spring/,
  ],
  ['has circular state', { state: circular }, /circular/],
])('a behavior that %s is switched off and reported once', (_, definition, reason) => {
  const odd = defineBehavior({ name: 'odd', ...definition });
  const page = createHarness({
    behaviors: [odd],
    children: [collapsingBar(), view(), float('odd', 'odd', { size: 1 })],
  });
  page.scroll(100);
  page.update({});
  page.scroll(100);
  expect(page.errors).toEqual([expect.stringMatching(reason)]);
  expect(page.errors[0]).toContain('"odd" on <div#odd>');
  expect([page.child('bar').y, page.listScroll]).toEqual([-144, 56]);
  expect(page.child('odd')).toMatchObject({ x: 0, y: 0, opacity: 1 });
});

test('what a failed behavior held goes back to the list', () => {
  const greedy = defineBehavior({
    name: 'greedy',
    scrollRange: () => 100,
    onNestedPreScroll: (child, { delta }) => (child.parent.listScroll > 0 ? 0 : Math.min(delta, 30)),
    onMessage: boom,
  });
  const page = createHarness({ behaviors: [greedy], children: [view(), float('g', 'greedy')] });
  page.scroll(80);
  expect(page.listScroll).toBe(50);
  page.send('g');
  expect(page.listScroll).toBe(80);
});

test.each([
  [float('x', 'app-baz'), '<div#x> has data-layout-behavior="app-baz". Use one of app-bar, scrolling-view'],
  [
    bar(row(56, 'scroll enterAlway', { id: 'x' })),
    '<div#x> has data-scroll-flags="scroll enterAlway". Use any of scroll, enterAlways',
  ],
  [bar(row(Number.NaN, 'scroll', { id: 'x' })), '<div#x> has a height of NaN'],
  [bar(row(50, 'scroll', { id: 'x', minHeight: -4 })), '<div#x> has a min-height of -4'],
  [view({ overlapTop: -8 }), '<div#view> has data-overlap-top="-8". Use a length of 0 or more'],
  [
    float('x', undefined, { anchor: 'nobody' }),
    '<div#x> has data-anchor="nobody", but nothing inside <div#root> has that id',
  ],
  [float('x', undefined, { anchor: 'x' }), '<div#x> is inside it'],
  [float('x', undefined, { keyline: 2 }), '<div#x> has data-keyline="2", but data-keylines on <div#root> lists 0'],
])('a mistake in the markup names the element and the fix (%#)', (spec, message) => {
  const page = createHarness({ children: [spec] });
  page.scroll(300);
  expect(page.errors).toContainEqual(expect.stringContaining(message));
  expect(page.position).toBe(300);
});

test('what is no behavior is refused where it is written', () => {
  expect(() => defineBehavior({})).toThrow('Give it a name');
  expect(() => serve([{ name: 'raw' }])).toThrow('defineBehavior()');
});
