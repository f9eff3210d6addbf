// What an owner controls by props: a pager's index, whether a sheet is open, and a layout's own views.
import { expect, test } from '../../support/test.js';
import { ALIASES, change, openScreens } from './libraries.js';

/** Runs in the page. Lists in `painted` where the pager is in each frame that shows it. */
function recordFrames() {
  window.painted = new Set();
  // A ResizeObserver that is made in the frame's callback reports last of all before the paint.
  requestAnimationFrame(function look() {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      if ($('#pages')?.checkVisibility({ visibilityProperty: true })) painted.add($('#pages').scrollLeft);
    });
    observer.observe(document.documentElement);
    requestAnimationFrame(look);
  });
}

const restsOn = (driver, index) =>
  driver.waitFor(
    (index) =>
      page
        .settled()
        .then(() => $('#pages').scrollLeft === index * 500 && $('[aria-selected=true]').id === 'abc'[index]),
    index,
  );
const panelRestsAt = (driver, top) =>
  driver.waitFor((top) => page.settled().then(() => Math.round(rect('#panel').top) === top), top);
const hears = (driver, count) => driver.waitFor((count) => heard.length >= count, count);

for (const library of Object.keys(ALIASES)) {
  test(`under ${library}, a pager follows its index, reports only the user, and turns back if refused`, async ({
    driver,
  }) => {
    await openScreens(driver, library, { index: 1 });
    await restsOn(driver, 1);
    await driver.evaluate(async () => {
      for (const index of [2, 0, 1, 2]) {
        set({ index });
        await new Promise(requestAnimationFrame);
      }
    });
    await restsOn(driver, 2);
    await driver.click('#a');
    await restsOn(driver, 0);

    await change(driver, { refuses: true });
    await driver.drag({ x: 450, y: 300 }, { x: 50, y: 300 });
    await hears(driver, 2);
    await restsOn(driver, 0);
    await driver.click('#c');
    await hears(driver, 3);
    await restsOn(driver, 0);
    expect(await driver.evaluate(() => [heard, complaints])).toEqual([[0, 1, 2], []]);
  });

  test(`under ${library}, a pager shows no other page first, in a new layout or a running one`, async ({ driver }) => {
    await openScreens(driver, library, { index: 1 }, `<script>(${recordFrames})()</script>`);
    await change(driver, { isFeedGone: true });
    await change(driver, { isFeedGone: false, index: 2 });
    await restsOn(driver, 2);
    expect(await driver.evaluate(() => [[...painted], heard])).toEqual([[500, 1000], []]);
  });

  test(`under ${library}, a sheet is open or closed, and modal, and comes back if its owner refuses`, async ({
    driver,
  }) => {
    await openScreens(driver, library);
    const isPageFree = () => !$('#a').closest('[inert]');
    expect(await driver.evaluate(isPageFree)).toBe(true);
    await change(driver, { open: true });
    await panelRestsAt(driver, 100);
    expect([await driver.evaluate(isPageFree), await driver.evaluate(() => $('#sheet').role)]).toEqual([
      false,
      'dialog',
    ]);

    await change(driver, { refuses: true });
    await driver.key('Escape');
    await hears(driver, 1);
    await panelRestsAt(driver, 100);
    await change(driver, { refuses: false });
    await driver.drag({ x: 400, y: 150 }, { x: 400, y: 690 });
    await driver.waitFor(isPageFree);

    await change(driver, { open: true });
    await panelRestsAt(driver, 100);
    await change(driver, { open: false });
    await driver.waitFor(isPageFree);
    expect(await driver.evaluate(() => [heard, complaints])).toEqual([[false, false], []]);
  });

  test(`under ${library}, views of the app's own have the delays, and are mounted only while needed`, async ({
    driver,
  }) => {
    await openScreens(driver, library, { index: 2, view: 'skeleton' });
    const look = () =>
      driver.evaluate(() => ({
        shows: [...document.querySelectorAll('#field, #bones, #oops, #offline')]
          .filter((each) => each.checkVisibility())
          .map(({ id }) => id),
        mounted: [...mounted],
        says: $('.scrollwork-loading-status').textContent,
        isBusy: $('.scrollwork-loading-stage').ariaBusy === 'true',
      }));
    expect(await look()).toEqual({ shows: ['bones'], mounted: ['bones'], says: 'Bones', isBusy: true });
    await change(driver, { view: 'error', error: { message: 'No luck' } });
    expect(await look()).toEqual({ shows: ['oops'], mounted: ['oops'], says: 'No luck', isBusy: false });

    // The error has gone, but its view stays through the delay.
    await change(driver, { view: 'skeleton', error: null, delay: 1e6 });
    expect(await look()).toMatchObject({ shows: ['oops'], says: 'No luck' });
    await change(driver, { view: 'content' });
    expect(await look()).toMatchObject({ shows: ['field'], mounted: [] });

    await change(driver, { view: 'offline', fades: true });
    await driver.waitFor(() => rect('#field').height === 0);
    const whileFading = await driver.evaluate(async () => {
      set({ view: 'content' });
      await Promise.resolve();
      return rect('#offline').height;
    });
    expect(whileFading).toBe(200);
    await driver.waitFor(() => mounted.size === 0);

    await change(driver, { view: 'skeleton', delay: 1, minDuration: 1e6, fades: false });
    await driver.waitFor(() => rect('#field').height === 0);
    await change(driver, { view: 'offline' });
    expect(await look()).toMatchObject({ shows: ['bones'], mounted: ['bones'] });
    await change(driver, { view: 'skeleton', isStock: true });
    expect(await look()).toMatchObject({ shows: [], mounted: [] });
    expect(await driver.evaluate(() => [rect('.scrollwork-loading-skeleton').height > 0, complaints])).toEqual([
      true,
      [],
    ]);
  });
}

test('an open sheet keeps the snap point that the user chose, and opens at the first again', async ({ driver }) => {
  await openScreens(driver, 'React 19', { open: true, refuses: true, sheet: { 'data-snap-points': '200 400 600' } });
  await panelRestsAt(driver, 500);
  await driver.drag({ x: 400, y: 550 }, { x: 400, y: 350 });
  await panelRestsAt(driver, 300);
  await driver.key('Escape');
  await hears(driver, 1);
  await panelRestsAt(driver, 300);
  await change(driver, { open: false });
  await change(driver, { open: true });
  await panelRestsAt(driver, 500);
  expect(await driver.evaluate(() => [heard, complaints])).toEqual([[false], []]);
});

for (const [kind, sheet] of Object.entries({
  'a <dialog>': { modal: true },
  'a drawer': { 'data-layout-behavior': 'drawer' },
})) {
  test(`${kind} can be controlled by open too`, async ({ driver }) => {
    await openScreens(driver, 'React 19', { sheet });
    await change(driver, { open: true });
    await driver.waitFor(() => $('#sheet').dataset.state === 'expanded');
    await driver.key('Escape');
    await driver.waitFor(() => $('#sheet').dataset.state === 'hidden');
    expect(await driver.evaluate(() => [heard, complaints])).toEqual([[false], []]);
  });
}
