// React cleans up the effects of what it hides. Nothing of ours may end until the component is really removed.
import { expect, test } from '../../support/test.js';
import { change, openScreens } from './libraries.js';

const WAYS = [
  ['React 19', 'Activity'],
  ['React 19', 'Suspense'],
  ['React 18', 'Suspense'],
];

const startWork = () => {
  refresh();
  snackbar({ text: 'Deleted', action: { label: 'Undo' }, duration: 'indefinite' })
    .show()
    .then((reason) => heard.push(reason));
  window.kept = [page, ...['#page', '#fab', '#sheet', '.scrollwork-refresh', '.scrollwork-loading-stage'].map($)];
};

for (const [library, how] of WAYS) {
  for (const what of ['layout', 'feed']) {
    test(`under ${library}, a ${what} that ${how} hides comes back as it was left`, async ({ driver }) => {
      await openScreens(driver, library, { sheet: { modal: false, 'data-snap-points': '50 100 150 200' } });
      await driver.click('#c');
      await driver.waitFor(() => heard.length === 1 && !$('#row').closest('[inert]'));
      await driver.evaluate(() => $('#row').focus());
      await driver.key('Delete');
      await driver.waitFor(() => heard.length === 2);
      await change(driver, { open: true, view: 'empty' });
      await driver.drag({ x: 400, y: 675 }, { x: 400, y: 575 });
      await driver.waitFor(() => $('#sheet').dataset.snapPoint === '2');
      await driver.evaluate(startWork);
      await driver.waitFor(() => $('[data-layout-behavior=snackbar]').dataset.state === 'shown');

      await change(driver, { [`${what}HiddenBy`]: how });
      expect(await driver.evaluate(() => rect('#feed').height)).toBe(0);
      await change(driver, { [`${what}HiddenBy`]: null });
      await driver.waitFor(() => rect('#feed').height > 0 && page.settled().then(() => true));
      expect(
        await driver.evaluate(() => ({
          isSame: kept[0] === page && kept.slice(1).every((element) => element.isConnected),
          tab: [$('[aria-selected=true]').id, $('#pages').scrollLeft],
          row: $('#row').dataset.state,
          sheet: Math.round(rect('#panel').top),
          view: rect('.scrollwork-loading-empty').height,
          snackbar: $('.scrollwork-snackbar').checkVisibility(),
          refreshes: refreshes.map(({ signal }) => signal.aborted),
          isPaused: $('.scrollwork-refresh').disabled,
          heard,
          complaints,
        })),
      ).toEqual({
        isSame: true,
        tab: ['c', 1000],
        row: 'dismissed',
        sheet: 550,
        view: 200,
        snackbar: true,
        refreshes: [false],
        isPaused: false,
        heard: [2, 'dismissed'],
        complaints: [],
      });
    });
  }

  test(`under ${library}, what is removed while ${how} hides it leaves nothing running`, async ({ driver }) => {
    await openScreens(driver, library, { open: true });
    await driver.evaluate(startWork);
    await change(driver, { feedHiddenBy: how });
    await change(driver, { isFeedGone: true });
    expect(
      await driver.evaluate(() => [refreshes[0].signal.aborted, kept.slice(1).map((each) => each.isConnected), heard]),
    ).toEqual([true, [true, false, false, false, false], []]);

    await change(driver, { isFeedGone: false, feedHiddenBy: null });
    await driver.waitFor(() => $('#sheet').dataset.state === 'expanded');
    await change(driver, { layoutHiddenBy: how });
    await change(driver, { isLayoutGone: true });
    expect(
      await driver.evaluate(() => [
        heard,
        kept[1].outerHTML.match(/data-scrollwork|scrollwork-(refresh|snackbar|sheet|loading-stage)/g),
        document.documentElement.style.cssText,
        $('[inert]'),
        complaints,
      ]),
    ).toEqual([['manual'], null, '', null, []]);
  });
}

test('a hidden route cannot be pulled, and gives the spinner to a route that shows', async ({ driver }) => {
  await openScreens(driver, 'React 19');
  const refreshByKeyboard = () =>
    driver.evaluate(async () => {
      $('.scrollwork-refresh').click();
      await new Promise(requestAnimationFrame);
      for (const { finish } of refreshes) finish();
      return refreshes.splice(0).map(({ name }) => name);
    });
  for (const [changes, refreshed] of [
    [{ feedHiddenBy: 'Activity' }, []],
    [{ hasOther: true }, ['other']],
    [{ hasOther: false, feedHiddenBy: null }, ['feed']],
    [{ hasOther: true, feedHiddenBy: 'Activity' }, ['other']],
    [{ isFeedGone: true }, ['other']],
  ]) {
    await change(driver, changes);
    expect(await refreshByKeyboard()).toEqual(refreshed);
  }
  expect(await driver.evaluate(() => complaints)).toEqual([]);
});

test('a route that is first rendered hidden starts when it shows, and follows what changed meanwhile', async ({
  driver,
}) => {
  await openScreens(driver, 'React 19', { feedHiddenBy: 'Activity', open: true, index: 1 });
  await driver.waitFor(() => $('#feed') !== null);
  await change(driver, { feedHiddenBy: null });
  await driver.waitFor(() => $('#sheet').dataset.state === 'expanded' && $('#pages').scrollLeft === 500);

  await change(driver, { feedHiddenBy: 'Activity' });
  await change(driver, { open: false, index: 2, view: 'offline' });
  await change(driver, { feedHiddenBy: null });
  expect(
    await driver.evaluate(() => [
      $('#sheet').dataset.state,
      $('#pages').scrollLeft,
      rect('#offline').height,
      heard,
      complaints,
    ]),
  ).toEqual(['hidden', 1000, 200, [], []]);
});
