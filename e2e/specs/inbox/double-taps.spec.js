import { expect, test } from '../../support/test.js';
import { firstIs, openInbox, reachable, row, says, sheetIs } from './inbox.js';

/** A double click on the element, whose second half comes once `meanwhile` has seen what the first one did. */
async function doubleClick(driver, selector, meanwhile) {
  await reachable(driver, selector);
  const { x, y, width, height } = await driver.evaluate((selector) => rect(selector), selector);
  await driver.click({ x: x + width / 2, y: y + height / 2 });
  await meanwhile();
  await driver.page.mouse.down({ clickCount: 2 });
  await driver.page.mouse.up({ clickCount: 2 });
  await driver.frames();
}

const state = (driver) => driver.evaluate(() => [location.hash, $('#summary').textContent]);

// Only Chromium's automation can say that a click is the second, however long after the first it comes.
test.describe('a double click', { tag: '@once' }, () => {
  test.beforeEach(({ driver }) => openInbox(driver));

  test('on a row opens it and leaves it open', async ({ driver }) => {
    await driver.setViewport(900, 700);
    await doubleClick(driver, `${row(100_000)} .avatar`, () => sheetIs(driver, '#reader', 'expanded'));
    expect(await state(driver)).toEqual(['#/inbox/100000', '100,000 messages in Inbox']);
  });

  test("on a row's Archive, on Undo and on the reader's Archive is one action each", async ({ driver }) => {
    await driver.drag({ x: 100, y: 270 }, { x: 290, y: 272 });
    await doubleClick(driver, '#inbox .archive', () =>
      reachable(driver, row(99_999)).then(() => firstIs(driver, 99_999)),
    );
    expect(await state(driver)).toEqual(['', '99,999 messages in Inbox']);

    await doubleClick(driver, '.scrollwork-snackbar-action', () => driver.waitFor(() => !$('.scrollwork-snackbar')));
    expect(await state(driver)).toEqual(['', '100,000 messages in Inbox']);

    await driver.click(row(100_000));
    await doubleClick(driver, '#reader .button', () => sheetIs(driver, '#reader', 'hidden'));
    await says(driver, '#summary', '99,999');
    expect(await driver.evaluate(() => [$('#reader').open, $('#offline').ariaPressed])).toEqual([false, 'false']);
  });
});
