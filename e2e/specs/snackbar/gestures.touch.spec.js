import { dragAcross, expectAtRest, PACES } from '../../pages/gestures.js';
import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, NO_POINTERS, test } from '../../support/test.js';

const Y = 670;

async function showSnackbar(driver) {
  const scene = await openScene(driver, { rows: QUICK_RETURN });
  await driver.evaluate(() => {
    const made = sw.snackbar($('#page'), { text: 'Archived', duration: 'indefinite', action: { label: 'Undo' } });
    made.show().then((reason) => Object.assign(window, { reason }));
  });
  await expectAtRest(driver, () => $('[role=status]')?.dataset.state).toBe('shown');
  return scene;
}

test('a tap on its action dismisses a snackbar', async ({ driver }) => {
  await showSnackbar(driver);
  await driver.tap('.scrollwork-snackbar-action');
  await expectAtRest(driver, () => window.reason).toBe('action');
});

test('a snackbar follows a finger, and returns from a short drag', async ({ driver }) => {
  test.skip(!driver.can.touchPointers, NO_POINTERS);
  const scene = await showSnackbar(driver);
  const { x: home } = await scene.rect('.scrollwork-snackbar');
  const shift = (home) => Math.round(rect('.scrollwork-snackbar').x - home);
  await dragAcross(driver, 60, 160, { y: Y, hold: true });
  await expectAtRest(driver, shift, home).toBe(100);
  await driver.touch.up();
  await expectAtRest(driver, shift, home).toBe(0);
  expect(await driver.evaluate(() => window.reason)).toBeUndefined();
});

// The fling is too short to dismiss it by distance.
for (const [pace, to] of [
  ['slowly', 400],
  ['as a fling', 260],
]) {
  test(`a snackbar is swiped away ${pace}`, async ({ driver }) => {
    test.skip(!driver.can.touchPointers, NO_POINTERS);
    await showSnackbar(driver);
    await dragAcross(driver, 60, to, { y: Y, ...PACES[pace] });
    await expectAtRest(driver, () => window.reason).toBe('swipe');
  });
}
