// The scripts in the gesture demos, which readers copy.
import { expect, openDemo, press, settled, test, textOf, waitForText } from './gallery.js';

test('a swiped message comes back from the snackbar', async ({ driver, gallery }) => {
  await openDemo(driver, gallery, 'swipe-to-dismiss');
  await driver.drag({ x: 40, y: 180 }, { x: 380, y: 180 }, { pointer: 'mouse' });
  await waitForText(driver, '.scrollwork-snackbar-text', 'Archived “Mountain forecast”');
  await settled(driver);
  await press(driver, '.scrollwork-snackbar-action');
  await driver.waitFor(() => !document.querySelector('.row[data-state]'));
  expect(await textOf(driver, '.row b')).toBe('Mountain forecast');
});

test('a day can be added and removed', async ({ driver, gallery }) => {
  await openDemo(driver, gallery, 'tab-styles');
  await press(driver, '#add');
  expect(await textOf(driver, '[aria-selected="true"] .label')).toBe('Day 4');
  await press(driver, '#remove');
  expect(await textOf(driver, '[aria-selected="true"] .label')).toBe('Day 3');
  expect(await driver.evaluate(() => problems)).toEqual([]);
});

test("on a phone the gallery's own controls lie beside the demo", async ({ driver, gallery }) => {
  await openDemo(driver, gallery, 'bottom-sheet');
  const [demo, dock] = await driver.evaluate(() =>
    ['#page', '.dock'].map((selector) => document.querySelector(selector).getBoundingClientRect().toJSON()),
  );
  expect(demo.right).toBeLessThanOrEqual(dock.left);
});

for (const start of ['#notices .row b', '#bar img']) {
  test(`a mouse pulls to refresh from ${start}, and selects nothing`, async ({ driver, gallery }) => {
    await openDemo(driver, gallery, 'pull-to-refresh');
    const { x, y, height } = await driver.page.locator(start).first().boundingBox();
    const from = { x: x + 90, y: y + height / 2 };
    await driver.drag(from, { x: from.x, y: from.y + 320 });
    await expect(driver.page.locator('.hint')).toContainText('Checked at');
    expect(await driver.evaluate(() => String(getSelection()))).toBe('');
  });
}
