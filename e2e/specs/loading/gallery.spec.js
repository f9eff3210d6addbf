import { expect, test } from '../gallery/gallery.js';

test.afterEach(async ({ driver }) => expect(await driver.evaluate(() => problems)).toEqual([]));

const open = (driver, gallery, name) => driver.goto(`${gallery.origin}/demos/loading-${name}`);

/** Waits until the region is at rest with this on show. */
const resting = (driver, selector) =>
  driver.waitFor(
    (selector) =>
      document.querySelector(selector)?.checkVisibility() && !document.querySelector('[aria-busy=true], [inert]'),
    selector,
  );

test('the states page shows what the server answers', async ({ driver, gallery }) => {
  await open(driver, gallery, 'states');
  await resting(driver, 'main .row');
  await driver.click('[value=error]');
  await resting(driver, '.scrollwork-loading-error');
  expect(await driver.evaluate(() => document.querySelector('.scrollwork-loading-error').textContent)).toContain(
    'not answering',
  );
  await driver.click('[value=empty]');
  await resting(driver, '.scrollwork-loading-empty');
});

test('the search page filters, and keeps the focus through an empty answer', async ({ driver, gallery }) => {
  await open(driver, gallery, 'search');
  await resting(driver, 'main .row');
  await driver.click('[type=search]');
  await driver.type('heronx');
  await resting(driver, '.scrollwork-loading-empty');
  await driver.key('Backspace');
  await resting(driver, 'main .row');
  expect(
    await driver.evaluate(() => [...document.querySelectorAll('.row-text b')].map((name) => name.textContent)),
  ).toEqual(['Heron marsh']);
});

test('the decor page keeps a draft through a swap of its bar', async ({ driver, gallery }) => {
  await open(driver, gallery, 'decor');
  await driver.click('[name=note]');
  await driver.type('Bring a torch');
  await driver.click('h1 + button');
  await driver.evaluate(() => coordinators[0].ready);
  await driver.click('[type=submit]');
  expect(await driver.evaluate(() => document.querySelector('main').lastElementChild.textContent)).toBe(
    'Bring a torch',
  );
});

test('the indicator page shows the download after its freeze', async ({ driver, gallery }) => {
  await open(driver, gallery, 'indicator');
  await driver.click('h1 + button');
  await resting(driver, 'main .row');
  expect(await driver.evaluate(() => document.querySelectorAll('main .row').length)).toBe(13);
});
