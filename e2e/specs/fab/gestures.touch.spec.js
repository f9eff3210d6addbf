import { dragUpOrDown, expectAtRest, PACES } from '../../pages/gestures.js';
import { items, openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const fab = (attributes) =>
  `<button id="fab" data-layout-behavior="fab" onclick="window.pressed = true" ${attributes}>+</button>`;

const opacity = () => getComputedStyle($('#fab')).opacity;

test('an anchored FAB rides the bar under a finger, and hides when a fling collapses that', async ({ driver }) => {
  const floats = fab('data-anchor="bar" data-anchor-gravity="bottom end"');
  const scene = await openScene(driver, { floats, content: items(25) });
  await dragUpOrDown(driver, 600, 540);
  await expectAtRest(driver, () => scroller().scrollTop).toBeGreaterThan(30);
  const [button, bar] = [await scene.rect('#fab'), await scene.rect('#bar')];
  expect(Math.abs(button.top + button.height / 2 - bar.bottom)).toBeLessThanOrEqual(1);
  await dragUpOrDown(driver, 600, 350, { fling: true });
  await expectAtRest(driver, opacity).toBe('0');
});

for (const [pace, scroller] of [
  ['slowly', 'root'],
  ['as a fling', 'list'],
]) {
  test(`a FAB hides and returns when the ${scroller} is scrolled ${pace}, and takes a tap`, async ({ driver }) => {
    await openScene(driver, { scroller, rows: QUICK_RETURN, floats: fab('data-hide-on-scroll'), content: items(25) });
    await dragUpOrDown(driver, 550, 250, PACES[pace]);
    await expectAtRest(driver, opacity).toBe('0');
    await dragUpOrDown(driver, 250, 450, PACES[pace]);
    await expectAtRest(driver, opacity).toBe('1');
    await driver.tap('#fab');
    await driver.waitFor(() => window.pressed);
  });
}
