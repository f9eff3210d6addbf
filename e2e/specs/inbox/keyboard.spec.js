import { expect, test } from '../../support/test.js';
import { firstIs, openInbox, press, reachable, row, sheetIs, turnTo } from './inbox.js';

/** Waits until a whole row that is in view has the focus, other than `previous`, and returns its message's id. */
const focusedRow = (driver, previous) =>
  driver.waitFor((previous) => {
    const message = document.activeElement.closest('.message');
    if (!message || Number(message.dataset.id) === previous) return false;
    const { top, bottom } = message.getBoundingClientRect();
    return top >= rect('#bar').bottom - 1 && bottom <= innerHeight + 1 && Number(message.dataset.id);
  }, previous);

/** Tabs from the folder's own stop to the first one inside it. */
async function tabIntoList(driver, folder = 'inbox') {
  await driver.evaluate((folder) => $(`#${folder}`).focus(), folder);
  await driver.key('Tab');
  return focusedRow(driver);
}

test.beforeEach(({ driver }) => openInbox(driver));
test.afterEach(async ({ driver }) => expect(await driver.evaluate(() => complaints)).toEqual([]));

test('the arrow and page keys, Home and End take the focus along and keep it in view', async ({ driver }) => {
  const visited = [await tabIntoList(driver)];
  for (const key of ['ArrowDown', 'PageDown', 'PageDown', 'PageDown', 'End', 'ArrowUp', 'Home']) {
    await driver.key(key);
    visited.push(await focusedRow(driver, visited.at(-1)));
  }
  expect([...visited.slice(0, 2), ...visited.slice(5)]).toEqual([100_000, 99_999, 1, 2, 100_000]);
  expect(visited[4]).toBeLessThan(99_990);
});

test('Tab enters a scrolled list where it is, and a wheel does not cost a row the focus', async ({ driver }) => {
  await driver.evaluate(() => void $('#inbox').scrollTo(0, 5000));
  await reachable(driver, row(99_955));
  await driver.waitFor(() => $('#inbox .message-open[tabindex="0"]') !== null);
  const before = await driver.evaluate(() => $('#inbox').scrollTop);
  const id = await tabIntoList(driver);
  expect(Math.abs((await driver.evaluate(() => $('#inbox').scrollTop)) - before)).toBeLessThan(2);

  await driver.wheel(250, 450, 0, 4000);
  await driver.waitFor((row) => !$(row), row(id - 1));
  expect(await driver.evaluate(() => document.activeElement.parentElement.dataset.id)).toBe(String(id));
});

test('unstarring in Starred passes the focus to the next row', async ({ driver }) => {
  await turnTo(driver, 'starred');
  const first = await tabIntoList(driver, 'starred');
  await driver.key('Tab');
  await driver.key('Enter');
  await firstIs(driver, await focusedRow(driver, first), 'starred');
});

test('after Delete, Undo is the next Tab stop, and the focus then returns to the list', async ({ driver }) => {
  await tabIntoList(driver);
  await driver.key('Delete');
  await firstIs(driver, 99_999);
  await reachable(driver, '.scrollwork-snackbar-action');
  await driver.key('Tab');
  await driver.waitFor(() => document.activeElement.textContent === 'Undo');
  await driver.key('Enter');
  await firstIs(driver, 100_000);
  expect(await focusedRow(driver)).toBe(99_999);
});

for (const width of [500, 1280]) {
  test(`at ${width} px, archiving from the reader leaves the focus on the next row`, async ({ driver }) => {
    await driver.setViewport(width, 700);
    await tabIntoList(driver);
    await driver.key('ArrowDown');
    await driver.key('Enter');
    await sheetIs(driver, '#reader', 'expanded');
    await driver.key('Escape');
    await sheetIs(driver, '#reader', 'hidden');
    expect(await focusedRow(driver)).toBe(99_999);
    await driver.key('Enter');
    await sheetIs(driver, '#reader', 'expanded');
    await driver.evaluate(() => $('#reader .button').focus());
    await driver.key('Enter');
    await sheetIs(driver, '#reader', 'hidden');
    expect(await focusedRow(driver)).toBe(99_998);
  });
}

test('Enter in To or Subject leads to the next field, and sends nothing', async ({ driver }) => {
  await press(driver, '#write');
  await sheetIs(driver, '#compose', 'expanded');
  for (const [name, text] of [
    ['address', 'heron@example.com'],
    ['subject', 'Keys'],
    ['body', 'Monday'],
  ]) {
    await driver.waitFor((name) => document.activeElement.name === name, name);
    await driver.type(text);
    await driver.key('Enter');
  }
  await driver.waitFor(() => $('#compose textarea').value === 'Monday\n');
  expect(await driver.evaluate(() => [$('#compose').open, $('#sent .message')])).toEqual([true, null]);
});
