import { expect, test } from '../gallery/gallery.js';
import { firstIs, folderIs, openInbox, press, reachable, row, says, sheetIs, turnTo, violations } from './inbox.js';

const BAR = { expanded: 224, withSearch: 112, tabsOnly: 48 };
const barIs = (driver, bottom) => driver.waitFor((bottom) => Math.abs(rect('#bar').bottom - bottom) <= 1, bottom);

test('the gallery links to the inbox, which loads its messages', async ({ driver, gallery }) => {
  await driver.goto(gallery.origin);
  await driver.goto(await driver.evaluate(() => document.querySelector('a[href^="/inbox"]').href));
  const summary = () => document.querySelector('.message') && document.querySelector('#summary').textContent;
  expect(await driver.waitFor(summary)).toBe('100,000 messages in Inbox');
  if (driver.engine === 'chromium') expect(await violations(driver)).toEqual([]);
});

test.describe('in the inbox', () => {
  test.beforeEach(({ driver }) => openInbox(driver));
  test.afterEach(async ({ driver }) => expect(await driver.evaluate(() => complaints)).toEqual([]));

  test('the bar collapses and returns, a tab keeps its place, and the last message can be reached', async ({
    driver,
  }) => {
    await barIs(driver, BAR.expanded);
    await driver.wheel(250, 450, 0, 600);
    await barIs(driver, BAR.tabsOnly);
    await driver.waitFor(() => $('#inbox').scrollTop > 400);
    await reachable(driver, row(99_994));
    const place = await driver.evaluate((row) => rect(row).top, row(99_994));
    await turnTo(driver, 'starred');
    expect(await driver.evaluate(() => Math.round(rect('#starred li').top - rect('#bar').bottom) + 0)).toBe(0);
    await turnTo(driver, 'inbox');
    expect(await driver.evaluate((row) => rect(row).top, row(99_994))).toBeCloseTo(place, 0);

    // Stands for dragging the scrollbar to its end.
    await driver.evaluate(() => void $('#inbox').scrollTo(0, 2e7));
    await reachable(driver, row(1));
    const rows = await driver.evaluate(() =>
      [...document.querySelectorAll('#inbox li')].map((each) => each.offsetHeight),
    );
    expect([rows.length < 40, new Set(rows).size > 2]).toEqual([true, true]);
    await driver.wheel(250, 450, 0, -200);
    await barIs(driver, BAR.withSearch);
  });

  test('a swipe marks, a full one archives, Undo brings it back, and Delete archives without losing the focus', async ({
    driver,
  }) => {
    const pointer = driver.can.touchPan ? 'touch' : 'mouse';
    const wasUnread = await driver.evaluate(() => 'unread' in $('#inbox .message').dataset);
    await driver.drag({ x: 100, y: 270 }, { x: 290, y: 272 }, { pointer });
    await driver.waitFor(() => Math.round(rect('#inbox .message').x) === 192);
    await press(driver, '#inbox .action:not(.archive)');
    await driver.waitFor((was) => 'unread' in $('#inbox .message').dataset !== was, wasUnread);
    await driver.waitFor(() => !$('#inbox li [data-state]'));

    await driver.drag({ x: 60, y: 270 }, { x: 460, y: 274 }, { pointer, hold: true });
    await driver.waitFor(() => $('#inbox [data-swipe-actions][data-armed]') !== null);
    await driver[pointer].up();
    await firstIs(driver, 99_999);
    await press(driver, '.scrollwork-snackbar-action');
    await firstIs(driver, 100_000);
    expect(await driver.evaluate((row) => [rect(row).x, $('#reader').open], row(100_000))).toEqual([0, false]);

    await driver.evaluate((row) => $(`${row} button`).focus(), row(100_000));
    await driver.key('Delete');
    await firstIs(driver, 99_999);
    expect(await driver.evaluate(() => document.activeElement.parentElement.dataset.id)).toBe('99999');
    await turnTo(driver, 'archive');
    await press(driver, row(100_000, 'archive'));
    await sheetIs(driver, '#reader', 'expanded');
    expect(
      await driver.evaluate(() => $('#reader h2').textContent === $('#archive .message-subject').textContent),
    ).toBe(true);
    await press(driver, '#reader .button');
    await sheetIs(driver, '#reader', 'hidden');
    await says(driver, '#archive', 'Nothing archived');
    await firstIs(driver, 100_000);
  });

  test('a swipe over the rows toward another folder leads there, and changes no message', async ({ driver }) => {
    const pointer = driver.can.touchPan ? 'touch' : 'mouse';
    const marks = () =>
      [...document.querySelectorAll('#inbox .message')].slice(0, 9).map(({ dataset }) => ({ ...dataset }));
    const before = await driver.evaluate(marks);
    await driver.drag({ x: 420, y: 400 }, { x: 70, y: 402 }, { pointer });
    await folderIs(driver, 'starred');
    await reachable(driver, '#starred .message');
    await driver.drag({ x: 70, y: 400 }, { x: 420, y: 402 }, { pointer });
    await folderIs(driver, 'inbox');
    expect(await driver.evaluate(marks)).toEqual(before);
    await says(driver, '#summary', '100,000 messages in Inbox');
  });

  test('a refresh in mid-list leaves the rows in view where they are', async ({ driver }) => {
    await driver.wheel(250, 450, 0, 2000);
    await barIs(driver, BAR.tabsOnly);
    await reachable(driver, row(99_980));
    await driver.wheel(250, 450, 0, -100);
    await barIs(driver, BAR.withSearch);
    await reachable(driver, row(99_980));
    await driver.evaluate((row) => {
      window.tops = new Set();
      const watch = () => {
        tops.add(Math.round(rect(row).top));
        requestAnimationFrame(watch);
      };
      watch();
    }, row(99_980));
    await press(driver, '#refresh');
    await says(driver, '#summary', '100,003');
    await reachable(driver, row(99_980));
    expect(await driver.evaluate(() => [tops.size, Math.round(rect('#bar').bottom)])).toEqual([1, BAR.withSearch]);
  });

  test('a search narrows the list, and says so in plain text when nothing matches', async ({ driver }) => {
    await press(driver, '#search');
    await driver.type('lynx');
    await driver.waitFor(() =>
      [...document.querySelectorAll('#inbox .message-name')].every((name) => name.textContent.endsWith('Lynx')),
    );
    expect(await driver.evaluate(() => $('#summary').textContent)).toMatch(/^6,\d{3} found/);
    await driver.type('<b');
    await says(driver, '#inbox', 'Nothing in Inbox has “lynx<b”.');
  });

  test('a pull brings new mail; offline there is an error, and trying again recovers', async ({ driver }) => {
    await driver.drag({ x: 250, y: 260 }, { x: 250, y: 560 }, { pointer: driver.can.touchPan ? 'touch' : 'mouse' });
    await firstIs(driver, 100_003);
    await press(driver, '#offline');
    await says(driver, '#inbox', 'The simulated network is off.');
    await press(driver, '#offline');
    await press(driver, '#inbox .scrollwork-loading-button');
    await firstIs(driver, 100_006);
    expect(await driver.waitFor(() => $('.scrollwork-refresh').ariaBusy)).toBe('false');
  });

  test('a draft survives closing its sheet, and is in Sent once it is sent', async ({ driver }) => {
    await press(driver, '#write');
    await sheetIs(driver, '#compose', 'expanded');
    await driver.type('heron@example.com');
    await driver.key('Tab');
    await driver.type('<i>Hi');
    if (driver.engine === 'chromium') expect(await violations(driver)).toEqual([]);
    await driver.key('Escape');
    await sheetIs(driver, '#compose', 'hidden');
    await press(driver, '#write');
    await sheetIs(driver, '#compose', 'expanded');
    await press(driver, '#compose [type=submit]');
    await sheetIs(driver, '#compose', 'hidden');
    await turnTo(driver, 'sent');
    expect(
      await driver.evaluate(() => [$('#sent .message-name').textContent, $('#sent .message-subject').textContent]),
    ).toEqual(['heron@example.com', '<i>Hi']);
  });
});
