// The one API that specs use, whichever back end is underneath. README.md lists it.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createPointers } from './input.js';
import { addFingers } from './touch-screen/fingers.js';

export const DEFAULT_VIEWPORT = [500, 700];
const WAIT_MS = 10_000;
const REST_BEFORE_LIFT_MS = 150; // Long enough for a browser to see no velocity, and so start no fling.

/** What an engine's automation can do. */
export function capabilitiesOf({ engine, path, touchScreen = false }) {
  const isChromium = engine === 'chromium';
  const isWebKitGtk = engine === 'webkit' && Boolean(path);
  return {
    touchPan: isChromium || touchScreen,
    touchSnap: isChromium || (touchScreen && !isWebKitGtk),
    touchCoast: isChromium || (touchScreen && !isWebKitGtk),
    touchPointers: !(touchScreen && isWebKitGtk),
    frozenPan: touchScreen && !isWebKitGtk,
    trustedTouch: isChromium || touchScreen || (engine === 'firefox' && Boolean(path)),
    trustedTouchCancel: isChromium && !touchScreen,
    cdp: isChromium,
    pixelRatio: !isWebKitGtk && !touchScreen,
  };
}

// Runs in the page. One JSON string comes back, so that every engine reports values and errors alike.
async function report(fn, arg) {
  const special = (_key, value) =>
    typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : value;
  try {
    return JSON.stringify({ value: await fn(arg) }, special);
  } catch (error) {
    return JSON.stringify({ error: String(error) });
  }
}

function centreOf(selector) {
  const element = document.querySelector(selector);
  if (!element) throw new Error(`Nothing matches "${selector}".`);
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [left + width / 2, top + height / 2];
  if (width * height === 0 || x < 0 || y < 0 || x > innerWidth || y > innerHeight) {
    throw new Error(`The centre of "${selector}" is not on screen.`);
  }
  return { x, y };
}

async function coloursIn([png, points]) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0))]));
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  return points.map(({ x, y }) => pen.getImageData(x, y, 1, 1).data.slice(0, 3).join());
}

function asDocument(html) {
  if (/^\s*<!doctype/i.test(html)) return html;
  const head = '<meta name="viewport" content="width=device-width, initial-scale=1"><title>Test</title>';
  return `<!doctype html><html lang="en">${head}${html}`;
}

/** A driver for one test, and the function that leaves the shared page fit for the next. */
export function createDriver(installed, backend, server) {
  const { mouse, touch, release, placeOf } = createPointers(backend);
  let hasNavigated = false;
  let cdpSession;

  async function evaluate(fn, arg) {
    const answer = await backend.run(`(${report})(${fn}, ${JSON.stringify(arg)})`);
    const { value, error } = JSON.parse(answer, (_key, item) => (item?.$number ? Number(item.$number) : item));
    if (error !== undefined) throw new Error(`In the page: ${error}`);
    return value;
  }

  async function waitFor(fn, arg) {
    for (const end = Date.now() + WAIT_MS; Date.now() < end; await sleep(15)) {
      const value = await evaluate(fn, arg);
      if (value) return value;
    }
    throw new Error(`Still not true after ${WAIT_MS} ms: ${fn} with ${JSON.stringify(arg)}`);
  }

  const frames = (count = 2) =>
    evaluate(async (count) => {
      for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
    }, count);

  async function resize(width, height) {
    await backend.resize(width, height);
    await waitFor(([width, height]) => innerWidth === width && innerHeight === height, [width, height]);
    backend.hasDefaultViewport = String([width, height]) === String(DEFAULT_VIEWPORT);
  }

  async function navigate(url) {
    if (!hasNavigated && !backend.hasDefaultViewport) await resize(...DEFAULT_VIEWPORT);
    hasNavigated = true;
    await backend.goto(url);
    // So that the page's modules have run, whenever the back end chose to answer.
    await waitFor(() => document.readyState === 'complete');
    // WebKit can scroll without a wheel event until it has drawn.
    await frames();
  }

  const locate = (target) => (typeof target === 'string' ? evaluate(centreOf, target) : target);

  const driver = {
    engine: installed.engine,
    can: capabilitiesOf(installed),
    origin: server.origin,
    page: backend.page,
    serve: server.serve,
    evaluate,
    waitFor,
    frames,
    mouse,
    touch,
    wheel: backend.wheel,
    key: backend.key,
    type: backend.type,

    open(html, { headers, hash = '' } = {}) {
      const url = new URL(server.serve(`/${randomUUID()}.html`, asDocument(html), headers));
      url.hash = hash;
      return navigate(url.href);
    },

    async goto(pathOrUrl) {
      // The last test may have ended on this address, and a browser would then keep its scroll position.
      if (!hasNavigated) await backend.goto('about:blank');
      await navigate(new URL(pathOrUrl, server.origin).href);
    },

    async setViewport(width, height) {
      if (!hasNavigated) await driver.open('');
      await resize(width, height);
      await frames();
    },

    async click(target) {
      const { x, y } = await locate(target);
      await mouse.down(x, y);
      await mouse.up();
    },

    async drag(from, to, { pointer = 'mouse', steps = 10, hold = false, fling = false } = {}) {
      const device = driver[pointer];
      const [start, end] = [await locate(from), await locate(to)];
      await device.down(start.x, start.y);
      for (let step = 1; step <= steps; step++) {
        const along = (axis) => start[axis] + ((end[axis] - start[axis]) * step) / steps;
        await device.move(along('x'), along('y'));
      }
      if (hold) return;
      if (!fling) await sleep(REST_BEFORE_LIFT_MS);
      await device.up();
    },

    async screenshot(file) {
      const png = await backend.screenshot();
      if (file) {
        mkdirSync(path.dirname(file), { recursive: true });
        writeFileSync(file, png);
      }
      return png;
    },

    // From a screenshot, because Firefox can hang for 10 s when a page reads back a canvas that a worker draws on.
    async colours(points) {
      return evaluate(coloursIn, [(await backend.screenshot()).toString('base64'), points]);
    },

    async axe(options = {}) {
      const source = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
      if (await evaluate(() => !window.axe)) await evaluate(`() => {${source}\n}`);
      return evaluate(async (options) => {
        const { violations } = await window.axe.run(document, options);
        return violations.map(({ id, help, nodes }) => ({ id, help, nodes: nodes.map((node) => node.html) }));
      }, options);
    },

    async cdp() {
      cdpSession ??= await backend.page.context().newCDPSession(backend.page);
      return cdpSession;
    },
  };

  if (installed.touchScreen) addFingers(driver, { backend, placeOf, locate });

  async function reset() {
    await release();
    await cdpSession?.detach();
    await backend.page?.unrouteAll();
    for (const event of ['console', 'pageerror', 'request', 'worker']) backend.page?.removeAllListeners(event);
    if (!hasNavigated) return;
    await evaluate(() => {
      if (location.protocol !== 'http:') return;
      localStorage.clear();
      sessionStorage.clear();
    });
  }

  return { driver, reset };
}
