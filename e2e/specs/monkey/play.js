// Plays steps on the monkey's page, until one of them shows a fault.
import { setTimeout as sleep } from 'node:timers/promises';
import { markup } from '../../pages/monkey/markup.js';

/** Errors that the monkey has earned, by giving commands that make no sense at the time. */
const DESERVED = /is not inside a coordinator|cannot be "?half-expanded|has no snap point|has no (tab|page)/i;
const MOVES_IN_A_STROKE = 5;
/** Beside the rows, and clear of the bars. */
const ON_THE_CONTENT = { x: 35, y: 380 };

/** The steps that a person makes. A finger or the mouse may stay down through the steps that follow. */
function createInput(driver) {
  let size = { width: 400, height: 700 };
  let held = null;
  const pointAt = ([x, percent]) => ({ x, y: (percent * size.height) / 100 });
  const within = (value, limit) => Math.max(1, Math.min(limit - 1, value));

  async function letGo(how) {
    if (held?.device === driver.touch && how === 'cancel') await driver.touch.cancel();
    else await held?.device.up();
    held = null;
  }

  async function moveOn([dx, dy]) {
    for (let move = 0; held && (dx || dy) && move < MOVES_IN_A_STROKE; move++) {
      held.x = within(held.x + dx / MOVES_IN_A_STROKE, size.width);
      held.y = within(held.y + dy / MOVES_IN_A_STROKE, size.height);
      await held.device.move(held.x, held.y);
    }
  }

  const strokeBy = (device) => async (place, travel, ending) => {
    await letGo();
    held = { device, ...pointAt(place) };
    await device.down(held.x, held.y);
    await moveOn(travel);
    if (ending === 'lift') await sleep(120);
    if (ending !== 'hold') await letGo();
  };

  return {
    finger: strokeBy(driver.touch),
    mouse: strokeBy(driver.mouse),
    moveOn,
    letGo,
    wheel: (place, [dx, dy]) => driver.wheel(place[0], pointAt(place).y, dx, dy),
    key: driver.key,
    wait: sleep,
    resize(width, height) {
      size = { width, height };
      return driver.setViewport(width, height);
    },
  };
}

/** The steps that look for faults, and resolve with them. */
function createChecks(driver, input) {
  const comesTrue = (condition, argument) => driver.waitFor(condition, argument).catch(() => false);

  async function scrollsByFinger() {
    const from = await driver.evaluate(() => app.scroller().scrollTop);
    const to = { ...ON_THE_CONTENT, y: ON_THE_CONTENT.y + (from > 600 ? 80 : -80) };
    await driver.drag(ON_THE_CONTENT, to, { pointer: 'touch', steps: 4 });
    return comesTrue((from) => app.scroller().scrollTop !== from, from);
  }

  async function takesClicks() {
    await driver.evaluate(() => {
      window.clicked = false;
      app.live.main.addEventListener('click', () => Object.assign(window, { clicked: true }), { once: true });
    });
    await driver.click(ON_THE_CONTENT);
    return comesTrue(() => clicked);
  }

  async function pause() {
    await input.letGo();
    // A mouse that rests on a snackbar would keep it there.
    await driver.mouse.move(1, 1);
    return driver.evaluate(() => checks.comesToRest());
  }

  async function pauseAndClear() {
    const faults = await pause();
    if (faults.length === 0) faults.push(...(await driver.evaluate(() => checks.canBeCleared())));
    if (faults.length > 0) return faults;
    if (!(await scrollsByFinger())) return ['a finger does not scroll the page'];
    return (await takesClicks()) ? [] : ['a click does not reach the content'];
  }

  return { pause, pauseAndClear, destroy: () => driver.evaluate(() => checks.leavesNoTrace()) };
}

/** Resolves with null, or with the first `fault` and the `steps` that led to it. */
export async function play(driver, scroller, steps) {
  const input = createInput(driver);
  const checks = createChecks(driver, input);
  await input.resize(400, 700);
  await driver.open(markup(scroller));
  // Or Chromium takes a sideways swipe for Back.
  await (await driver.cdp()).send('Page.resetNavigationHistory');

  async function faultsOf([name, ...args]) {
    if (checks[name]) return [...(await checks[name]()), ...(await driver.evaluate(() => complaints.splice(0)))];
    if (input[name]) await input[name](...args);
    else await driver.evaluate(([name, args]) => void app.actions[name](...args), [name, args]);
    return [];
  }

  const all = [...steps, ['pauseAndClear'], ['destroy'], ['pause']];
  for (const [index, step] of all.entries()) {
    const faults = await faultsOf(step).catch((error) => [error.message]);
    const fault = faults.find((each) => !DESERVED.test(each));
    if (!fault) continue;
    await input.letGo();
    return { fault, steps: all.slice(0, index + 1) };
  }
  return null;
}

/** Drops ever shorter runs of a failure's steps, for as long as a fault of the same kind remains. */
export async function shrink(driver, scroller, failure) {
  const kindOf = (fault) => fault?.replace(/-?[\d.]+/g, '');
  let { steps } = failure;
  for (let length = steps.length >> 1; length > 0; length >>= 1) {
    for (let start = 0; start < steps.length; ) {
      const fewer = steps.toSpliced(start, length);
      if (kindOf((await play(driver, scroller, fewer))?.fault) === kindOf(failure.fault)) steps = fewer;
      else start += length;
    }
  }
  return { ...failure, steps };
}
