// Does the indicator keep moving on screen while the page is frozen?
import { setTimeout as sleep } from 'node:timers/promises';

const FREEZE_MS = 2000;
const MARGIN_MS = 100; // Left out at both ends, so that every picture counted is from within the freeze.

/** The middle of the region, where the indicator is. */
const AREA = { x: 220, y: 90, width: 60, height: 90 };

const PAGE = `<!doctype html>
  <link rel="stylesheet" href="/packages/loading/dist/style.css">
  <main style="height: 300px"></main>
  <script type="module">
    import * as loading from '/packages/loading/dist/browser.js';
    Object.assign(window, loading, { helper: new loading.LoadingHelper(document.querySelector('main')) });
  </script>`;

// Each runs in the page, and ends when the freeze may begin.
const CASES = {
  worker: async () => {
    helper.showLoadingView();
    while (!document.querySelector('[data-renderer=worker]')) await new Promise(requestAnimationFrame);
  },
  'frozen before the worker has started': () => helper.showLoadingView(),
  'CSS fallback': () => {
    setIndicatorWorker(null);
    helper.showLoadingView();
  },
  // The control: it shows that the page really is frozen.
  'turned by requestAnimationFrame': () => {
    setIndicatorWorker(null);
    helper.showLoadingView();
    for (const animation of document.getAnimations()) animation.cancel();
    const turn = (time) => {
      document.querySelector('[role=progressbar]').style.rotate = `${time / 3}deg`;
      requestAnimationFrame(turn);
    };
    turn(0);
  },
};

function freezeAfterNextPaint(ms) {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      setTimeout(() => {
        for (const until = performance.now() + ms; performance.now() < until; );
      }, 5);
      resolve();
    });
  });
}

async function watch(camera) {
  const look = async () => String(await camera.pixels(AREA));
  await sleep(MARGIN_MS);
  const start = performance.now();
  const changes = [start];
  let previous = await look();
  while (performance.now() - start < FREEZE_MS - 2 * MARGIN_MS) {
    await sleep(4);
    const picture = await look();
    if (picture !== previous) changes.push(performance.now());
    previous = picture;
  }
  const end = performance.now();
  return {
    picturesPerSecond: Math.round(((changes.length - 1) * 1000) / (end - start)),
    longestStillMs: Math.round(Math.max(...changes.map((time, i) => (changes[i + 1] ?? end) - time))),
  };
}

/** For each way of drawing: how often the pixels changed during a 2 s freeze, and the longest they did not. */
export async function measureIndicatorFreeze({ driver, page, screen }) {
  const figures = {};
  for (const [name, prepare] of Object.entries(CASES)) {
    await driver.open(PAGE);
    await page.evaluate(`(async () => { await (${prepare})(); await (${freezeAfterNextPaint})(${FREEZE_MS}); })()`);
    figures[name] = await watch(screen.camera);
  }
  return figures;
}
