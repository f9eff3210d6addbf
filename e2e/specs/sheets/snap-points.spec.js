import { openSheet } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

const POINTS = 'data-snap-points="15rem 100 50% 70dvh calc(100% - 60px)"';
const look = (driver) =>
  driver.evaluate(() => page.settled().then(() => [sheet.state, sheet.snapPoint, Math.round(rect('#panel').top)]));

test('commands, keys and drags reach each snap point, and the states keep their meaning', async ({ driver }) => {
  const scene = await openSheet(driver, { attributes: POINTS, inside: '' });
  expect(await look(driver)).toEqual(['half-expanded', 0, 460]);
  await driver.evaluate(() => {
    window.snaps = [];
    $('#sheet').addEventListener('scrollwork:snap', ({ detail }) => snaps.push(detail.index));
    $('[data-sheet-handle]').focus();
  });
  for (const [move, expected] of [
    [() => driver.key('ArrowUp'), ['half-expanded', 2, 350]],
    [() => driver.evaluate(() => sheet.snapTo(3)), ['half-expanded', 3, 210]],
    [() => scene.set('expanded'), ['expanded', 4, 60]],
    [() => scene.set('half-expanded'), ['half-expanded', 2, 350]],
    [() => scene.set('collapsed'), ['collapsed', 1, 600]],
    [
      () => driver.drag({ x: 400, y: 650 }, { x: 400, y: 250 }, { pointer: driver.can.touchPan ? 'touch' : 'mouse' }),
      ['half-expanded', 3, 210],
    ],
  ]) {
    await move();
    expect(await look(driver)).toEqual(expected);
  }
  await driver.setViewport(500, 500);
  expect(await look(driver)).toEqual(['half-expanded', 3, 150]);
  expect(await driver.evaluate(() => [snaps, errors])).toEqual([[2, 3, 4, 2, 1, 3], []]);
});

test('a modal sheet opens at its first snap point, and a wrong list or index is an error that changes nothing', async ({
  driver,
}) => {
  const scene = await openSheet(driver, { tag: 'dialog', attributes: 'data-snap-points="50%, 90%"' });
  await scene.change(() => void sheet.open());
  expect(await look(driver)).toEqual(['collapsed', 0, 350]);
  for (const snapPoints of ['', '100 tall'])
    await scene.change((snapPoints) => sw.configure($('#sheet'), { snapPoints }), snapPoints);
  await scene.change(() => sheet.snapTo(2));
  expect((await scene.errors()).map((message) => message.split('. ')[0])).toEqual([
    '<dialog#sheet> has data-snap-points="", which lists no height',
    '<dialog#sheet> has data-snap-points="100 tall", in which "tall" is not a height',
    '<dialog#sheet> has no snap point 2',
  ]);
  expect(await look(driver)).toEqual(['collapsed', 0, 350]);
  await scene.change(() => sw.configure($('#sheet'), { snapPoints: [200, '90%'] }));
  expect(await look(driver)).toEqual(['collapsed', 0, 500]);
});

test('the peek height and the expanded offset take CSS lengths', async ({ driver }) => {
  const attributes = 'data-peek-height="10rem" data-fit-to-contents="false" data-expanded-offset="calc(10% + 5px)"';
  const scene = await openSheet(driver, { attributes });
  expect(await scene.at()).toEqual(['collapsed', 540]);
  await scene.change(() => sw.configure($('#sheet'), { peekHeight: '30%' }));
  expect(await scene.at()).toEqual(['collapsed', 490]);
  await scene.set('expanded');
  expect([await scene.at(), await scene.errors()]).toEqual([['expanded', 75], []]);
});
