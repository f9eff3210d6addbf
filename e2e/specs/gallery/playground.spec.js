import { expect, openDemo, press, settled, test, textOf, waitForText } from './gallery.js';

const barBottom = (driver) =>
  driver.evaluate(() => Math.round(document.querySelector('#bar').getBoundingClientRect().bottom));

async function wheel(driver, delta) {
  const before = await driver.evaluate(() => scrollY);
  await driver.wheel(200, 300, 0, delta);
  await driver.waitFor((before) => scrollY !== before, before);
  await settled(driver);
}

test.beforeEach(({ driver, gallery }) => openDemo(driver, gallery, 'playground'));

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

/** What the clipboard holds, by pasting it. */
async function paste(driver) {
  await driver.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
  await driver.key('ControlOrMeta+v');
  return driver.waitFor(() => document.querySelector('textarea').value);
}

const CHANGED = 'data-scroll-flags="scroll snap exitUntilCollapsed"';

test('on a phone the markup follows the flags, in the demo and on its source page, and can be copied', async ({
  driver,
}) => {
  for (const box of ['[name=snap]', '#lift']) await press(driver, box);
  await driver.click('[data-copy]');
  expect(await paste(driver)).toBe(
    `<header data-layout-behavior="app-bar" data-lift-on-scroll>\n  <div ${CHANGED}>…</div>\n</header>`,
  );
  await driver.page.getByRole('link', { name: 'Source' }).click();
  await expect(driver.page.locator('.listing code')).toContainText(CHANGED);
});

test('beside the frame the listing follows the flags, and can be copied', async ({ driver, gallery }) => {
  await driver.setViewport(1280, 700);
  await driver.goto(`${gallery.origin}/source/playground`);
  await waitForText(driver, '#thread', 'worker');
  const [frame, listing] = [driver.page.frameLocator('iframe'), driver.page.locator('.listing code')];
  await frame.locator('#lift').click();
  await expect(listing).toContainText('<header id="bar" data-layout-behavior="app-bar" data-lift-on-scroll="true">');
  await frame.locator('#lift').click();
  await frame.locator('[name=snap]').click();
  await expect(listing).toContainText(CHANGED);
  await expect(listing).toContainText('<header id="bar" data-layout-behavior="app-bar">');
  await driver.click('[data-copy]');
  expect(await paste(driver)).toBe(await listing.textContent());
});
