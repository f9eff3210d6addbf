import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { root } from '../../../scripts/workspace.mjs';
import { makeApp } from '../../pages/vue-app.js';
import { bundle } from '../../support/bundle.js';
import { WATCH } from '../../support/complaints.js';
import { expect, test } from '../../support/test.js';

const WITH_COMPILER = [{ find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' }];
let client;

async function serve(driver, html = '') {
  client ??= await bundle(`${root}e2e/pages/vue-client.js`, [], WITH_COMPILER);
  await driver.open(`${WATCH}
    <link rel="stylesheet" href="/packages/dom/dist/style.css">
    <body style="margin: 0"><div id="app">${html}</div><script src="${driver.serve('/vue-client.js', client.script)}"></script>`);
}

const start = (driver, initial = {}) =>
  driver.evaluate(async (initial) => {
    start(initial);
    await probe.page.value.ready;
    await set({});
  }, initial);

async function open(driver, initial) {
  await serve(driver);
  await start(driver, initial);
}

const set = (driver, changes) => driver.evaluate((changes) => set(changes), changes);
const reaches = (driver, id, state) => driver.waitFor(([id, state]) => $(id).dataset.state === state, [id, state]);
const showsPage = (driver, index) =>
  driver.waitFor((index) => {
    const page = $('#pager').children[index];
    return page.hasAttribute('data-scrollwork-selected') && page.getBoundingClientRect().x === 0;
  }, index);
const reported = (driver, count) => driver.waitFor((count) => probe.changes.length >= count, count);
const raiseSheet = (driver, to = 380) => driver.drag({ x: 200, y: 650 }, { x: 200, y: to });
const turnPage = (driver) => driver.drag({ x: 450, y: 400 }, { x: 50, y: 400 });

async function expectChanges(driver, changes) {
  await set(driver, {});
  expect(await driver.evaluate(() => [probe.changes, complaints])).toEqual([changes, []]);
}

test("a child's onMounted can give commands, scrolling renders nothing, and unmounting leaves nothing", async ({
  driver,
}) => {
  await open(driver, { greets: true });
  await reaches(driver, '[data-layout-behavior=snackbar]', 'shown');
  const renders = await driver.evaluate(() => probe.renders);
  await driver.evaluate(() => scrollTo(0, 400));
  await driver.waitFor(() => rect('#bar').bottom === 56 && Math.abs(probe.offset.offset) === 144);
  const after = await driver.evaluate(async () => {
    const [layout, page] = [$('#root'), probe.page.value];
    const { renders, refreshes } = probe;
    app.unmount();
    const reason = await probe.snackbar({ text: 'Too late' }).show();
    return [page.thread, renders, refreshes, layout.outerHTML.includes('scrollwork'), reason, complaints];
  });
  expect(after).toEqual(['worker', renders, ['feed'], false, 'manual', []]);
});

for (const answer of ['yes', 'later']) {
  test(`a sheet and a pager follow v-model and report the user's changes once, when the owner says ${answer}`, async ({
    driver,
  }) => {
    await open(driver, { answer });
    await turnPage(driver);
    await showsPage(driver, 1);
    await raiseSheet(driver);
    await reaches(driver, '#sheet', 'expanded');
    await set(driver, { state: 'collapsed', index: 2 });
    await reaches(driver, '#sheet', 'collapsed');
    await showsPage(driver, 2);
    await expectChanges(driver, [
      ['index', 1],
      ['state', 'expanded'],
    ]);
  });
}

test('an owner that refuses gets its page, its state and its open sheet back', async ({ driver }) => {
  await open(driver, { answer: 'no' });
  await turnPage(driver);
  await reported(driver, 1);
  await showsPage(driver, 0);
  await raiseSheet(driver);
  await reported(driver, 2);
  await reaches(driver, '#sheet', 'collapsed');
  await set(driver, { open: true });
  await reaches(driver, '#modal', 'expanded');
  await driver.key('Escape');
  await reported(driver, 3);
  await driver.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  await expectChanges(driver, [
    ['index', 1],
    ['state', 'expanded'],
    ['open', false],
  ]);
  expect(await driver.evaluate(() => [$('#modal').dataset.state, rect('#modal section').top])).toEqual([
    'expanded',
    400,
  ]);
});

for (const modal of [false, true]) {
  test(`v-model:open opens a modal ${modal ? 'dialog' : 'element'}, and hears of its dismissal`, async ({ driver }) => {
    await open(driver, { modal, open: true });
    await reaches(driver, '#modal', 'expanded');
    await driver.waitFor(() => $('#modal').contains(document.activeElement));
    expect(await driver.evaluate(() => $('#modal').localName)).toBe(modal ? 'dialog' : 'div');
    await driver.click({ x: 250, y: 100 });
    await reaches(driver, '#modal', 'hidden');
    await set(driver, { open: true });
    await reaches(driver, '#modal', 'expanded');
    await expectChanges(driver, [['open', false]]);
  });
}

test('v-model:snap-point works both ways', async ({ driver }) => {
  await open(driver, { snapPoint: 0 });
  await raiseSheet(driver, 550);
  await driver.waitFor(() => model.snapPoint === 1 && model.state === 'half-expanded');
  await set(driver, { snapPoint: 2 });
  await driver.waitFor(() => rect('#sheet section').top === 400 && model.state === 'expanded');
});

test('a pager takes an index before its pages have come, and along with a new page', async ({ driver }) => {
  await open(driver, { pages: 0 });
  await set(driver, { index: 2 });
  await set(driver, { pages: 3 });
  await showsPage(driver, 2);
  await set(driver, { pages: 4, index: 3 });
  await showsPage(driver, 3);
  await expectChanges(driver, []);
  await set(driver, { pages: 3 });
  await reported(driver, 1);
  await expectChanges(driver, [['index', 2]]);
});

test('a FAB and a sheet float from inside a route, and keep its scoped styles', async ({ driver }) => {
  await open(driver, { deepState: 'expanded' });
  await reaches(driver, '#deep', 'expanded');
  const found = await driver.evaluate(() => [
    ['#fab', '#deep'].map((id) => [$(id).parentElement.id, $(id).hasAttribute('data-v-feed')]),
    rect('#deep section').top,
    complaints,
  ]);
  expect(found).toEqual([Array(2).fill(['root', true]), 500, []]);
});

test('pull to refresh can be paused', async ({ driver }) => {
  await open(driver, { paused: true });
  const pull = () => driver.drag({ x: 250, y: 100 }, { x: 250, y: 500 }, { pointer: 'touch' });
  await pull();
  await set(driver, { paused: false });
  expect(await driver.evaluate(() => probe.refreshes)).toEqual([]);
  await pull();
  await driver.waitFor(() => probe.refreshes.length === 1);
});

for (const keeping of ['keep-alive', 'v-show']) {
  const leave = async (driver) => {
    await set(driver, { route: 'about' });
    const look = () => [$('#fab'), $('#deep'), $('.scrollwork-refresh').ariaLabel];
    expect(await driver.evaluate(look)).toEqual([null, null, 'About']);
  };

  test(`under ${keeping} a route takes its floats and its pull along, and comes back as it was left`, async ({
    driver,
  }) => {
    await open(driver, { keeping, deepState: 'collapsed' });
    await set(driver, { index: 1, deepState: 'expanded' });
    await showsPage(driver, 1);
    await driver.evaluate(() => ($('#typed').value = 'Kept'));
    const look = () => [
      rect('#pager > :nth-child(2) p'),
      rect('#deep section'),
      rect('#fab'),
      $('#typed').value,
      $('.scrollwork-refresh').ariaLabel,
      model.deepState,
    ];
    const before = await driver.evaluate(look);
    await leave(driver);
    await set(driver, { route: 'feed' });
    await expect.poll(() => driver.evaluate(look)).toEqual(before);
    await expectChanges(driver, []);
  });

  test(`under ${keeping} a route that is away still follows v-model`, async ({ driver }) => {
    await open(driver, { keeping, deepState: 'collapsed' });
    await leave(driver);
    await set(driver, { index: 2, deepState: 'expanded' });
    await set(driver, { route: 'feed' });
    await showsPage(driver, 2);
    await driver.waitFor(() => rect('#deep section').top === 500 && model.deepState === 'expanded');
    await expectChanges(driver, []);
  });
}

for (const restore of [undefined, false]) {
  test(`after a reload with restore: ${restore}, the pager and its model agree`, async ({ driver }) => {
    await open(driver, { restore });
    await set(driver, { index: 2 });
    await showsPage(driver, 2);
    await driver.page.reload();
    await start(driver, { restore });
    await showsPage(driver, restore === false ? 0 : 2);
    await expectChanges(driver, restore === false ? [] : [['index', 2]]);
  });
}

test("the server's markup hydrates cleanly, also an async component that comes after the coordinator", async ({
  driver,
}) => {
  const initial = { index: 1, state: 'expanded', deepState: 'collapsed', hasLatePart: true };
  await serve(driver, await renderToString(createSSRApp(makeApp(initial).App)));
  const served = await driver.evaluate(() => {
    window.served = ['#root', '#pager', '#sheet', '#late'].map($);
    return [
      rect('#bar').bottom,
      $('#pager').dataset.selectedIndex,
      $('#sheet').dataset.initialState,
      $('#late').outerHTML,
    ];
  });
  expect(served.slice(0, 3)).toEqual([200, '1', 'expanded']);

  await start(driver, initial);
  await showsPage(driver, 1);
  await reaches(driver, '#sheet', 'expanded');
  await reaches(driver, '#deep', 'collapsed');
  expect(await driver.evaluate(() => $('#late').outerHTML)).toBe(served[3]);
  await driver.evaluate(() => load());
  await driver.waitFor(() => $('#late').dataset.state === 'collapsed' && $('#late .scrollwork-sheet-handle'));
  expect(await driver.evaluate(() => served.map(({ isConnected }) => isConnected))).toEqual(Array(4).fill(true));
  await expectChanges(driver, []);
});

test('mistakes name the fix', async ({ driver }) => {
  await open(driver);
  const errors = await driver.evaluate(async () => {
    const errors = [];
    app.config.errorHandler = ({ message }) => errors.push(message);
    await set({ index: 7 });
    await Promise.resolve()
      .then(mountLoneSheet)
      .catch(({ message }) => errors.push(message));
    return errors;
  });
  expect(errors).toEqual([
    expect.stringMatching(/pager.* has no page 7\. Use one of its children, or an index from 0 to 2\./),
    '<Sheet> has no coordinator. Move it into a component inside <CoordinatorLayout>.',
  ]);
});

test('useSnackbar passes a close button on, with its name', { tag: '@once' }, async ({ driver }) => {
  await open(driver);
  const options = { text: 'Offline', closeButton: { label: 'Shut' }, duration: 'indefinite' };
  await driver.evaluate((options) => void probe.snackbar(options).show(), options);
  expect(await driver.waitFor(() => $('.scrollwork-snackbar-close')?.getAttribute('aria-label'))).toBe('Shut');
});
