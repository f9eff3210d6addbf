import { openPagedRows, PAGED_ROWS } from '../../pages/paged-rows.js';
import { expect, test } from '../../support/test.js';

for (const behavior of Object.keys(PAGED_ROWS)) {
  test(`a mouse that starts at a pager's edge turns the page, and elsewhere moves the row (${behavior})`, async ({
    driver,
  }) => {
    const scene = await openPagedRows(driver, behavior);
    const look = () => driver.evaluate(() => look());
    await driver.drag({ x: 480, y: 200 }, { x: 130, y: 200 }, { hold: true });
    await expect.poll(look).toEqual([0, 350, 0]);
    await driver.mouse.up();
    await expect.poll(look).toEqual([1, 500, 0]);
    await scene.settled();
    await driver.click({ x: 20, y: 200 });
    await expect.poll(() => driver.evaluate(() => heard)).toEqual(['click']);
    await driver.drag({ x: 400, y: 200 }, { x: 300, y: 200 }, { hold: true });
    await expect.poll(look).toEqual([1, 500, 1]);
    expect(await scene.errors()).toEqual([]);
  });
}
