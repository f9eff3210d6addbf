import { html, openScene, QUICK_RETURN } from '../../pages/scene.js';
import { SPIES } from '../../pages/spies.js';
import { expect, test } from '../../support/test.js';

const CORE = "import { serve } from '/packages/core/dist/browser.js';";
const state = (driver) => driver.evaluate(() => [page.thread, counts.ended, warnings, errors]);

/** Serves `/gate`, which answers once the function that this returns has been called. */
function serveGate(driver) {
  const { promise, resolve } = deferred();
  driver.serve('/gate', (_, response) => promise.then(() => response.end()));
  return resolve;
}

function deferred() {
  const made = {};
  made.promise = new Promise((resolve) => Object.assign(made, { resolve }));
  return made;
}

test('a worker module may await something before it calls serve', async ({ driver }) => {
  driver.serve('/awaits.js', `${CORE} await fetch('/awaits.js'); export default serve([]);`);
  await openScene(driver, { head: SPIES, options: `{ worker: '/awaits.js' }` });
  expect(await state(driver)).toEqual(['worker', 0, [], []]);
});

test('a worker that is late, and then stops for a while, is done without and taken back each time', async ({
  driver,
}) => {
  const arrive = serveGate(driver);
  // A synchronous request stands in for a breakpoint.
  const { promise: resumed, resolve: resume } = deferred();
  driver.serve('/breakpoint', (_, response) => resumed.then(() => response.end()));
  driver.serve(
    '/late.js',
    `${CORE} await fetch('/gate'); serve([]);
    addEventListener('message', ({ data }) => {
      if (data !== 'pause') return;
      postMessage('paused');
      const request = new XMLHttpRequest();
      request.open('GET', '/breakpoint', false);
      request.send();
    });`,
  );
  const scene = await openScene(driver, {
    head: SPIES,
    rows: QUICK_RETURN,
    floats: '<button id="fab" data-layout-behavior="fab">+</button>',
    options: `{ worker: () => new Worker('/late.js', { type: 'module' }) }`,
  });
  const late =
    "Scrollwork's worker is still loading, or has not called serve(), so its engine runs on the main thread. It is taken back when it answers.";
  expect(await state(driver)).toEqual(['main', 0, [late], []]);
  const barAfter = async (top) => {
    await scene.scrollTo(top);
    return Math.round((await scene.rect('#bar')).bottom);
  };
  await scene.change(() => sw.fab($('#fab')).hide());
  expect([await barAfter(900), await barAfter(880)]).toEqual([0, 20]);

  arrive();
  await driver.waitFor(() => page.thread === 'worker');
  await scene.settled();
  expect(await barAfter(870)).toBe(30);

  await driver.evaluate(
    () =>
      new Promise((resolve) => {
        worker.addEventListener('message', ({ data }) => data === 'paused' && resolve());
        worker.postMessage('pause');
      }),
  );
  expect([await barAfter(860), await driver.evaluate(() => page.thread)]).toEqual([40, 'main']);
  resume();
  await driver.waitFor(() => page.thread === 'worker');
  await scene.settled();
  expect([await barAfter(880), await scene.attribute('#fab', 'data-state')]).toEqual([20, 'hidden']);
  expect(await state(driver)).toEqual(['worker', 0, [late, expect.stringContaining('does not answer')], []]);
});

test('the warning names the cause, and a security policy only if that is it', async ({ driver }) => {
  driver.serve('/throws.js', "throw new Error('No trails')");
  for (const [options, cause, policy] of [
    [`{ worker: '/missing.js' }`, 'could not be loaded'],
    [`{ worker: '/throws.js' }`, 'No trails'],
    ['{}', 'security policy', "worker-src 'self'"],
  ]) {
    await openScene(driver, { head: SPIES, options }, { headers: policy && { 'content-security-policy': policy } });
    const warnings = await driver.waitFor(() => warnings.length > 0 && warnings);
    expect([warnings, /policy/.test(warnings[0])]).toEqual([[expect.stringContaining(cause)], Boolean(policy)]);
  }
});

test('a coordinate() that throws leaves nothing behind, and can be called again', async ({ driver }) => {
  await driver.open(html({ head: SPIES, start: false }).replace(' data-coordinator', ''));
  const seen = await driver.evaluate(async () => {
    const before = $('#page').outerHTML;
    const fails = (...args) => {
      try {
        sw.coordinate(...args);
      } catch (error) {
        return error.message;
      }
    };
    const { matchMedia } = window;
    window.matchMedia = () => {
      throw new Error('Broken by the page');
    };
    const broken = fails($('#page'), { worker: '/packages/dom/dist/worker.js' });
    window.matchMedia = matchMedia;
    const adrift = fails(new DOMParser().parseFromString('<div id="copy">', 'text/html').body.firstChild);
    const left = [$('#page').outerHTML === before, counts.workers - counts.ended];
    await start();
    return [broken, adrift, left, page.thread];
  });
  expect(seen).toEqual([
    'Broken by the page',
    '<div#copy> is in a document without a window. Add it to the page first.',
    [true, 0],
    'worker',
  ]);
});
