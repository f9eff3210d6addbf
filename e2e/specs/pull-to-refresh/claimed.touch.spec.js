import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

test('a finger that a library has claimed on the document is no pull, and the next one is', async ({ driver }) => {
  const scene = await openScene(driver, { rows: QUICK_RETURN });
  await scene.change(() => {
    Object.assign(window, { refreshes: 0, lifts: 0, library: new AbortController() });
    sw.pullToRefresh($('#page'), () => refreshes++);
    document.addEventListener('touchmove', (event) => event.preventDefault(), {
      passive: false,
      signal: library.signal,
    });
    document.addEventListener('touchend', () => lifts++);
  });
  await driver.drag({ x: 300, y: 200 }, { x: 300, y: 480 });
  await driver.waitFor(() => lifts === 1);
  await driver.still();
  expect(await driver.evaluate(() => page.settled().then(() => refreshes))).toBe(0);
  await driver.evaluate(() => library.abort());
  await driver.drag({ x: 300, y: 200 }, { x: 300, y: 480 });
  await driver.waitFor(() => refreshes === 1);
});
