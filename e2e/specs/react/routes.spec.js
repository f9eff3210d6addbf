import { expect, test } from '../../support/test.js';
import { ALIASES, open } from './libraries.js';

for (const library of Object.keys(ALIASES)) {
  test(`under ${library}, a route has its own FAB, sheet, snackbar and loading states`, async ({ driver }) => {
    await open(driver, 'react-route', library);
    const heard = await driver.evaluate(async () => {
      for (const command of ['hide', 'show']) {
        fabCommands($('#fab'))[command]();
        await page.settled();
      }
      return heard;
    });
    expect(heard).toEqual([false, true]);
    expect(
      await driver.evaluate(() => Object.values(refs).map(({ current }) => current.isConnected && current.localName)),
    ).toEqual(['div', 'div', 'dialog']);

    await driver.click('#fab');
    await driver.waitFor(() => $('dialog').dataset.state === 'expanded' && Math.round(rect('#panel').top) === 400);
    await driver.click('#save');
    expect(await driver.waitFor(() => !$('dialog').open && $('.scrollwork-snackbar')?.textContent)).toBe('Saved');

    await driver.evaluate(async () => {
      $('#field').focus();
      scrollTo(0, 1500);
      await page.settled();
      setView({ view: 'skeleton', delay: 1e6 });
    });
    await driver.frames(5);
    await driver.evaluate(() => setView({ view: 'content' }));
    await driver.frames(5);
    expect(await driver.evaluate(() => swaps)).toEqual([]);
    await driver.evaluate(() => setView({ view: 'skeleton', delay: 1, minDuration: 400 }));
    await driver.waitFor(() => rect('#field').height === 0 && page.settled().then(() => true));
    await driver.evaluate(() => setView({ view: 'content', id: 'fresh' }));
    await driver.waitFor(() => swaps.length === 2 && page.settled().then(() => true));
    // What came with the content was on show when it mounted.
    expect(await driver.evaluate(() => heights.every((height) => height > 0))).toBe(true);
    expect(
      await driver.evaluate(() => [swaps, document.activeElement.id, scrollY, Math.round(rect('#bar').bottom)]),
    ).toEqual([['skeleton', 'content'], 'field', 1500, 56]);

    await driver.evaluate(() => setView({ view: 'skeleton', delay: 0, minDuration: 1e6 }));
    await driver.waitFor(() => swaps.length === 3);
    await driver.evaluate(() => setView({ view: 'empty' }));
    await driver.frames(5);
    expect(await driver.evaluate(() => swaps.at(-1))).toBe('skeleton');

    await driver.evaluate(() => setRoute(false));
    await driver.waitFor(() => !$('#fab, dialog'));
    expect(await driver.evaluate(() => complaints)).toEqual([]);
  });
}

for (const library of ['React 19', 'React 18']) {
  test(`under ${library}, markup that hydrates late is left alone until then, wherever it is`, async ({ driver }) => {
    await open(driver, 'react-late', library);
    expect(await driver.evaluate(() => lateMarkup())).toEqual(await driver.evaluate(() => served));
    await driver.evaluate(() => arrive());
    await driver.waitFor(() => $('#tab').ariaSelected === 'true' && $('#fab').dataset.state === 'shown');
    const bottom = await driver.evaluate(async () => {
      await page.settled();
      $('#list').scrollTop = 500;
      await page.settled();
      return Math.round(rect('#bar').bottom);
    });
    expect([bottom, await driver.evaluate(() => complaints)]).toEqual([56, []]);
  });
}

test('in development a layout starts afresh when its behaviors are replaced (a simulated hot update)', async ({
  driver,
}) => {
  await open(
    driver,
    'react-route',
    'React 19',
    '<script>served = {}; options = { fallback: async () => ({ default: served }) }</script>',
  );
  await driver.evaluate(() => {
    window.first = page;
    setOptions({ fallback: async () => ({ default: served }) });
  });
  await driver.frames(5);
  expect(await driver.evaluate(() => page === first)).toBe(true);
  await driver.evaluate(() => setOptions({ fallback: async () => ({ default: {} }) }));
  await driver.waitFor(() => page && page !== first && $('#fab').dataset.state === 'shown');
});
