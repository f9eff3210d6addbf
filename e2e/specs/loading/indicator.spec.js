import { expect, test } from '../../support/test.js';
import { openHelper, openPage } from './page.js';

const STRICT = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
const PLAIN = '<main id="content">Content</main>';

const drawnBy = (driver, renderer) => driver.waitFor((name) => part('indicator').dataset.renderer === name, renderer);

/** The colours on screen at points of the indicator's ring, given in turns from the top. */
async function ringColours(driver, turns) {
  const [left, top, size] = await driver.evaluate(() => box(part('indicator')));
  return driver.colours(
    turns.map((turn) => ({
      x: left + size * (0.5 + 0.45 * Math.sin(turn * 2 * Math.PI)),
      y: top + size * (0.5 - 0.45 * Math.cos(turn * 2 * Math.PI)),
    })),
  );
}

/** Starts the shipped worker behind a script that counts its frames. */
async function countWorkerFrames(driver) {
  driver.serve(
    '/counting.js',
    `const pending = new Set();
     const [request, cancel] = [requestAnimationFrame, cancelAnimationFrame];
     let frames = 0;
     self.requestAnimationFrame = (callback) => {
       const id = request(() => { pending.delete(id); frames++; callback(); });
       pending.add(id);
       return id;
     };
     self.cancelAnimationFrame = (id) => { pending.delete(id); cancel(id); };
     const channel = new BroadcastChannel('frames');
     channel.onmessage = () => channel.postMessage({ frames, pending: pending.size });
     importScripts('/packages/loading/dist/worker.js');`,
  );
  await driver.evaluate(() => {
    setIndicatorWorker(() => new Worker('/counting.js'));
    const channel = new BroadcastChannel('frames');
    window.workerState = () =>
      new Promise((resolve) => {
        channel.onmessage = ({ data }) => resolve(data);
        channel.postMessage('?');
      });
  });
}

for (const renderer of ['worker', 'css']) {
  test(`${renderer}: progress is drawn in the colour from CSS, and follows both`, async ({ driver }) => {
    await openHelper(driver, `<style>html { background: #fff; --scrollwork-loading-accent: #f00 }</style>${PLAIN}`);
    await driver.evaluate((renderer) => {
      if (renderer === 'css') setIndicatorWorker(null);
      helper.showLoadingView({ progress: 0.4 });
    }, renderer);
    await drawnBy(driver, renderer);
    await expect
      .poll(() => ringColours(driver, [0.25, 0.75]))
      .toEqual(['255,0,0', expect.stringMatching(/^255,20\d,20\d/)]);

    await driver.evaluate(() => document.documentElement.style.setProperty('--scrollwork-loading-accent', '#00f'));
    await expect.poll(() => ringColours(driver, [0.25])).toEqual(['0,0,255']);
    await driver.evaluate(() => helper.updateView('loading', { progress: 0.9 }));
    await expect.poll(() => ringColours(driver, [0.75])).toEqual(['0,0,255']);
    expect(await driver.evaluate(() => $('[role=progressbar]').ariaValueNow)).toBe('90');
  });

  test(`${renderer}: the arc moves on screen`, async ({ driver }) => {
    await openHelper(driver, PLAIN);
    await driver.evaluate((renderer) => {
      if (renderer === 'css') setIndicatorWorker(null);
      helper.showLoadingView();
    }, renderer);
    await drawnBy(driver, renderer);
    const pictures = new Set();
    const turns = Array.from({ length: 24 }, (_, i) => i / 24);
    await expect.poll(async () => pictures.add(String(await ringColours(driver, turns))).size).toBeGreaterThan(2);
  });
}

test('the worker asks for frames only while an arc is in sight', async ({ driver }) => {
  const resting = () => driver.waitFor(async () => (await workerState()).pending === 0);
  const moving = () => driver.waitFor(async () => (await workerState()).pending === 1);
  await openHelper(driver, `${PLAIN}<div style="height: 3000px"></div>`);
  await countWorkerFrames(driver);
  await driver.evaluate(() => helper.showLoadingView());
  await drawnBy(driver, 'worker');
  await moving();

  await driver.wheel(250, 500, 0, 600);
  await resting();
  expect(await driver.evaluate(() => document.getAnimations().length)).toBe(0);
  await driver.evaluate(() => scrollTo(0, 0));
  await moving();
  await driver.evaluate(() => helper.showContentView());
  await resting();
  await driver.evaluate(() => helper.showLoadingView());
  await moving();
  await driver.evaluate(() => helper.updateView('loading', { progress: 0.5 }));
  await resting();
});

test('under reduced motion the worker draws once', async ({ driverWith }) => {
  const driver = await driverWith({ reducedMotion: true, dark: true });
  await openHelper(driver, PLAIN);
  await countWorkerFrames(driver);
  await driver.evaluate(() => helper.showLoadingView());
  await drawnBy(driver, 'worker');
  expect(await driver.evaluate(() => workerState())).toEqual({ frames: 0, pending: 0 });
});

test('the canvas has one pixel for each of the screen, at any size', async ({ driverWith }) => {
  const driver = await driverWith({ pixelRatio: 1.25 });
  await openHelper(driver, PLAIN);
  await driver.evaluate(() => helper.showLoadingView());
  await driver.waitFor(() => $('canvas').width === 60);
  await driver.evaluate(() => part('indicator').style.setProperty('width', '80px'));
  await driver.waitFor(() => $('canvas').width === 100);
  expect(await driver.evaluate(() => $('canvas').height)).toBe(100);
});

test('all indicators share one worker, which ends with the last of them', async ({ driver }) => {
  await openPage(driver, '');
  await driver.evaluate(() => {
    window.log = [];
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        log.push('start');
      }
      terminate() {
        log.push('end');
        super.terminate();
      }
    };
    window.all = [1, 2, 3].map(() => createIndicator());
    document.body.append(...all.map(({ element }) => element));
  });
  await driver.waitFor(() => all.every(({ element }) => element.dataset.renderer === 'worker'));
  const logs = await driver.evaluate(() => all.map((indicator) => indicator.destroy() ?? log.join()));
  expect(logs).toEqual(['start', 'start', 'start,end']);
});

test('CSS takes over from a worker that dies, with one warning', async ({ driver }) => {
  driver.serve(
    '/doomed.js',
    `importScripts('/packages/loading/dist/worker.js');
     const channel = new BroadcastChannel('doom');
     channel.onmessage = () => { throw new Error('Simulated crash'); };`,
  );
  await openHelper(driver, PLAIN);
  await driver.evaluate(() => {
    window.warnings = [];
    console.warn = (text) => warnings.push(text);
    setIndicatorWorker(() => new Worker('/doomed.js'));
    helper.showLoadingView();
  });
  await drawnBy(driver, 'worker');
  await driver.evaluate(() => new BroadcastChannel('doom').postMessage(''));
  await drawnBy(driver, 'css');
  const state = await driver.evaluate(() => createIndicator() && [warnings.length, document.getAnimations().length]);
  expect(state).toEqual([1, 1]);
});

test('a strict policy that refuses the inlined worker leaves CSS drawing', async ({ driver }) => {
  await openHelper(driver, PLAIN, { headers: STRICT });
  await driver.evaluate(() => {
    console.warn = (text) => Object.assign(window, { warning: text });
    helper.showLoadingView();
  });
  expect(await driver.waitFor(() => window.warning)).toContain('setIndicatorWorker');
  // WebKit starts a pseudo-element's animation only when it next draws.
  await driver.frames();
  expect(await driver.evaluate(() => [part('indicator').dataset.renderer, document.getAnimations().length])).toEqual([
    'css',
    1,
  ]);
});

test('with the hosted worker, a strict policy sees no violation', async ({ driver }) => {
  await openPage(driver, PLAIN, { headers: STRICT });
  await driver.evaluate(() => {
    addEventListener('securitypolicyviolation', (event) => problems.push(event.violatedDirective));
    const url = '/packages/loading/dist/worker.js';
    const policy = window.trustedTypes?.createPolicy('worker', { createScriptURL: () => url });
    setIndicatorWorker(() => new Worker(policy?.createScriptURL('') ?? url));
    const helper = setToolbar(content, 'Title', { back: true });
    for (const type of ['error', 'empty', 'skeleton', 'loading']) helper.showView(type, undefined, crossFade);
  });
  await drawnBy(driver, 'worker');
  expect(await driver.evaluate(() => problems)).toEqual([]);
});
