import { openSheet, rows } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

const FORM = `<form method="dialog"><button id="first" value="keep">Keep</button><button id="last" value="delete">Delete</button></form>${rows(6)}`;
const scrim = (driver) => driver.evaluate(() => Number(getComputedStyle($('#sheet'), '::backdrop').opacity));

async function openModal(driver, setup) {
  const scene = await openSheet(driver, {
    tag: 'dialog',
    inside: FORM,
    panel: 'style="height: 400px"',
    css: 'html { scroll-behavior: smooth; scrollbar-width: auto }',
    ...setup,
  });
  await scene.scrollTo(1500);
  await driver.evaluate(() => {
    $('#item-32 a').focus({ preventScroll: true });
    window.places = new Set();
    const watch = () =>
      places.add(`${scrollY} ${rect('#view').x} ${rect('#view').width}`) && requestAnimationFrame(watch);
    watch();
    window.result = sheet.open().then((result) => result ?? 'dismissed');
  });
  await scene.settled();
  return scene;
}

for (const [how, close, result] of [
  ['Escape', (driver) => driver.key('Escape'), 'dismissed'],
  ['a tap outside', (driver) => driver.click({ x: 250, y: 100 }), 'dismissed'],
  ['its form', (driver) => driver.click('#last'), 'delete'],
  ['close()', (driver) => driver.evaluate(() => sheet.close('done')), 'done'],
  [
    'a drag down',
    (driver) =>
      driver.drag({ x: 400, y: 350 }, { x: 400, y: 690 }, { pointer: driver.can.touchPan ? 'touch' : 'mouse' }),
    'dismissed',
  ],
]) {
  test(`a modal sheet closes by ${how}, gives its result, returns the focus and leaves the page where it was`, async ({
    driver,
  }) => {
    const scene = await openModal(driver);
    expect([await scene.at(), await scrim(driver)]).toEqual([['collapsed', 300], 1]);
    await close(driver);
    expect(await driver.evaluate(() => result)).toBe(result);
    await scene.settled();
    expect(
      await driver.evaluate(() => [$('#sheet').open, document.activeElement.parentElement.id, places.size, scrollY]),
    ).toEqual([false, 'item-32', 1, 1500]);
    expect((await scene.heard()).at(-1)).toBe('hidden');
    await driver.evaluate(() => void sheet.open());
    expect([await scene.at(), await scene.errors()]).toEqual([['collapsed', 300], []]);
  });
}

test('a modal sheet keeps the focus and the wheel to itself, and its scrim follows the drag', async ({ driver }) => {
  const scene = await openModal(driver);
  const visited = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab']) {
    await driver.key(key);
    visited.push(await driver.evaluate(() => document.activeElement.id || document.activeElement.className));
  }
  expect(visited).toEqual(['last', 'scrollwork-sheet-handle', 'first', 'scrollwork-sheet-handle']);
  await driver.wheel(250, 100, 0, 300);
  await driver.drag(
    { x: 400, y: 400 },
    { x: 400, y: 500 },
    { pointer: driver.can.touchPan ? 'touch' : 'mouse', hold: true },
  );
  const [state, top] = await scene.at();
  expect([state, top > 370]).toEqual(['dragging', true]);
  expect(await scrim(driver)).toBeCloseTo((700 - top) / 400, 1);
  expect(await driver.evaluate(() => places.size)).toBe(1);
});

for (const [behavior, dir, side] of [
  ['side-sheet', 'ltr', 'right'],
  ['side-sheet', 'rtl', 'left'],
  ['drawer', 'ltr', 'left'],
  ['drawer', 'rtl', 'right'],
]) {
  const outward = side === 'right' ? 1 : -1;
  const openLeft = side === 'right' ? 180 : 0;

  test(`a ${behavior} in ${dir} comes from the ${side}, and a drag past halfway closes it`, async ({ driver }) => {
    const scene = await openSheet(driver, { behavior, root: `dir="${dir}"`, inside: '' });
    expect(await scene.at('left')).toEqual(['hidden', openLeft + 320 * outward]);
    for (const pointer of driver.can.touchPan ? ['mouse', 'touch'] : ['mouse']) {
      await driver.evaluate(() => sheet.setState('expanded'));
      expect(await scene.at('left')).toEqual(['expanded', openLeft]);
      const from = { x: 250 - 30 * outward, y: 300 };
      await driver.drag(from, { x: from.x + 100 * outward, y: 300 }, { pointer });
      expect(await scene.at('left')).toEqual(['expanded', openLeft]);
      await driver.drag(from, { x: from.x + 240 * outward, y: 300 }, { pointer });
      expect(await scene.at('left')).toEqual(['hidden', openLeft + 320 * outward]);
    }
    expect([await driver.evaluate(() => slides.at(-1)), await scene.errors()]).toEqual([0, []]);
  });
}

test('a modal drawer has a scrim and closes by Escape', async ({ driver }) => {
  const scene = await openModal(driver, { behavior: 'drawer', panel: '' });
  expect([await scene.at('left'), await scrim(driver)]).toEqual([['expanded', 0], 1]);
  await driver.key('Escape');
  expect(await driver.evaluate(() => result)).toBe('dismissed');
  expect(await scene.heard()).toEqual(['settling', 'expanded', 'settling', 'hidden']);
});

test('a side sheet that is not modal closes by Escape, and refuses a state that it does not have', async ({
  driver,
}) => {
  const scene = await openSheet(driver, {
    behavior: 'side-sheet',
    attributes: 'data-initial-state="expanded"',
    inside: FORM,
  });
  await scene.set('collapsed');
  expect(await scene.errors()).toEqual(['<div#sheet> cannot be collapsed. Use hidden or expanded.']);
  await driver.evaluate(() => $('#first').focus());
  await driver.key('Escape');
  expect((await scene.at())[0]).toBe('hidden');
});

test('under reduced motion a modal sheet opens and closes without a flight', async ({ driverWith }) => {
  const driver = await driverWith({ reducedMotion: true });
  const scene = await openModal(driver);
  await driver.key('Escape');
  expect(await driver.evaluate(() => result)).toBe('dismissed');
  expect(await driver.evaluate(() => slides.filter((offset) => offset % 1 !== 0))).toEqual([]);
  expect(await scene.errors()).toEqual([]);
});

test('a modal sheet that is closed natively before the engine has heard of it is no mistake', async ({ driver }) => {
  const scene = await openSheet(driver, { tag: 'dialog', inside: FORM, panel: 'style="height: 400px"' });
  await scene.change(() => {
    sheet.setState('expanded');
    $('#sheet').close();
  });
  expect(await scene.errors()).toEqual([]);
  await driver.evaluate(() => void sheet.open());
  expect(await scene.at()).toEqual(['collapsed', 300]);
});
