// The finger, the load, and the pixels that reach the glass. DevTools' touches and screencasts both wait for the page's
// main thread, so they cannot show what a user sees while that thread is blocked. The touch screen can.
import { setTimeout as sleep } from 'node:timers/promises';
import { RULER_BLUE, rulerAndMarker } from './read-picture.mjs';

export const WIDTH = 500;
export const HEIGHT = 800;
/** The finger's, in pixels a second. */
export const SPEED = 500;

const BETWEEN_LOOKS_MS = 3;
/** For what the page has last drawn to reach the screen. */
const PAINT_MS = 250;
const FIRST_FRAME_MS = 3000;

/** Runs in the page. */
function drawRulerAndMarker([content, probe, blue]) {
  const appendTo = (parent, element, css) => {
    if (getComputedStyle(parent).position === 'static') parent.style.position = 'relative';
    element.style.cssText = `position: absolute; ${css}`;
    parent.append(element);
  };
  const host = document.querySelector(content);
  const height = Math.min(host.offsetHeight, 8000);
  const ruler = Object.assign(document.createElement('canvas'), { width: 8, height });
  const pen = ruler.getContext('2d');
  for (let y = 0; y < height; y++) {
    pen.fillStyle = `rgb(${y & 255} ${y >> 8} ${blue})`;
    pen.fillRect(0, y, 8, 1);
  }
  appendTo(host, ruler, 'left: 0; top: 0');
  if (!probe) return;
  const target = document.querySelector(probe);
  const left = 16 - target.getBoundingClientRect().left;
  const css = `left: ${left}px; bottom: 0; width: 8px; height: 4px; background: #f0f; z-index: 99`;
  appendTo(target, document.createElement('i'), css);
}

/** Runs in the page. */
function keepBusy(taskMs) {
  const task = () => {
    for (const until = performance.now() + taskMs; performance.now() < until; );
    window.nextTask = setTimeout(task, 10);
  };
  window.nextTask = setTimeout(task, 20);
}

/** Reads single lines of pixels, each as 0xRRGGBB. Whole pictures would take a core away from the browser. */
function createCamera(backend) {
  async function pixels(area) {
    const { width, height, at } = await backend.photograph(area);
    const colours = [];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const [red, green, blue] = at(x, y);
        colours.push((red << 16) | (green << 8) | blue);
      }
    }
    return colours;
  }
  return {
    pixels,
    column: (x) => pixels({ x, y: 0, width: 1, height: HEIGHT }),
    row: (y) => pixels({ x: 0, y, width: WIDTH, height: 1 }),
    pixel: async (x, y) => (await pixels({ x, y, width: 1, height: 1 }))[0],
  };
}

function createFinger({ touch }) {
  let place;
  return {
    land(x, y) {
      place = { x, y };
      return touch.down(x, y);
    },
    /** Each leg is `[dx, dy]`. There is no pause between them. */
    async move(...legs) {
      for (const [dx, dy] of legs) {
        place = { x: place.x + dx, y: place.y + dy };
        await touch.glide(place, { speed: SPEED });
      }
    },
    /** For 200 ms, after which lifting starts no fling. */
    rest: () => touch.rest(),
    lift: () => touch.up(),
  };
}

export function createScreen(driver, backend) {
  const camera = createCamera(backend);
  const finger = createFinger(driver);

  return {
    camera,
    finger,

    /** Draws a colour-coded ruler down `content`'s left edge, and a marker on `probe`'s bottom edge. */
    mark: (content, probe) => driver.evaluate(drawRulerAndMarker, [content, probe, RULER_BLUE]),

    /** Runs `action` while the page's main thread has tasks of `taskMs` with 10 ms between them. With 0 it is idle. */
    async whileBusy(taskMs, action) {
      if (taskMs > 0) await driver.evaluate(keepBusy, taskMs);
      const result = await action();
      await driver.evaluate(() => clearTimeout(window.nextTask));
      return result;
    },

    /** One finger lands on row `fromY`, moves by each of `legs` without a pause, rests, and lifts. */
    async drag(fromY, ...legs) {
      await finger.land(WIDTH / 2, fromY);
      await finger.move(...legs.map((dy) => [0, dy]));
      await finger.rest();
      await finger.lift();
    },

    /**
     * Every different frame shown while `action` runs, starting with the one at rest before it. `read(camera)` resolves
     * with a frame, or with null if it can make none out. Each frame gets the `time` when it was seen.
     */
    async record(action, read = rulerAndMarker) {
      const frames = [];
      let previous;
      let kept;
      async function watchWhile(goesOn) {
        while (goesOn()) {
          const frame = await read(camera);
          const seen = JSON.stringify(frame);
          // The screen can change between two lines that are read. What is seen twice is of one whole frame.
          if (frame && seen === previous && seen !== kept) {
            frames.push({ ...frame, time: Date.now() });
            kept = seen;
          }
          previous = seen;
          await sleep(BETWEEN_LOOKS_MS);
        }
      }

      await sleep(PAINT_MS);
      const patience = Date.now() + FIRST_FRAME_MS;
      await watchWhile(() => frames.length === 0 && Date.now() < patience);
      if (frames.length === 0) throw new Error('The ruler is not on screen.');
      let isActing = true;
      const acting = action().finally(() => {
        isActing = false;
      });
      await Promise.all([acting, watchWhile(() => isActing)]);
      return frames;
    },
  };
}
