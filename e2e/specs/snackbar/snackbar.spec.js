import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

async function open(driver) {
  const scene = await openScene(driver, {
    rows: QUICK_RETURN,
    floats: '<button id="fab" data-layout-behavior="fab">+</button>',
  });
  await driver.evaluate(() => {
    window.log = [];
    window.show = (text, duration = 'indefinite') => {
      const made = sw.snackbar($('#page'), {
        text,
        duration,
        action: { label: 'Undo', onClick: () => log.push('undone') },
      });
      made.show().then((reason) => log.push(`${text}: ${reason}`));
      return made;
    };
  });
  return scene;
}

test('a snackbar shows its message as text in a polite live region, lifts the FAB, and its action dismisses it', async ({
  driver,
}) => {
  const scene = await open(driver);
  await scene.change(() => void show('<img src=x onerror=alert(1)>'));
  expect(
    await driver.evaluate(() => [$('[role=status][aria-live=polite]').textContent, $('[role=status] img')]),
  ).toEqual(['<img src=x onerror=alert(1)>Undo', null]);
  expect((await scene.rect('#fab')).bottom).toBeCloseTo((await scene.rect('.scrollwork-snackbar')).top - 16, 0);
  await driver.click('.scrollwork-snackbar-action');
  await scene.settled();
  expect(await driver.evaluate(() => [log, $('[role=status]').textContent])).toEqual([
    ['undone', '<img src=x onerror=alert(1)>: action'],
    '',
  ]);
  expect((await scene.rect('#fab')).bottom).toBe(684);
});

test('snackbars queue, and each says why it went', async ({ driver }) => {
  const scene = await open(driver);
  await scene.change(() => void show('one'));
  await scene.change(() => void [show('two'), show('three', 50)]);
  await driver.waitFor(() => log.length === 3);
  await scene.change(() => show('four').dismiss());
  await scene.change(() => void show('five'));
  await driver.evaluate(() => page.destroy());
  expect(await driver.evaluate(() => [log, $('[role=status]')])).toEqual([
    ['two: consecutive', 'one: consecutive', 'three: timeout', 'four: manual', 'five: manual'],
    null,
  ]);
});

const setHidden = (driver, value) =>
  driver.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    // A hidden tab runs no frames, so the time is up before the engine hears of it.
    if (value) window.ahead = 1.5e6;
  }, value);

const POINT = { x: 100, y: 670 };
for (const [name, hold, release] of [
  ['hover', (driver) => driver.mouse.move(POINT.x, POINT.y), (driver) => driver.mouse.move(100, 300)],
  ['touch', (driver) => driver.touch.down(POINT.x, POINT.y), (driver) => driver.touch.up()],
  [
    'focus',
    (driver) => driver.evaluate(() => $('.scrollwork-snackbar-action').focus()),
    (driver) => driver.key('Shift+Tab'),
  ],
  ['a hidden tab (simulated)', (driver) => setHidden(driver, true), (driver) => setHidden(driver, false)],
]) {
  test(`${name} pauses the timer`, async ({ driver }) => {
    test.skip(name === 'touch' && !driver.can.trustedTouch, 'Simulated touches do not enter elements.');
    const scene = await open(driver);
    await driver.mouse.move(100, 300);
    // The engine's clock is the frames' time, so the test can move it.
    await driver.evaluate(() => {
      const [frame, timer] = [requestAnimationFrame, setTimeout];
      window.ahead = 0;
      window.requestAnimationFrame = (callback) => frame((time) => callback(time + ahead));
      window.setTimeout = (callback, delay) => timer(callback, delay > 60_000 ? 20 : delay);
    });
    await scene.change(() => void show('held', 1e6));
    await hold(driver);
    await scene.settled();
    await scene.change(() => void Object.assign(window, { ahead: 2e6 }));
    expect(await driver.evaluate(() => log)).toEqual([]);
    await release(driver);
    await scene.settled();
    await driver.evaluate(() => void Object.assign(window, { ahead: 4e6 }));
    expect(await driver.waitFor(() => log[0])).toBe('held: timeout');
  });
}

test('after a hidden tab (simulated), a snackbar has the time that it had left', async ({ driver }) => {
  const scene = await open(driver);
  await driver.mouse.move(100, 300);
  await driver.evaluate(() => {
    const [frame, timer, now] = [requestAnimationFrame, setTimeout, performance.now.bind(performance)];
    window.ahead = 0;
    window.requestAnimationFrame = (callback) => frame((time) => callback(time + ahead));
    window.setTimeout = (callback, delay) => timer(callback, delay > 60_000 ? 20 : delay);
    performance.now = () => now() + ahead;
    window.hideFor = (time) => {
      for (const value of [true, false]) {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
        if (value) ahead += time;
      }
    };
  });
  await scene.change(() => void show('paused', 1e6));
  for (let turn = 0; turn < 2; turn++) {
    await scene.change(() => {
      ahead += 4e5;
      hideFor(5e6);
    });
  }
  expect(await scene.attribute('[role=status]', 'data-state')).toBe('shown');
  await driver.evaluate(() => void Object.assign(window, { ahead: ahead + 3e5 }));
  expect(await driver.waitFor(() => log[0])).toBe('paused: timeout');
});

test('a wrong duration is refused', async ({ driver }) => {
  await open(driver);
  await expect(driver.evaluate(() => show('x', -1))).rejects.toThrow(
    "A snackbar for <div#page> has the duration -1. Use 'short'",
  );
});
