// From the index to a demo, on to the next and back.
import { readDemos } from '../../../apps/gallery/site/read-demos.mjs';
import { expect, test, waitForText } from './gallery.js';

const demos = readDemos();
const demoNamed = (name) => demos.find((demo) => demo.name === name);

for (const [device, width, address] of [
  ['phone', 450, 'url'],
  ['desktop', 1280, 'sourceUrl'],
]) {
  test(`on a ${device}, Next leads on and Back returns to the index as it was left`, async ({ driver, gallery }) => {
    const { page } = driver;
    const demo = demoNamed('loading-states');
    await driver.setViewport(width, 700);
    await driver.goto(gallery.origin);
    const card = page.locator(`.group a[href="${demo[address]}"]`);
    await card.focus();
    const top = await driver.waitFor(() => scrollY);
    await driver.key('Enter');
    await page.getByRole('link', { name: /^Next/ }).click();
    await page.waitForURL(gallery.origin + demo.next[address]);
    await (device === 'phone' ? page : page.frameLocator('iframe')).getByRole('button', { name: 'Back' }).click();
    await page.waitForURL(`${gallery.origin}/`);
    await expect(card).toBeFocused();
    expect(await driver.evaluate(() => scrollY)).toBe(top);
  });
}

test('every demo has a way back', () => {
  const hasWayBack = ({ markup }) => markup.includes('<a href="/"') || markup.includes("'/scripts/back.js'");
  expect(demos.filter((demo) => !hasWayBack(demo)).map(({ name }) => name)).toEqual([]);
});

test('a demo that scrolls in its frame leaves the page around it alone', async ({ driver, gallery }) => {
  await driver.setViewport(1280, 700);
  await driver.goto(`${gallery.origin}/source/bottom-bar`);
  await waitForText(driver, '#thread', 'worker');
  const link = await driver.page.frameLocator('iframe').locator('[href="#inbox"]').boundingBox();
  await driver.click({ x: link.x + link.width / 2, y: link.y + link.height / 2 });
  await driver.waitFor(() => frames[0].scrollY > 0);
  await driver.evaluate(() => frames[0].document.querySelector('#guide').scrollIntoView({ block: 'center' }));
  await driver.frames();
  expect(await driver.evaluate(() => scrollY)).toBe(0);
});
