import { expect, test } from '../../support/test.js';
import { expectUsualBehavior, framedScene, LIBRARY, start } from './host.js';

/** Runs in the page, before the library. `census` counts what has been started and not ended. */
function takeCensus() {
  const listeners = new Set();
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const captures = (options) => Boolean(options?.capture ?? options === true);
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    // Those on a worker or a signal go with it.
    const lasts = !(this instanceof Worker || this instanceof AbortSignal);
    if (lasts) listeners.add({ target: this, type, listener, capture: captures(options), signal: options?.signal });
    addEventListener.call(this, type, listener, options);
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    for (const each of listeners) {
      const isSame = each.target === this && each.type === type && each.listener === listener;
      if (isSame && each.capture === captures(options)) listeners.delete(each);
    }
    removeEventListener.call(this, type, listener, options);
  };

  // A port that is closed gets no more messages, and Comlink leaves its listener on it.
  const { close } = MessagePort.prototype;
  MessagePort.prototype.close = function () {
    for (const each of listeners) if (each.target === this) listeners.delete(each);
    close.call(this);
  };

  const track = (owner, begin, end) => {
    const live = new Set();
    const original = { begin: owner[begin], end: owner[end] };
    owner[begin] = function (...args) {
      live.add(this);
      return original.begin.apply(this, args);
    };
    owner[end] = function () {
      live.delete(this);
      return original.end.call(this);
    };
    return live;
  };
  const resizes = track(ResizeObserver.prototype, 'observe', 'disconnect');
  const mutations = track(MutationObserver.prototype, 'observe', 'disconnect');
  const workers = new Set();
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      workers.add(this);
    }
    terminate() {
      workers.delete(this);
      super.terminate();
    }
  };
  window.warnings = [];
  console.warn = (message) => warnings.push(message);

  window.census = () => ({
    markup: document.documentElement.outerHTML,
    listeners: [...listeners].filter(({ signal }) => !signal?.aborted).length,
    observers: resizes.size + mutations.size,
    animations: document.getAnimations().length,
    workers: workers.size,
    warnings,
  });
}

async function openCounted(driver) {
  await driver.open(framedScene('root'));
  await driver.evaluate(takeCensus);
  await driver.evaluate(start, { library: LIBRARY });
}

test('mount, destroy and mount in one tick works, with one set of listeners', async ({ driver }) => {
  await openCounted(driver);
  const once = await driver.evaluate(() => census());
  expect(once.workers).toBe(1);
  expect(once.listeners).toBeGreaterThan(0);
  await driver.evaluate(async () => {
    page.destroy();
    const root = document.querySelector('#page');
    const first = sw.coordinate(root);
    first.destroy();
    window.page = sw.coordinate(root);
    // A late second call must not take the new coordinator with it.
    first.destroy();
    await Promise.all([first.ready, first.settled(), page.settled()]);
  });
  expect(await driver.evaluate(() => census())).toEqual(once);
  await expectUsualBehavior(driver, 'root');
});

/**
 * Runs in the page. Ends coordinators at every stage: at once, while the worker starts, before its first answer, laid out,
 * and animating.
 */
async function mountAndDestroy(times) {
  const root = document.querySelector('#page');
  const { postMessage } = MessagePort.prototype;
  const firstQuestion = () =>
    new Promise((resolve) => {
      MessagePort.prototype.postMessage = function (...message) {
        MessagePort.prototype.postMessage = postMessage;
        postMessage.apply(this, message);
        resolve();
      };
    });
  for (let turn = 0; turn < times; turn++) {
    const page = sw.coordinate(root);
    if (turn % 4 === 1) await new Promise(requestAnimationFrame);
    if (turn % 20 === 2) await firstQuestion();
    if (turn % 10 === 0) await page.ready;
    if (turn % 20 === 0) {
      sw.snackbar(root, { text: 'Saved', duration: 'indefinite' }).show();
      while (!root.querySelector('.scrollwork-snackbar')) await new Promise(requestAnimationFrame);
    }
    page.destroy();
  }
}

test('after 200 mounts, nodes, listeners, observers, animations and workers are at the baseline', async ({
  driver,
}) => {
  await driver.open(framedScene('root'));
  await driver.evaluate(takeCensus);
  await driver.evaluate(async (library) => {
    window.sw = await import(library);
  }, LIBRARY);
  const baseline = await driver.evaluate(() => census());
  await driver.evaluate(mountAndDestroy, 200);
  await driver.frames();
  expect(await driver.evaluate(() => census())).toEqual(baseline);
  await driver.evaluate(start, { library: LIBRARY });
  await expectUsualBehavior(driver, 'root');
});

test('200 mounts retain no nodes or listeners', async ({ driver }) => {
  test.skip(!driver.can.cdp, 'Only Chromium counts what is retained.');
  await driver.open(framedScene('root'));
  await driver.evaluate(start, { library: LIBRARY });
  await driver.evaluate(() => page.destroy());
  const cdp = await driver.cdp();
  const retainedAfter = async (times) => {
    await driver.evaluate(mountAndDestroy, times);
    // What one pass frees holds nodes until the next.
    for (let pass = 0; pass < 3; pass++) {
      await driver.evaluate(() => {
        window.isFinalized = false;
        window.finalizers = new FinalizationRegistry(() => {
          window.isFinalized = true;
        });
        finalizers.register({});
      });
      await cdp.send('HeapProfiler.collectGarbage');
      await driver.waitFor(() => isFinalized);
    }
    return cdp.send('Memory.getDOMCounters');
  };
  const before = await retainedAfter(20);
  const after = await retainedAfter(200);
  expect(after.nodes).toBeLessThanOrEqual(before.nodes);
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
});
