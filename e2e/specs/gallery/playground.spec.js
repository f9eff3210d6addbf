import { expect, settled, test, textOf, waitForText } from './gallery.js';

const barBottom = (driver) =>
  driver.evaluate(() => Math.round(document.querySelector('#bar').getBoundingClientRect().bottom));

async function press(driver, selector) {
  await driver.click(selector);
  await settled(driver);
}

async function wheel(driver, delta) {
  const before = await driver.evaluate(() => scrollY);
  await driver.wheel(200, 300, 0, delta);
  await driver.waitFor((before) => scrollY !== before, before);
  await settled(driver);
}

test.beforeEach(async ({ driver, gallery }) => {
  await driver.goto(`${gallery.origin}/demos/playground`);
  await settled(driver);
});

test('the buttons collapse and expand the bar, and the readout follows', async ({ driver }) => {
  expect(await textOf(driver, '#offset')).toBe('offset 0 of 124');
  await press(driver, '#collapse');
  expect(await textOf(driver, '#offset')).toBe('offset -124 of 124');
  expect(await barBottom(driver)).toBe(56);
  await press(driver, '#expand');
  expect(await textOf(driver, '#offset')).toBe('offset 0 of 124');
  expect(await barBottom(driver)).toBe(180);
});

test('without exitUntilCollapsed the whole bar scrolls away', async ({ driver }) => {
  await press(driver, '[name=exitUntilCollapsed]');
  await wheel(driver, 600);
  await waitForText(driver, '#offset', 'offset -180 of 180');
  expect(await barBottom(driver)).toBeLessThanOrEqual(0);
});

test('with no flags the bar stays, and lifts only while the list is scrolled', async ({ driver }) => {
  const lifted = () => driver.evaluate(() => document.querySelector('#bar').hasAttribute('data-lifted'));
  for (const box of ['[name=scroll]', '[name=exitUntilCollapsed]', '#lift']) await press(driver, box);
  expect(await lifted()).toBe(false);
  await wheel(driver, 600);
  expect(await lifted()).toBe(true);
  expect(await barBottom(driver)).toBe(180);
  expect(await driver.evaluate(() => problems)).toEqual([]);
});
