import { expect, openDemo, press, test, textOf, waitForText } from './gallery.js';

/** Counts reads of the clock, which a task that spins on it makes by the thousand and nothing else does. */
function countClockReads() {
  const now = performance.now.bind(performance);
  window.clockReads = 0;
  performance.now = () => {
    window.clockReads++;
    return now();
  };
}

test('the switch blocks the main thread until it is turned off, and the bar still collapses', async ({
  driver,
  gallery,
}) => {
  await driver.goto(`${gallery.origin}/demos/flexible-space`);
  await waitForText(driver, '#thread', 'worker');
  await driver.evaluate(countClockReads);
  expect(await textOf(driver, '#frame-rate')).toBe('idle');

  await driver.click('#busy');
  await driver.waitFor(
    () => clockReads > 10_000 && /^\d+ fps$/.test(document.querySelector('#frame-rate').textContent),
  );
  await driver.wheel(200, 400, 0, 600);
  await driver.waitFor(() => Math.round(document.querySelector('header').getBoundingClientRect().bottom) === 56);

  await driver.click('#busy');
  await waitForText(driver, '#frame-rate', 'idle');
  await driver.evaluate(async () => {
    await coordinators[0].settled();
    window.clockReads = 0;
  });
  await driver.frames(5);
  expect(await driver.evaluate(() => clockReads)).toBe(0);
});

test('the switch beside it opens the inspector, and follows when that closes itself', async ({ driver, gallery }) => {
  await driver.goto(`${gallery.origin}/demos/parallax`);
  await waitForText(driver, '#thread', 'worker');
  await driver.click('#inspect');
  await driver.waitFor(() => document.querySelector('scrollwork-inspector')?.shadowRoot.querySelector('li'));
  expect(await driver.evaluate(() => document.querySelector('#inspect').ariaChecked)).toBe('true');
  await driver.evaluate(() =>
    document.querySelector('scrollwork-inspector').shadowRoot.querySelector('button').click(),
  );
  await driver.waitFor(() => document.querySelector('#inspect').ariaChecked === 'false');
});

test('in the loading demos the inspector is offered while there is a coordinator', async ({ driver, gallery }) => {
  const button = driver.page.locator('#inspect');
  await openDemo(driver, gallery, 'loading-decor');
  await expect(button).toBeHidden();
  await press(driver, 'h1 + button');
  await button.click();
  await expect(driver.page.locator('scrollwork-inspector li').first()).toBeVisible();
  await button.click();
  await driver.page.getByRole('button', { name: 'Plain' }).click();
  await expect(button).toBeHidden();
  expect(await textOf(driver, '#thread')).toBe('none');
});
