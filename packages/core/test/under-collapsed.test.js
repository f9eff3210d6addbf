import { expect, test } from 'vitest';
import { exitsOf, quickReturnRange, snapTarget, totalRange } from '../src/features/app-bar/rows.ts';

/** Each row is given as its height, its collapsed height and its flags. */
function column(...rows) {
  let bottom = 0;
  return rows.map(([height, minHeight, flags]) => {
    bottom += height;
    return { top: bottom - height, height, minHeight, flags: flags.split(' ') };
  });
}

const TITLE = [112, 56, 'scroll exitUntilCollapsed'];
const SEARCH = [48, 0, 'scroll enterAlways underCollapsed snap'];
const STAYS = [40, 0, 'noScroll'];

test.each([
  ['without the flag, a collapsed row holds the one below', [TITLE, [48, 0, 'scroll enterAlways']], 56, 48],
  ['with it, that row leaves too, and returns alone', [TITLE, SEARCH, STAYS], 104, 48],
  ['it can leave beneath several rows', [TITLE, STAYS, SEARCH], 104, 48],
  ['it returns along with a row above one that stays', [[30, 0, 'scroll enterAlways'], STAYS, SEARCH], 78, 78],
  [
    'it can stop at a collapsed height of its own',
    [TITLE, [80, 20, 'scroll underCollapsed exitUntilCollapsed']],
    116,
    0,
  ],
])('%s', (_, rows, range, returns) => {
  expect([totalRange(column(...rows)), quickReturnRange(column(...rows))]).toEqual([range, returns]);
});

test('each row starts to leave when the one above has finished', () => {
  expect(exitsOf(column(TITLE, SEARCH, STAYS, SEARCH)).filter(({ distance }) => distance > 0)).toEqual([
    { from: 0, distance: 56, cover: 0 },
    { from: 56, distance: 48, cover: 56 },
    { from: 104, distance: 48, cover: 96 },
  ]);
});

test('each row snaps by its own flag, between its own two ends', () => {
  const rows = column(TITLE, SEARCH, STAYS);
  expect([20, 56, 80, 81, 104].map((hidden) => snapTarget(rows, hidden))).toEqual([20, 56, 56, 104, 104]);
});
