import { focused } from '../../pages/scene.js';
import { openSheet } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

const POINTS = 'data-snap-points="100 300 600" data-modal-from="2"';
const inside = '<div style="height: 40px"></div><input id="field" aria-label="Search">';

/** The snap point, the scrim's opacity, whether the sheet says that it is modal, and whether the page can be pressed. */
const look = (driver) =>
  driver.evaluate(async () => {
    await page.settled();
    const opacity = Math.round(getComputedStyle($('.scrollwork-sheet-scrim')).opacity * 10) / 10;
    return [sheet.snapPoint, opacity, $('#sheet').ariaModal === 'true', document.elementFromPoint(10, 10).id === 'up'];
  });

test('a sheet is modal from its data-modal-from up, and its scrim fades in on the way', async ({ driver }) => {
  const scene = await openSheet(driver, { attributes: POINTS, inside });
  expect(await look(driver)).toEqual([0, 0, false, true]);
  for (const [pointer, leave] of [
    ['mouse', () => driver.key('Escape')],
    [driver.can.touchPan ? 'touch' : 'mouse', () => driver.click({ x: 250, y: 50 })],
  ]) {
    await scene.change(() => sheet.snapTo(1));
    expect(await look(driver)).toEqual([1, 0, false, true]);
    await driver.drag({ x: 400, y: 600 }, { x: 400, y: 370 }, { pointer, hold: true });
    const [, top] = await scene.at();
    const [, opacity, isModal] = await look(driver);
    expect([top < 250, isModal]).toEqual([true, false]);
    expect(Math.abs(opacity - (400 - top) / 300)).toBeLessThan(0.1);
    await driver[pointer].up();
    await driver.waitFor(() => sheet.snapPoint === 2);
    expect([await look(driver), await focused(driver)]).toEqual([[2, 1, true, false], 'sheet']);
    await leave();
    expect(await look(driver)).toEqual([1, 0, false, true]);
  }
  await driver.evaluate(() => $('#up').focus());
  const visited = [];
  for (const index of [2, 0]) {
    await scene.change((index) => sheet.snapTo(index), index);
    visited.push(await focused(driver));
  }
  expect(visited).toEqual(['sheet', 'up']);
  expect(await scene.errors()).toEqual([]);
});

for (const [kind, setup] of Object.entries({
  dialog: { tag: 'dialog', attributes: '' },
  'data-modal': { attributes: 'data-modal' },
})) {
  test(`a ${kind} sheet with data-modal-from opens over a usable page, and is dismissed from the top`, async ({
    driver,
  }) => {
    const scene = await openSheet(driver, { ...setup, attributes: `${setup.attributes} ${POINTS}`, inside });
    await scene.change(() => void Object.assign(window, { answer: sheet.open().then(() => 'dismissed') }));
    expect([await look(driver), await focused(driver)]).toEqual([[0, 0, false, true], 'field']);
    await scene.change(() => sheet.snapTo(2));
    expect([await look(driver), await focused(driver)]).toEqual([[2, 1, true, false], 'field']);
    await driver.click({ x: 250, y: 50 });
    expect(await driver.evaluate(async () => [await answer, $('.scrollwork-sheet-scrim'), $('#view').inert])).toEqual([
      'dismissed',
      null,
      false,
    ]);
  });
}

test('an index that names no snap point is an error, and makes nothing modal', { tag: '@once' }, async ({ driver }) => {
  const scene = await openSheet(driver, { attributes: 'data-snap-points="100 300" data-modal-from="2"' });
  await scene.set('expanded');
  expect([await scene.errors(), await scene.attribute('#sheet', 'aria-modal')]).toEqual([
    ['<div#sheet> has data-modal-from="2", but data-snap-points lists 2. Count from 0, or add a snap point.'],
    null,
  ]);
});
