import { dragAcross, expectAtRest } from '../../pages/gestures.js';
import { openPagedRows } from '../../pages/paged-rows.js';
import { expect, NO_POINTERS, test } from '../../support/test.js';

for (const [behavior, dir] of [
  ['swipe-actions', 'ltr'],
  ['swipe-actions', 'rtl'],
  ['swipe-dismiss', 'ltr'],
]) {
  test(`a finger from a pager's edge turns the page over rows, and still taps and scrolls there (${behavior}, ${dir})`, async ({
    driver,
  }) => {
    const scene = await openPagedRows(driver, behavior, dir);
    const x = dir === 'ltr' ? 475 : 25;
    await driver.tap({ x, y: 320 });
    await expectAtRest(driver, () => heard).toEqual(['click']);
    await driver.drag({ x, y: 600 }, { x, y: 300 });
    await expectAtRest(driver, () => [$('section').scrollTop > 200, ...look()]).toEqual([true, 0, 0, 0]);
    await dragAcross(driver, 475, 125, { y: 200, dir, hold: true });
    await driver.waitFor(() => look()[1] > 300);
    await expect.poll(() => driver.evaluate(() => look()[2])).toBe(0);
    await driver.touch.up();
    await expectAtRest(driver, () => look()).toEqual([1, 500, 0]);
    await dragAcross(driver, 25, 375, { y: 200, dir, fling: true });
    await expectAtRest(driver, () => look()).toEqual([0, 0, 0]);
    expect(await driver.evaluate(() => heard)).toEqual(['click']);
    expect(await scene.errors()).toEqual([]);
  });
}

test("a long press lists a row's actions, and a tap runs one", async ({ driver }) => {
  test.skip(!driver.can.touchPointers, NO_POINTERS);
  await openPagedRows(driver, 'swipe-actions');
  await driver.evaluate(() => addEventListener('click', ({ target }) => heard.push(target.textContent)));
  await driver.touch.down(200, 200);
  await driver.waitFor(() => $('[role=menu]'));
  await driver.touch.up();
  await driver.still();
  await driver.tap('[role=menuitem]:last-child');
  await expectAtRest(driver, () => [heard, $('[role=menu]')]).toEqual([['click', 'Delete'], null]);
});
