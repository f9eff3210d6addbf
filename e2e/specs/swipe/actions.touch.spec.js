import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, NO_SNAP, test } from '../../support/test.js';

const POPOVER = '<div id="over" popover style="width: 400px; height: 200px"></div>';

test('a finger in a popover moves no row under it, and a tap outside closes only the popover', async ({ driver }) => {
  test.skip(!driver.can.touchSnap, NO_SNAP);
  const content = `<div id="it" data-layout-behavior="swipe-actions"><div id="face" style="height: 60px">${POPOVER}</div>
    <div data-swipe-actions="end"><button id="more" popovertarget="over" style="width: 120px">More</button></div></div>`;
  const scene = await openScene(driver, { rows: QUICK_RETURN, content, css: 'html { overscroll-behavior: none }' });
  const look = () => driver.evaluate(() => [$('#over').matches(':popover-open'), Math.round(rect('#face').x) + 0]);
  await driver.drag({ x: 400, y: 80 }, { x: 280, y: 80 });
  await expect.poll(look).toEqual([false, -120]);
  await driver.still();
  await driver.tap('#more');
  await expect.poll(look).toEqual([true, -120]);

  await driver.drag({ x: 420, y: 350 }, { x: 80, y: 350 });
  await driver.still();
  expect(await look()).toEqual([true, -120]);

  await driver.tap({ x: 250, y: 620 });
  await driver.waitFor(() => !$('#over').matches(':popover-open'));
  await driver.still();
  expect(await look()).toEqual([false, -120]);
  await driver.tap({ x: 100, y: 620 });
  await expect.poll(look).toEqual([false, 0]);
  expect(await scene.errors()).toEqual([]);
});

test('a row takes the next swipe as soon as it has closed after a full one', async ({ driver }) => {
  test.skip(!driver.can.touchSnap, NO_SNAP);
  const content = `<div id="it" data-layout-behavior="swipe-actions"><div id="face" style="height: 60px"></div>
    <div data-swipe-actions="start"><button>Archive</button></div><div data-swipe-actions="end"><button>Delete</button></div></div>`;
  await openScene(driver, { rows: QUICK_RETURN, content, css: 'html { overscroll-behavior: none }' });
  await driver.evaluate(() => {
    window.clicks = [];
    addEventListener('click', ({ target }) => clicks.push(target.textContent));
  });
  for (const [from, to, clicks] of [
    [470, 40, 'Delete'],
    [40, 460, 'Delete,Archive'],
  ]) {
    await driver.drag({ x: from, y: 80 }, { x: to, y: 80 });
    await driver.waitFor((wanted) => String(clicks) === wanted && rect('#face').x === 0, clicks);
  }
});
