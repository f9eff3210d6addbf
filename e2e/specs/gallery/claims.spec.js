// Each demo does what its summary says.
import { expect, openDemo, press, settled, test, waitForText } from './gallery.js';

const boxOf = (driver, selector) =>
  driver.evaluate((selector) => document.querySelector(selector).getBoundingClientRect().toJSON(), selector);

test('the sheet with a form refuses to close over text in any field', async ({ driver, gallery }) => {
  const { page } = driver;
  await openDemo(driver, gallery, 'sheet-with-form');
  await press(driver, '#open');
  await page.getByText('More', { exact: true }).click();
  await page.getByLabel('Companions').fill('Ada');
  await settled(driver);
  await driver.click({ x: 200, y: 100 });
  await waitForText(driver, '.scrollwork-snackbar-text', 'Not saved yet');
  await expect(page.locator('#note')).toHaveAttribute('data-state', 'expanded');
  await expect(page.getByLabel('Companions')).toHaveValue('Ada');

  await page.getByLabel('Companions').fill('');
  await driver.click({ x: 200, y: 60 });
  await expect(page.locator('#note')).toHaveAttribute('data-state', 'hidden');
});

for (const width of [320, 500]) {
  test(`side by side at ${width} px, the two headers are alike wherever they rest`, async ({ driver, gallery }) => {
    await driver.setViewport(width, 700);
    await openDemo(driver, gallery, 'side-by-side');
    const edges = (side) =>
      Promise.all(
        ['.tinted', 'img', 'h2'].map(async (part) => Math.round((await boxOf(driver, `${side} ${part}`)).bottom)),
      );
    for (const [delta, top] of [
      [0, 0],
      [500, 500],
      [-100, 400],
    ]) {
      for (const side of ['#ours', '#plain']) {
        await driver.wheel((await boxOf(driver, side)).x + 40, 600, 0, delta);
        await driver.waitFor(([side, top]) => document.querySelector(side).scrollTop === top, [side, top]);
      }
      await settled(driver);
      await driver.frames();
      expect(await edges('#ours')).toEqual(await edges('#plain'));
    }
  });
}

test('the bar that waits never leaves a wide window, and its field looks like one and searches', async ({
  driver,
  gallery,
}) => {
  await driver.setViewport(1280, 700);
  await openDemo(driver, gallery, 'patient-bar');
  await driver.wheel(600, 500, 0, 600);
  await driver.waitFor(() => scrollY === 600);
  await settled(driver);
  expect((await boxOf(driver, '#bar')).top).toBe(0);
  await expect(driver.page.locator('#search')).toHaveCSS('font-size', '16px');
  await driver.page.locator('#search').fill('heron');
  await expect(driver.page.locator('.row:visible b')).toHaveText(Array(3).fill('Heron marsh'));
});

test('the snap points count up from the lowest', async ({ driver, gallery }) => {
  await openDemo(driver, gallery, 'snap-points');
  const tops = [];
  for (const index of [0, 1, 2, 3]) {
    await press(driver, `#points > :nth-child(${index + 1})`);
    await waitForText(driver, '#point', `Point ${index}`);
    await settled(driver);
    tops.push(Math.round((await boxOf(driver, '#places > div:has(.row)')).top));
  }
  expect(tops).toEqual([600, 524, 280, 60]);
});

test("the arc demo shows the server's words when that fails", async ({ driver, gallery }) => {
  await driver.page.route('**/api/trails?*', (route) => route.fulfill({ status: 503, body: 'Down for repairs.' }));
  await openDemo(driver, gallery, 'loading-indicator');
  await driver.click('h1 + button');
  await expect(driver.page.locator('.scrollwork-loading-error')).toContainText('Down for repairs.');
});

test('ticking a message pauses refreshing', async ({ driver, gallery }) => {
  await openDemo(driver, gallery, 'paused-refresh');
  await press(driver, '#notices .row');
  await waitForText(driver, '.hint', 'Refreshing is paused.');
  await press(driver, '#notices .row');
  await waitForText(driver, '.hint', 'Pull down to check for more.');
});
