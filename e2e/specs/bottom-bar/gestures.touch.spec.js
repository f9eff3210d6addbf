import { dragUpOrDown, expectAtRest, PACES } from '../../pages/gestures.js';
import { items, openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const open = (driver, behavior, scroller) =>
  openScene(driver, {
    scroller,
    rows: QUICK_RETURN,
    content: items(25),
    floats: `<nav id="nav" data-layout-behavior="${behavior}" style="height: 112px"></nav>`,
  });

const navTop = () => Math.round(rect('#nav').top);

for (const [pace, scroller] of [
  ['slowly', 'list'],
  ['as a fling', 'document'],
]) {
  test(`a bottom bar leaves and returns when the ${scroller} is scrolled ${pace}`, async ({ driver }) => {
    const scene = await open(driver, 'hide-on-scroll', scroller);
    await dragUpOrDown(driver, 550, 250, PACES[pace]);
    await expectAtRest(driver, navTop).toBe(700);
    await dragUpOrDown(driver, 250, 450, PACES[pace]);
    await expectAtRest(driver, navTop).toBe(588);
    expect(await scene.errors()).toEqual([]);
  });
}

test('a bottom bar keeps step with the app bar under a finger', async ({ driver }) => {
  const scene = await open(driver, 'hide-with-app-bar', 'root');
  await dragUpOrDown(driver, 500, 455, { hold: true });
  await expectAtRest(driver, () => scroller().scrollTop).toBeGreaterThan(15);
  // It is twice as tall as the app bar, so it goes twice as fast.
  const gone = -(await scene.rect('#bar')).top;
  expect(Math.abs((await driver.evaluate(navTop)) - (588 + 2 * gone))).toBeLessThanOrEqual(2);
  await driver.touch.glide({ x: 150, y: 250 });
  await expectAtRest(driver, navTop).toBe(700);
});
