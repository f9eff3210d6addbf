import { dragUpOrDown, expectAtRest, PACES } from '../../pages/gestures.js';
import { openScene } from '../../pages/scene.js';
import { expect, NO_COAST, test } from '../../support/test.js';

async function open(driver, scroller) {
  const scene = await openScene(driver, { scroller });
  await scene.change(() => {
    window.calls = 0;
    sw.pullToRefresh($('#page'), () => new Promise((resolve) => Object.assign(window, { calls: calls + 1, resolve })));
  });
  await driver.still();
  return scene;
}

const look = () => [calls, $('.scrollwork-refresh').parentElement.dataset.state];

for (const [pace, scroller] of [
  ['slowly', 'document'],
  ['slowly', 'list'],
  ['as a fling', 'root'],
]) {
  test(`a pull on the ${scroller}, made ${pace}, refreshes once`, async ({ driver }) => {
    const scene = await open(driver, scroller);
    await dragUpOrDown(driver, 250, 550, PACES[pace]);
    await expectAtRest(driver, look).toEqual([1, 'refreshing']);
    await driver.evaluate(() => resolve());
    await expectAtRest(driver, look).toEqual([1, 'idle']);
    expect([await scene.position(), await scene.errors()]).toEqual([0, []]);
  });
}

test('a short pull does not refresh', async ({ driver }) => {
  await open(driver, 'document');
  await dragUpOrDown(driver, 250, 295, { hold: true });
  await expectAtRest(driver, look).toEqual([0, 'pulling']);
  await driver.touch.up();
  await expectAtRest(driver, look).toEqual([0, 'idle']);
});

test('a fling that coasts to the top does not refresh', async ({ driver }) => {
  test.skip(!driver.can.touchCoast, NO_COAST);
  const scene = await open(driver, 'document');
  await scene.scrollTo(300);
  await dragUpOrDown(driver, 300, 550, { fling: true });
  await expectAtRest(driver, () => scroller().scrollTop).toBe(0);
  expect(await driver.evaluate(look)).toEqual([0, 'idle']);
});
