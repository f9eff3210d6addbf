import { openScene, QUICK_RETURN, THEME } from '../../pages/scene.js';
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

test('a plain message waits for an action, and a close button has a name and a reason', async ({ driver }) => {
  const scene = await open(driver);
  await scene.change(() => {
    show('Archived', 1e6);
    const plain = sw.snackbar($('#page'), { text: 'Synced', closeButton: { label: 'Shut' }, duration: 1e6 });
    plain.show().then((reason) => log.push(`Synced: ${reason}`));
  });
  await driver.evaluate(() => $('.scrollwork-snackbar-action').click());
  await driver.waitFor(() => $('[data-state=shown] .scrollwork-snackbar-close[aria-label=Shut]') !== null);
  await driver.click('.scrollwork-snackbar-close');
  await driver.waitFor(() => log.length === 3);
  expect(await driver.evaluate(() => log)).toEqual(['undone', 'Archived: action', 'Synced: close']);
});

test('an action goes on its own line if the text needs the room, and no word is broken', async ({ driver }) => {
  const scene = await openScene(driver, {
    head: THEME,
    floats: '<div data-layout-behavior="snackbar" data-gravity="bottom start" style="width: 340px"></div>',
  });
  for (const [text, label, isBelow] of [
    ['The conversation and all of its attachments have been archived', 'Undo', false],
    ['Mitteilungen sind abgeschaltet', 'In den Einstellungen einschalten', true],
    ['Kraftfahrzeughaftpflichtversicherung fehlt', 'Hinzufügen', true],
    ['Offline', 'Open the settings of this device and choose another network there', true],
  ]) {
    const options = { text, action: { label }, duration: 'indefinite' };
    await scene.change((options) => void sw.snackbar($('#page'), options).show(), options);
    const seen = await driver.evaluate(() => {
      const [words, button, whole] = ['-text', '-action', ''].map((part) => rect(`.scrollwork-snackbar${part}`));
      const { firstChild } = $('.scrollwork-snackbar-text');
      const firstWord = new Range();
      firstWord.setStart(firstChild, 0);
      firstWord.setEnd(firstChild, firstChild.data.split(' ')[0].length);
      return {
        isBelow: button.top >= words.bottom,
        isInside: button.left >= whole.left && button.right <= whole.right && whole.bottom <= innerHeight,
        pieces: firstWord.getClientRects().length,
      };
    });
    expect(seen, label).toEqual({ isBelow, isInside: true, pieces: 1 });
  }
});

/** Makes all presses seem to come at the same moment, however slow the machine is. */
const stopEventClock = (driver) =>
  driver.evaluate(() => {
    window.eventTime = 0;
    Object.defineProperty(PointerEvent.prototype, 'timeStamp', { get: () => eventTime });
  });

test('a double click on the action is one action, and does not reach the page under it', async ({ driver }) => {
  const scene = await open(driver);
  await stopEventClock(driver);
  await scene.change(() => {
    show('Archived');
    // The FAB comes down to where the action was.
    for (const element of [$('#view'), $('#fab')])
      for (const type of ['mousedown', 'click']) element.addEventListener(type, () => log.push(type));
  });
  const { x, y } = await scene.rect('.scrollwork-snackbar-action');
  const point = { x: x + 10, y: y + 10 };
  await driver.click(point);
  await driver.waitFor(() => log.length === 2);
  await driver.click(point);
  await driver.click(point);
  await driver.waitFor(() => log.includes('click'));
  await scene.settled();
  expect(await driver.evaluate(() => log)).toEqual(['undone', 'Archived: action', 'mousedown', 'click']);
});

test('a double click that shows a snackbar does not press its action', async ({ driver }) => {
  const scene = await open(driver);
  await stopEventClock(driver);
  await driver.evaluate(() => {
    $('#fab').onclick = () => show('Archived');
    addEventListener('click', ({ target }) => log.push(target.className || target.id), true);
  });
  const point = { x: 460, y: 668 };
  await driver.click(point);
  await driver.waitFor(() => $('[role=status]')?.dataset.state === 'shown');
  await driver.click(point);
  await driver.waitFor(() => log.length >= 2);
  await scene.change(() => void Object.assign(window, { eventTime: 501 }));
  expect(await driver.evaluate(() => log)).toEqual(['fab', 'scrollwork-snackbar-action']);
  await driver.click(point);
  await driver.waitFor(() => log.includes('undone'));
});

test('a wrong duration is refused', async ({ driver }) => {
  await open(driver);
  await expect(driver.evaluate(() => show('x', -1))).rejects.toThrow(
    "A snackbar for <div#page> has the duration -1. Use 'short'",
  );
});
