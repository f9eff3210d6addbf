import { expect, test } from '../../support/test.js';
import { openInbox, says, turnTo } from './inbox.js';

async function countFor(driver, query) {
  await driver.page.fill('#search', query);
  await says(driver, '#summary', `“${query}”`);
  return driver.evaluate(() => Number.parseInt($('#summary').textContent.replace(',', ''), 10));
}

test.describe('a search', { tag: '@once' }, () => {
  test.beforeEach(({ driver }) => openInbox(driver));

  test('counts what the folder in view has', async ({ driver }) => {
    const inInbox = await countFor(driver, 'lynx');
    await turnTo(driver, 'starred');
    await says(driver, '#summary', 'found in Starred');
    const inStarred = await countFor(driver, 'lynx');
    expect(inStarred).toBeLessThan(inInbox);
    expect(await driver.evaluate(() => $('#starred li').ariaSetSize)).toBe(String(inStarred));
  });

  test("finds a sender's mail by their address, also as it is pasted", async ({ driver }) => {
    const byName = await countFor(driver, 'jade lynx');
    expect(byName).toBeGreaterThan(0);
    for (const query of ['jade.lynx@example.com', '"Jade\u00a0Lynx" <Jade.Lynx@example.com>,'])
      expect(await countFor(driver, query), query).toBe(byName);
  });

  test('finds “café” however it is typed', async ({ driver }) => {
    const count = await countFor(driver, 'café');
    expect(count).toBeGreaterThan(0);
    for (const query of ['cafe', 'CAFE\u0301', 'ｃａｆｅ\u200b'])
      expect(await countFor(driver, query), query).toBe(count);
  });
});
