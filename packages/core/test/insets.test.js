import { expect, test } from 'vitest';
import { findInsets } from '../src/layout/insets.ts';
import { landingTop } from '../src/layout/landing.ts';
import { createHarness } from '../src/testing.ts';
import { float } from './specs.js';

function insetsOf(...children) {
  const { scene, scroller } = createHarness({ children }).engine;
  return findInsets(scene, scroller);
}

const bar = (id, options) =>
  float(id, undefined, { gravity: 'bottom', insetEdge: 'bottom', ...options }, { height: 60 });
const fab = (options) => float('fab', 'fab', options, { height: 56, margin: 16 });

test('floats that stand on one another add up, and one that wants no room is still in the way of the focus', () => {
  const stacked = { dodgeInsetEdges: 'bottom' };
  expect(insetsOf(bar('nav'), bar('player', stacked))).toMatchObject({ bottom: 120, end: 120 });
  expect(insetsOf(bar('nav'), bar('player', { ...stacked, reserveSpace: 'false' }))).toMatchObject({
    bottom: 120,
    end: 60,
  });
  expect(insetsOf(bar('nav'), bar('beside'))).toMatchObject({ bottom: 60, end: 60 });
});

test('a FAB counts only on request, with its margins, and only at the bottom', () => {
  expect(insetsOf(bar('nav'), fab({}))).toMatchObject({ bottom: 60, end: 60 });
  expect(insetsOf(bar('nav'), fab({ reserveSpace: '' }))).toMatchObject({ bottom: 148, end: 148 });
  expect(insetsOf(fab({ reserveSpace: '', gravity: 'top end' }))).toMatchObject({ bottom: 0, end: 0 });
});

test('a jump allows for rows that return only if it may lead up, and for content that has yet to fall behind', () => {
  const insets = { top: { up: 104, down: 48 }, collapse: { from: 0, to: 100, lag: 40 } };
  expect(['up', 'down', undefined].map((direction) => landingTop(insets, 500, direction))).toEqual([104, 48, 104]);
  expect([0, 50, 100].map((position) => landingTop(insets, position))).toEqual([8, 28, 48]);
});
