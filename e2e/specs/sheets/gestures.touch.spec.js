import { dragAcross, dragUpOrDown, expectAtRest, PACES } from '../../pages/gestures.js';
import { openSheet, rows } from '../../pages/sheet-scene.js';
import { expect, NO_POINTERS, NO_SNAP, test } from '../../support/test.js';

/** Its top is at 580 when it is collapsed, and at 100 when it is expanded. */
const PEEKING = { attributes: 'data-peek-height="120"', panel: 'style="height: 600px"', inside: '' };
const MODALS = { dialog: { tag: 'dialog', attributes: '' }, 'data-modal sheet': { attributes: 'data-modal' } };

async function open(driver, setup) {
  const scene = await openSheet(driver, setup);
  await driver.still();
  return scene;
}

/** Its top is at 200. */
async function openModal(driver, { tag, attributes }) {
  const setup = { tag, attributes: `${attributes} data-skip-collapsed`, panel: 'style="height: 500px"', inside: '' };
  const scene = await openSheet(driver, setup);
  await scene.scrollTo(300);
  await driver.evaluate(() => void sheet.open());
  await expectAtRest(driver, look).toEqual(['expanded', 200, 300]);
  return scene;
}

function refuseOnce() {
  const refuse = (event) => {
    event.preventDefault();
    window.refused = true;
  };
  $('#sheet').addEventListener('cancel', refuse, { once: true });
}

/** The sheet's state, its panel's top and the page's position. */
const look = () => [sheet.state, Math.round(rect('#panel').top), Math.round(scrollY)];
const stateAndPosition = () => [sheet.state, Math.round(scrollY)];

test('a sheet follows a finger all the way up and down', async ({ driver }) => {
  const scene = await open(driver, PEEKING);
  await dragUpOrDown(driver, 680, 480, { hold: true });
  await expectAtRest(driver, () => sheet.state).toBe('dragging');
  const { top } = await scene.rect('#panel');
  expect(top).toBeGreaterThanOrEqual(379);
  expect(top).toBeLessThan(420);
  await driver.touch.glide({ x: 150, y: 150 });
  await driver.touch.rest();
  await driver.touch.up();
  await expectAtRest(driver, look).toEqual(['expanded', 100, 0]);
  await dragUpOrDown(driver, 160, 690);
  await expectAtRest(driver, look).toEqual(['collapsed', 580, 0]);
  expect(await scene.errors()).toEqual([]);
});

// Each fling ends nearer to the stop that it began from.
for (const [pace, distance] of [
  ['slowly', 320],
  ['as a fling', 200],
]) {
  test(`a sheet goes on to its next stop when it is dragged ${pace}`, async ({ driver }) => {
    test.skip(!driver.can.touchSnap, NO_SNAP);
    await open(driver, PEEKING);
    await dragUpOrDown(driver, 660, 660 - distance, PACES[pace]);
    await expectAtRest(driver, look).toEqual(['expanded', 100, 0]);
    await dragUpOrDown(driver, 200, 200 + distance, PACES[pace]);
    await expectAtRest(driver, look).toEqual(['collapsed', 580, 0]);
  });

  test(`a sheet's handle is dragged ${pace}`, async ({ driver }) => {
    test.skip(!driver.can.touchPointers, NO_POINTERS);
    await open(driver, PEEKING);
    await driver.drag({ x: 250, y: 592 }, { x: 250, y: 592 - distance }, PACES[pace]);
    await expectAtRest(driver, look).toEqual(['expanded', 100, 0]);
  });
}

test('one drag opens a sheet and goes on into its tall content', async ({ driver }) => {
  await open(driver, { attributes: 'data-peek-height="400"', inside: rows(60) });
  await dragUpOrDown(driver, 680, 100);
  await expectAtRest(driver, stateAndPosition).toEqual(['expanded', 0]);
  expect(await driver.evaluate(() => rect('#line-0').top)).toBeLessThan(-200);
});

test('the page behind a sheet takes taps and scrolls, and a tap on the handle expands the sheet', async ({
  driver,
}) => {
  const before = '<button style="width: 100%; height: 100px" onclick="window.pressed = true">Page</button>';
  await open(driver, { ...PEEKING, before });
  await driver.tap({ x: 250, y: 100 });
  await driver.waitFor(() => window.pressed);
  await dragUpOrDown(driver, 500, 250);
  await expectAtRest(driver, () => [sheet.state, scrollY > 200]).toEqual(['collapsed', true]);
  await driver.tap({ x: 250, y: 592 });
  await expectAtRest(driver, () => sheet.state).toBe('expanded');
});

for (const [kind, setup] of Object.entries(MODALS)) {
  test(`the page stays still behind a ${kind}, which a tap outside dismisses unless refused`, async ({ driver }) => {
    await openModal(driver, setup);
    await dragUpOrDown(driver, 180, 20);
    await expectAtRest(driver, look).toEqual(['expanded', 200, 300]);
    await dragUpOrDown(driver, 600, 350);
    await expectAtRest(driver, look).toEqual(['expanded', 200, 300]);
    await driver.evaluate(refuseOnce);
    await driver.tap({ x: 100, y: 60 });
    await expectAtRest(driver, () => [sheet.state, window.refused]).toEqual(['expanded', true]);
    // Far from the first tap, or the two would be a double tap.
    await driver.tap({ x: 400, y: 160 });
    await expectAtRest(driver, stateAndPosition).toEqual(['hidden', 300]);
  });

  test(`a ${kind} comes back from a drag that is refused, and a fling dismisses it`, async ({ driver }) => {
    test.skip(!driver.can.touchSnap, NO_SNAP);
    await openModal(driver, setup);
    await driver.evaluate(refuseOnce);
    await dragUpOrDown(driver, 280, 650);
    await driver.waitFor(() => window.refused);
    await expectAtRest(driver, look).toEqual(['expanded', 200, 300]);
    await dragUpOrDown(driver, 280, 480, { fling: true });
    await expectAtRest(driver, stateAndPosition).toEqual(['hidden', 300]);
  });
}

for (const [pace, dir] of [
  ['slowly', 'ltr'],
  ['slowly', 'rtl'],
  ['as a fling', 'ltr'],
]) {
  test(`a drawer is swiped in from the edge and out again ${pace} (${dir})`, async ({ driver }) => {
    test.skip(!driver.can.touchPointers, NO_POINTERS);
    const drawer = { tag: 'dialog', behavior: 'drawer', attributes: 'data-swipe-to-open', inside: '' };
    const scene = await open(driver, { ...drawer, root: `dir="${dir}"` });
    await dragAcross(driver, 8, 240, { y: 400, dir, ...PACES[pace] });
    await expectAtRest(driver, () => [sheet.state, Math.round(rect('#panel').x) + 0]).toEqual([
      'expanded',
      dir === 'ltr' ? 0 : 180,
    ]);
    await dragAcross(driver, 280, 40, { y: 400, dir, ...PACES[pace] });
    await expectAtRest(driver, () => sheet.state).toBe('hidden');
    expect(await scene.errors()).toEqual([]);
  });
}
