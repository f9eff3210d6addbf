import { expect, test } from 'vitest';
import { createHarness } from '../src/testing.ts';
import { float } from './specs.js';

const corner = (page, id) => [page.child(id).bounds.x, page.child(id).bounds.y];
const both = (children, options) => [false, true].map((rtl) => createHarness({ children, options, rtl }));

test.each([
  ['top start', [8, 8], [312, 8]],
  ['bottom end', [312, 592], [8, 592]],
  ['left center-vertical', [8, 300], [8, 300]],
  ['center', [160, 300], [160, 300]],
  ['bottom', [8, 592], [312, 592]],
])('gravity %s respects margins and mirrors', (gravity, ltr, rtl) => {
  expect(both([float('a', undefined, { gravity }, { margin: 8 })]).map((page) => corner(page, 'a'))).toEqual([
    ltr,
    rtl,
  ]);
});

test.each([
  ['', 72, 248],
  ['start', 32, 288],
  ['center-horizontal', 52, 268],
])('a keyline with gravity "%s" mirrors its position', (gravity, ltr, rtl) => {
  const pages = both([float('a', undefined, { keyline: 1, gravity })], { keylines: '16 72dp' });
  expect(pages.map((page) => page.child('a').bounds.x)).toEqual([ltr, rtl]);
});

test('a dodger clears the largest inset by its margin, and returns when that goes', () => {
  const rail = float('rail', undefined, { gravity: 'start', insetEdge: 'start' }, { width: 80 });
  const low = float('low', undefined, { gravity: 'bottom', insetEdge: 'bottom' }, { height: 30 });
  const high = float('high', undefined, { gravity: 'bottom', insetEdge: 'bottom' }, { height: 70 });
  const dodger = float('dodger', undefined, { gravity: 'bottom start', dodgeInsetEdges: 'all' }, { margin: 10 });
  const [ltr, rtl] = both([dodger, rail, low, high]);
  expect([corner(ltr, 'dodger'), corner(rtl, 'dodger')]).toEqual([
    [90, 520],
    [230, 520],
  ]);
  ltr.update({ children: [dodger, low] });
  expect(corner(ltr, 'dodger')).toEqual([10, 560]);
});

test('children that occupy and dodge the same edge stack in child order', () => {
  const stacked = (id) => float(id, undefined, { gravity: 'bottom', insetEdge: 'bottom', dodgeInsetEdges: 'bottom' });
  const page = createHarness({ children: ['a', 'b', 'c'].map(stacked) });
  expect(['a', 'b', 'c'].map((id) => page.child(id).bounds.y)).toEqual([600, 560, 520]);
  expect(page.errors).toEqual([]);
});
