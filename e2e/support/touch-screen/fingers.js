// What the driver adds on a touch screen, where fingers move in real time and nothing waits for the page.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

/** In pixels a second. */
const SPEEDS = { drag: 600, fling: 2000 };
/** A phone's screen reports about 120 times a second. */
const REPORT_MS = 8;
/** A fling leaves out a last report that is later than `lateMs`, if it has already gone `leastShare` of its way. */
const LAST_REPORT = { lateMs: 2, leastShare: 0.75 };
const TAP_MS = 40;
const REST_REPORTS = 25;
const TREMBLE_PX = 0.2;
const STILL_MS = 200;
const STILL_FRAMES = 4;

// Runs in the page. It counts frames as well as time, since a starved browser shows no movement either.
async function untilStill([ms, frames]) {
  let since, framesSince;
  const restart = () => {
    since = performance.now();
    framesSince = 0;
  };
  restart();
  addEventListener('scroll', restart, true);
  while (framesSince++ < frames || performance.now() - since < ms) await new Promise(requestAnimationFrame);
  removeEventListener('scroll', restart, true);
}

// Runs in the page. The request is synchronous, so the test hears of the long task from inside it.
function freeze([url, ms]) {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.send();
  for (const end = Date.now() + ms; Date.now() < end; );
}

/** Adds to `driver`. `placeOf(finger)` is where a finger is, and `locate` turns a target into a point. */
export function addFingers(driver, { backend, placeOf, locate }) {
  const { touch } = driver;

  // The place comes from the clock and not from a count of steps, so a late timer does not slow the finger down.
  touch.glide = async (target, { speed = SPEEDS.drag, finger = 0, fling = false } = {}) => {
    const [from, to] = [placeOf(finger), await locate(target)];
    const duration = (Math.hypot(to.x - from.x, to.y - from.y) / speed) * 1000;
    const start = performance.now();
    for (let share = 0; share < 1; ) {
      await sleep(Math.max(1, Math.min(REPORT_MS, start + duration - performance.now())));
      const elapsed = performance.now() - start;
      // To arrive late is to brake, and a browser takes a fling's speed mostly from its last reports.
      if (fling && elapsed > duration + LAST_REPORT.lateMs && share > LAST_REPORT.leastShare) return;
      share = Math.min(1, elapsed / duration);
      await touch.move(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share, finger);
    }
  };

  // A finger at rest trembles. Without those reports, GTK would fling with the speed from before the rest.
  touch.rest = async (finger = 0) => {
    const { x, y } = placeOf(finger);
    for (let report = REST_REPORTS; report >= 0; report--) {
      await sleep(REPORT_MS);
      await touch.move(x + (report % 2) * TREMBLE_PX, y, finger);
    }
  };

  const dragWithMouse = driver.drag;
  driver.drag = async (from, to, options = {}) => {
    const {
      pointer = 'touch',
      via = [],
      hold = false,
      fling = false,
      speed = SPEEDS[fling ? 'fling' : 'drag'],
    } = options;
    if (pointer === 'mouse') return dragWithMouse(from, to, options);
    const points = [];
    for (const target of [from, ...via, to]) points.push(await locate(target));
    await touch.down(points[0].x, points[0].y);
    for (const point of points.slice(1)) await touch.glide(point, { speed, fling: fling && point === points.at(-1) });
    if (!fling) await touch.rest();
    if (!hold) await touch.up();
  };

  driver.tap = async (target) => {
    const { x, y } = await locate(target);
    await touch.down(x, y);
    await sleep(TAP_MS);
    await touch.up();
  };

  driver.still = () => driver.evaluate(untilStill, [STILL_MS, STILL_FRAMES]);

  driver.colours = async (points) => {
    const picture = await backend.photograph();
    return points.map(({ x, y }) => picture.at(x, y).join());
  };

  driver.whileFrozen = async (ms, action) => {
    let thawed;
    await new Promise((resolve, reject) => {
      const url = driver.serve(`/${randomUUID()}`, (_request, response) => response.end(resolve));
      thawed = driver.evaluate(freeze, [url, ms]).catch(reject);
    });
    const end = Date.now() + ms;
    try {
      const result = await action();
      if (Date.now() > end) throw new Error(`The page thawed after ${ms} ms, before the action had ended.`);
      return result;
    } finally {
      await thawed;
    }
  };
}
