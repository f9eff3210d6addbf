// The network may go at any time. These pages are bundled as an app's would be, so page sides are files of their own.
import { build } from 'esbuild';
import { root } from '../../../scripts/workspace.mjs';
import { html } from '../../pages/scene.js';
import { SPIES } from '../../pages/spies.js';
import { expect, test } from '../../support/test.js';

const MODAL =
  '<dialog id="modal" data-layout-behavior="bottom-sheet" data-skip-collapsed><section style="height: 200px"></section></dialog>';
const NAV = '<nav id="nav" data-layout-behavior="hide-on-scroll" style="height: 60px"></nav>';
const STRIP = '<div id="strip" data-layout-behavior="tabs"><button>One</button><button>Two</button></div>';

/** An app that imports every command but those of tabs. Gives each file's name, text, and the module that it is for. */
async function bundleApp() {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: "export { appBar, coordinate, pullToRefresh, send, sheet, snackbar, swipeDismiss } from './index.js'",
      resolveDir: `${root}packages/dom/dist`,
    },
    absWorkingDir: root,
    outdir: 'app',
    bundle: true,
    splitting: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  return Object.entries(metafile.outputs).map(([path, { entryPoint }]) => {
    const name = path.split('/').at(-1);
    return { name, entryPoint, text: outputFiles.find((file) => file.path.endsWith(name)).text };
  });
}

let app;
let lastFolder = 0;

/**
 * Serves the app from a folder of its own, where no browser has anything cached. `line.fail` and `line.stall` match the
 * modules whose files are not sent, and `line.mend()` sends what has been waiting.
 */
async function open(driver, setup, trouble = {}) {
  app ??= await bundleApp();
  const folder = `/app-${process.pid}-${++lastFolder}`;
  const stalled = [];
  const line = {
    ...trouble,
    mend() {
      line.fail = line.stall = undefined;
      for (const send of stalled.splice(0)) send();
    },
  };
  for (const { name, text, entryPoint } of app) {
    const isLazy = entryPoint && name !== 'stdin.js';
    driver.serve(`${folder}/${name}`, (_, response) => {
      if (isLazy && line.fail?.test(entryPoint)) response.writeHead(503).end();
      else if (isLazy && line.stall?.test(entryPoint)) stalled.push(() => response.end(text));
      else response.end(text);
    });
  }
  await driver.open(html({ head: SPIES, ...setup }).replace('/packages/dom/dist/browser.js', `${folder}/stdin.js`));
  await driver.evaluate(() => loaded);
  return line;
}

const errors = (driver) => driver.evaluate(() => errors);
const stateIs = (driver, selector, state) =>
  driver.waitFor(([selector, state]) => $(selector)?.dataset.state === state, [selector, state]);

test('commands given before any file has come are carried out', async ({ driver }) => {
  const line = await open(driver, { floats: MODAL, start: false }, { stall: /./ });
  await driver.evaluate(() => {
    start();
    sw.sheet($('#modal')).open();
    sw.appBar($('#bar')).setExpanded(false, { animate: false });
  });
  await driver.frames(5);
  expect(await driver.evaluate(() => [counts.workers, $('#bar').dataset.state ?? null])).toEqual([0, null]);
  line.mend();
  const seen = () =>
    page.settled().then(() => [page.thread, $('#modal').dataset.state, $('#bar').dataset.state, errors]);
  expect(await driver.evaluate(seen)).toEqual(['worker', 'expanded', 'collapsed', []]);
});

for (const trouble of ['fail', 'stall']) {
  test(`commands work for the first time once all requests ${trouble}`, async ({ driver }) => {
    const line = await open(driver, {});
    line[trouble] = /./;
    await driver.evaluate(() => void sw.snackbar($('#page'), { text: 'You are offline', duration: 9e4 }).show());
    await stateIs(driver, '[data-layout-behavior=snackbar]', 'shown');
    await driver.evaluate(() => void sw.pullToRefresh($('#page'), () => new Promise(() => {})).refresh());
    await stateIs(driver, '[data-layout-behavior=pull-to-refresh]', 'refreshing');
    await driver.evaluate(() => {
      $('#item-0').dataset.layoutBehavior = 'swipe-dismiss';
      sw.swipeDismiss($('#item-0')).dismiss();
    });
    await stateIs(driver, '#item-0', 'dismissed');
    await driver.evaluate((modal) => {
      $('#page').insertAdjacentHTML('beforeend', modal);
      window.answer = sw.sheet($('#modal')).open();
    }, MODAL);
    await stateIs(driver, '#modal', 'expanded');
    expect(await driver.evaluate(() => sw.sheet($('#modal')).close('done') ?? answer)).toBe('done');
    expect(await errors(driver)).toEqual([]);
  });

  test(`a file that comes to ${trouble} holds back only its own element, and that one's messages`, async ({
    driver,
  }) => {
    const line = await open(driver, { floats: NAV });
    line[trouble] = /tabs/;
    await driver.evaluate((strip) => {
      $('#bar').insertAdjacentHTML('beforeend', strip);
      sw.send($('#strip'), { index: 1, animate: false });
    }, STRIP);
    // A scroll in the very frame of a new layout would be taken for that layout's doing.
    await driver.frames(4);
    await driver.wheel(250, 400, 0, 600);
    await stateIs(driver, '#bar', 'collapsed');
    await stateIs(driver, '#nav', 'hidden');
    if (trouble === 'fail') await driver.waitFor(() => errors.length > 0);
    expect(await driver.evaluate(() => $('#strip [data-selected]'))).toBe(null);

    line.mend();
    await driver.evaluate(() => dispatchEvent(new Event('online')));
    await driver.waitFor(() => $('#strip [aria-selected=true]')?.textContent === 'Two');
    const failure = expect.stringMatching(/^<div#page> could not load the script for "tabs" .* tries again/);
    expect(await errors(driver)).toEqual(trouble === 'fail' ? [failure] : []);
  });
}

const MISSING = expect.stringMatching(/^<div#page> could not load one of its scripts .* Serve every file/);

test("without the worker's file the main thread takes over, until the file has come after all", async ({ driver }) => {
  const line = await open(driver, {}, { fail: /stock-worker/ });
  await driver.evaluate(() => sw.appBar($('#bar')).setExpanded(false) ?? page.settled());
  expect(await driver.evaluate(() => [page.thread, $('#bar').dataset.state])).toEqual(['main', 'collapsed']);
  line.mend();
  await driver.evaluate(() => dispatchEvent(new Event('online')));
  await driver.waitFor(() => page.thread === 'worker');
  const seen = () => page.settled().then(() => [$('#bar').dataset.state, errors, warnings]);
  expect(await driver.evaluate(seen)).toEqual(['collapsed', [MISSING], []]);
});

test('without any engine there is one error, every promise settles, and the page scrolls', async ({ driver }) => {
  await open(driver, { floats: MODAL, start: false }, { fail: /./ });
  const outcome = await driver.evaluate(async () => {
    const started = start().catch(() => 'failed');
    await sw.sheet($('#modal')).open();
    await Promise.all([page.settled(), sw.snackbar($('#page'), { text: 'Saved' }).show()]);
    return [await started, $('#modal').open];
  });
  expect(outcome).toEqual(['failed', false]);
  await driver.wheel(250, 400, 0, 300);
  await driver.waitFor(() => scrollY > 100);
  expect(await driver.evaluate(() => [errors, warnings])).toEqual([[MISSING], []]);
});
