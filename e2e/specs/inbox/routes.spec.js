import { expect, test } from '../../support/test.js';
import { addressIs, folderIs, openInbox, press, reachable, row, says, sheetIs, turnTo, violations } from './inbox.js';

const back = (driver) => driver.evaluate(() => history.back());
const subjectOf = (driver, selector) => driver.evaluate((row) => $(`${row} .message-subject`).textContent, selector);

test.afterEach(async ({ driver }) => expect(await driver.evaluate(() => complaints)).toEqual([]));

test('Back closes a message and then returns to the last folder, and closing leaves no entry behind', async ({
  driver,
}) => {
  await openInbox(driver);
  await turnTo(driver, 'starred');
  await addressIs(driver, '#/starred');
  await press(driver, '#starred .message');
  await sheetIs(driver, '#reader', 'expanded');
  await back(driver);
  await sheetIs(driver, '#reader', 'hidden');
  await driver.evaluate(() => history.forward());
  await sheetIs(driver, '#reader', 'expanded');
  await press(driver, '#reader [aria-label=Back]');
  await addressIs(driver, '#/starred');
  await sheetIs(driver, '#reader', 'hidden');
  await back(driver);
  await folderIs(driver, 'inbox');
});

test('a link opens its folder and its message, and closing that stays in the app', async ({ driver }) => {
  await openInbox(driver, '#/archive/7');
  await sheetIs(driver, '#reader', 'expanded');
  expect(await driver.evaluate(() => document.title === `${$('#subject').textContent} · Scrollwork`)).toBe(true);
  await press(driver, '#reader [aria-label=Back]');
  await addressIs(driver, '#/archive');
  await sheetIs(driver, '#reader', 'hidden');
  await folderIs(driver, 'archive');
});

test('an address that names nothing shows the Inbox', { tag: '@once' }, async ({ driver }) => {
  await openInbox(driver, '#/nowhere/999999');
  await reachable(driver, row(100_000));
  await sheetIs(driver, '#reader', 'hidden');
});

test('on a wide window the reader lies beside a list that stays usable, and Back leaves that where it is', async ({
  driver,
}) => {
  await driver.setViewport(1280, 700);
  await openInbox(driver);
  await press(driver, row(100_000));
  await sheetIs(driver, '#reader', 'expanded');
  expect(await driver.evaluate(() => Math.round(rect('.reader').left - rect('#inbox').right) + 0)).toBe(0);
  await driver.wheel(250, 450, 0, 600);
  await driver.waitFor(() => $('#inbox').scrollTop > 400);
  await press(driver, row(99_994));
  await says(driver, '#subject', await subjectOf(driver, row(99_994)));
  await addressIs(driver, '#/inbox/99994');
  if (driver.engine === 'chromium') expect(await violations(driver)).toEqual([]);
  const top = await driver.evaluate(() => $('#inbox').scrollTop);
  await back(driver);
  await sheetIs(driver, '#reader', 'hidden');
  expect(await driver.evaluate(() => $('#inbox').scrollTop)).toBe(top);
});

for (const width of [500, 1280]) {
  test(`at ${width} px a long message keeps its way back in sight, and the next starts at its top`, async ({
    driver,
  }) => {
    const close = '#reader .icon-button';
    await driver.setViewport(width, 700);
    await openInbox(driver);
    // Stands for long messages.
    await driver.evaluate(() =>
      document.head.insertAdjacentHTML('beforeend', '<style>.reader p { height: 2000px }</style>'),
    );
    await press(driver, row(100_000));
    await sheetIs(driver, '#reader', 'expanded');
    await driver.evaluate(() => $('.reader p').scrollIntoView({ block: 'end' }));
    await driver.waitFor(() => rect('#subject').top < 0);
    await reachable(driver, close);
    if (width < 1000) {
      await press(driver, close);
      await sheetIs(driver, '#reader', 'hidden');
    }
    await press(driver, row(99_999));
    await says(driver, '#subject', await subjectOf(driver, row(99_999)));
    await sheetIs(driver, '#reader', 'expanded');
    expect(await driver.evaluate(() => rect('#subject').top)).toBeGreaterThan(0);
  });
}

test('a draft is not sent while offline, and outlasts Back and leaving the app', async ({ driver }) => {
  const draft = () => [...document.querySelectorAll('#compose [name]')].map(({ value }) => value);
  await openInbox(driver);
  await press(driver, '#offline');
  await press(driver, '#write');
  await sheetIs(driver, '#compose', 'expanded');
  await driver.type('heron@example.com');
  await driver.key('Tab');
  await driver.type('Keys');
  await press(driver, '#compose [type=submit]');
  await says(driver, '#compose', 'You are offline.');
  await back(driver);
  await sheetIs(driver, '#compose', 'hidden');
  expect(await driver.evaluate(() => $('.scrollwork-snackbar'))).toBeNull();

  await driver.open('');
  await openInbox(driver, '#/inbox/compose');
  await sheetIs(driver, '#compose', 'expanded');
  expect(await driver.evaluate(draft)).toEqual(['heron@example.com', 'Keys', '']);
});
