import { renderToString } from 'react-dom/server';
import { root } from '../../../scripts/workspace.mjs';
import { app } from '../../pages/react-app.js';
import { bundle } from '../../support/bundle.js';
import { WATCH } from '../../support/complaints.js';
import { expect, test } from '../../support/test.js';

let client;

async function serve(driver, html = '') {
  client ??= await bundle(`${root}e2e/pages/react-client.js`);
  await driver.open(`${WATCH}
    <link rel="stylesheet" href="/packages/dom/dist/style.css">
    <link rel="stylesheet" href="/packages/loading/dist/style.css">
    <body style="margin: 0"><div id="app">${html}</div><script src="${driver.serve('/client.js', client.script)}"></script>`);
}

async function start(driver, initial = {}) {
  await driver.evaluate((initial) => start(initial), initial);
  await driver.waitFor(() => probe.page?.ready.then(() => probe.page.settled()).then(() => true));
}

async function open(driver, initial) {
  await serve(driver);
  await start(driver, initial);
}

const change = (driver, changes) =>
  driver.evaluate((changes) => {
    set(changes);
    return probe.page.settled();
  }, changes);

const barAfterScrollTo = (driver, top) =>
  driver.evaluate(async (top) => {
    scrollTo(0, top);
    await probe.page.settled();
    return rect('#bar').bottom;
  }, top);

const reaches = (driver, id, state) => driver.waitFor(([id, state]) => $(id).dataset.state === state, [id, state]);
const complaintsOf = (driver) => driver.evaluate(() => complaints);

test('under StrictMode everything starts once, scrolling renders nothing, and unmounting leaves nothing', async ({
  driver,
}) => {
  await open(driver, { greets: true });
  await driver.waitFor(() => $('[data-layout-behavior=snackbar]')?.dataset.state === 'shown');
  const counts = () =>
    [
      '.scrollwork-refresh',
      '#sheet .scrollwork-sheet-handle',
      '.scrollwork-snackbar',
      '.scrollwork-loading-status',
    ].map((selector) => document.querySelectorAll(selector).length);
  expect(await driver.evaluate(counts)).toEqual([1, 1, 1, 1]);
  expect(await driver.evaluate(() => [probe.page.thread, $('.scrollwork-snackbar').textContent])).toEqual([
    'worker',
    '<b>Hello</b>',
  ]);

  const commits = await driver.evaluate(() => probe.commits);
  await driver.wheel(250, 520, 0, 400);
  await driver.waitFor(() => probe.offsets.at(-1)?.[1] === -144);
  expect([await barAfterScrollTo(driver, 44), await driver.evaluate(() => probe.commits)]).toEqual([156, commits]);

  await driver.evaluate(() => Object.assign(window, { first: probe.page }) && undefined);
  await change(driver, { label: 'second' });
  await barAfterScrollTo(driver, 0);
  await driver.evaluate(() => probe.refresh());
  expect(
    await driver.evaluate(() => [probe.commits, probe.page === first, probe.offsets.at(-1)[0], probe.refreshes]),
  ).toEqual([commits + 1, true, 'second', ['second']]);

  const left = await driver.evaluate(async () => {
    const page = $('#page');
    root.unmount();
    const reason = await probe.snackbar({ text: 'Too late' }).show();
    return [
      reason,
      page.outerHTML.match(/data-scrollwork|scrollwork-(refresh|snackbar|sheet)/g),
      document.documentElement.style.cssText,
    ];
  });
  expect([left, await complaintsOf(driver)]).toEqual([['manual', null, ''], []]);
});

test('server HTML has the options, and hydrates without a warning or a shift, even a part that comes late', async ({
  driver,
}) => {
  const html = renderToString(app({}));
  expect(html).toMatch(/id="row"[^>]* data-scroll-flags="scroll exitUntilCollapsed">/);
  await serve(driver, html);
  const places = () => ['#bar', '#list', '#footer', '#late'].map(rect);
  const before = await driver.evaluate(places);
  await driver.evaluate(() => {
    window.nodes = [...document.querySelectorAll('#app *')].map((node) => [node, node.parentNode]);
    probe.gates.late = new Promise((resolve) => Object.assign(window, { release: resolve }));
  });
  await start(driver);
  expect(await driver.evaluate(places)).toEqual(before);
  await driver.evaluate(() => release());
  await driver.frames();
  await driver.click({ x: 250, y: 550 });
  await driver.waitFor(() => $('#row').textContent === 'clicked');
  expect(
    await driver.evaluate(() => nodes.every(([node, parent]) => node.isConnected && node.parentNode === parent)),
  ).toBe(true);
  expect([await barAfterScrollTo(driver, 500), await complaintsOf(driver)]).toEqual([56, []]);
});

test('a layout that Suspense hides and shows again carries on with its sheet and its pull to refresh', async ({
  driver,
}) => {
  await open(driver);
  await change(driver, { sheet: 'expanded' });
  await driver.evaluate(() => {
    window.first = probe.page;
    probe.gates.all = new Promise((resolve) => Object.assign(window, { release: resolve }));
    set({});
  });
  expect(await driver.evaluate(() => rect('#page').height)).toBe(0);
  await driver.evaluate(() => release());
  await driver.waitFor(() => rect('#page').height > 0 && probe.page === first);
  await reaches(driver, '#sheet', 'expanded');
  await driver.evaluate(() => probe.refresh());
  expect(await driver.evaluate(() => [probe.refreshes, probe.changes, complaints])).toEqual([['first'], [], []]);
});

test('pull to refresh is paused and resumed by a render, and keeps its spinner', { tag: '@once' }, async ({
  driver,
}) => {
  await open(driver, { pausesPull: true });
  const pull = async () => {
    // A drag that is no pull selects text, which the next one would drag, and scrolls on once it is over the sheet.
    await driver.evaluate(() => getSelection().removeAllRanges());
    await barAfterScrollTo(driver, 0);
    await driver.drag({ x: 480, y: 520 }, { x: 480, y: 695 });
    return driver.evaluate(() => probe.page.settled().then(() => probe.refreshes.length));
  };
  await driver.evaluate(() => void Object.assign(window, { spinner: $('.scrollwork-refresh') }));
  expect(await pull()).toBe(0);
  await change(driver, { pausesPull: false });
  expect(await pull()).toBe(1);
  await change(driver, { pausesPull: true });
  expect([await pull(), await driver.evaluate(() => spinner.isConnected)]).toEqual([1, true]);
});

test('a sheet follows its state, reports only the user, and goes back if the change is refused', async ({ driver }) => {
  await open(driver, { sheet: 'hidden' });
  await change(driver, { sheet: 'expanded' });
  expect(await driver.evaluate(() => [rect('#panel').top, probe.changes])).toEqual([300, []]);
  await driver.drag({ x: 400, y: 320 }, { x: 400, y: 600 });
  await driver.waitFor(() => probe.changes.length > 0);
  await change(driver, { refuses: true });
  expect(await driver.evaluate(() => [rect('#panel').top, probe.changes])).toEqual([600, ['collapsed']]);

  await driver.drag({ x: 400, y: 620 }, { x: 400, y: 320 });
  await driver.waitFor(() => probe.changes.length > 1);
  await reaches(driver, '#sheet', 'collapsed');
  expect(await driver.evaluate(() => [probe.changes, complaints])).toEqual([['collapsed', 'expanded'], []]);
});

test('a modal sheet can start open, tells of being closed, and obeys the last of quick changes', async ({ driver }) => {
  await open(driver, { modal: 'expanded' });
  await reaches(driver, '#modal', 'expanded');
  await driver.key('Escape');
  await driver.waitFor(() => !$('#modal').open);
  await change(driver, { modal: 'expanded' });
  await driver.evaluate(() => $('#modal').close());
  await driver.waitFor(() => probe.changes.length === 2);

  for (const last of ['expanded', 'hidden']) {
    await driver.evaluate(async (last) => {
      for (const modal of ['expanded', 'hidden', 'expanded', 'hidden', last]) {
        set({ modal });
        await new Promise(requestAnimationFrame);
      }
      await probe.page.settled();
    }, last);
    expect(await driver.evaluate(() => [$('#modal').open, probe.changes])).toEqual([
      last === 'expanded',
      ['hidden', 'hidden'],
    ]);
  }
  expect(await complaintsOf(driver)).toEqual([]);
});

test('a modal sheet whose owner refuses never closes, and a snap point is controlled like a state', async ({
  driver,
}) => {
  await open(driver, { modal: 'expanded', refuses: true });
  await reaches(driver, '#modal', 'expanded');
  await driver.evaluate(() => $('#modal').addEventListener('close', () => probe.changes.push('closed')));
  await driver.key('Escape');
  // The drag has to find the panel back in its place.
  await driver.waitFor(() => probe.changes.length > 0);
  await driver.evaluate(() => probe.page.settled());
  await reaches(driver, '#modal', 'expanded');
  await driver.drag({ x: 400, y: 450 }, { x: 400, y: 690 });
  await driver.waitFor(() => probe.changes.length > 1);
  await reaches(driver, '#modal', 'expanded');
  expect(await driver.evaluate(() => [probe.changes.splice(0), document.activeElement.textContent])).toEqual([
    ['hidden', 'hidden'],
    'Inside',
  ]);

  await change(driver, {
    modal: 'hidden',
    refuses: false,
    sheet: 'collapsed',
    snapPoints: '100 200 300 400',
    snapPoint: 2,
  });
  await driver.waitFor(() => probe.page.settled().then(() => rect('#panel').top === 400));
  await driver.drag({ x: 400, y: 450 }, { x: 400, y: 550 });
  await driver.waitFor(() => probe.changes.at(-1) === 1);
  expect(await driver.evaluate(() => probe.page.settled().then(() => [rect('#panel').top, complaints]))).toEqual([
    500,
    [],
  ]);
});

test('loading states and decor change around content that never moves, and keeps its text and scroll', async ({
  driver,
}) => {
  await open(driver, { header: true });
  await driver.click('#field');
  await driver.type('kept');
  await driver.evaluate(() => {
    $('#list').scrollTop = 120;
    window.moved = 0;
    new MutationObserver((records) => {
      moved += records.filter(({ removedNodes }) => [...removedNodes].some((node) => node.contains(list))).length;
    }).observe($('#app'), { childList: true, subtree: true });
  });
  await change(driver, { view: 'loading' });
  expect(
    await driver.evaluate(() => [rect('#list').height, Boolean($('#states [aria-busy=true] [role=progressbar]'))]),
  ).toEqual([0, true]);

  await change(driver, { view: 'error', data: '<i>Offline</i>' });
  const error = await driver.evaluate(() => ({
    text: $('.scrollwork-loading-error .scrollwork-loading-message').textContent,
    gaps: [
      rect('.scrollwork-loading-error').top - rect('header:has(> #header)').bottom,
      rect('#footer').top - rect('.scrollwork-loading-error').bottom,
    ],
  }));
  expect(error).toEqual({ text: '<i>Offline</i>', gaps: [0, 0] });
  await driver.evaluate(() => $('.scrollwork-loading-button').focus());
  await driver.key('Enter');

  await change(driver, { view: 'content', data: null, header: false });
  expect(
    await driver.evaluate(() => [
      probe.reloads,
      moved,
      $('#field').value,
      $('#list').scrollTop,
      rect('#list').height,
      complaints,
    ]),
  ).toEqual([1, 0, 'kept', 120, 270, []]);
});

test('mistakes are named, with the fix', async ({ driver }) => {
  for (const [mistake, message] of Object.entries({
    outside: '<Sheet> has no coordinator. Move it into a component inside <CoordinatorLayout>.',
    uncontrolled: '<Sheet> is not controlled. Give it open and onOpenChange, or state and onStateChange.',
    index: '<Pager> has index={"1"}. Use a whole number, from 0 for the first page.',
    view: '<LoadingLayout> has view="busy". Use one of content, loading, skeleton, error, empty.',
  })) {
    await serve(driver);
    await driver.evaluate((mistake) => start({ mistake }), mistake);
    expect(await driver.waitFor(() => complaints.join())).toContain(message);
  }
});

test("useSnackbar takes all of a snackbar's options", { tag: '@once' }, async ({ driver }) => {
  await open(driver);
  await driver.evaluate(() => {
    window.reason = probe.snackbar({ text: 'Offline', closeButton: true, duration: 'indefinite' }).show();
  });
  await reaches(driver, '[data-layout-behavior=snackbar]', 'shown');
  await driver.click('.scrollwork-snackbar-close');
  expect(await driver.evaluate(() => reason)).toBe('close');
});
