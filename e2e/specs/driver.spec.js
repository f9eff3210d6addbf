import { expect, NO_PAN, test } from '../support/test.js';

const PAGE = `
  <body style="margin: 0; height: 5000px">
  <input id="first" aria-label="First"><input id="second" aria-label="Second">
  <div style="height: 200px; touch-action: none"></div>
  <script>
    window.seen = [];
    for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'wheel', 'keydown']) {
      addEventListener(type, (event) => seen.push([type, event.pointerType, event.isTrusted].join(' ')));
    }
    addEventListener('pointermove', (event) => { window.moved = [event.clientY, event.buttons]; });
  </script>`;

test('the viewport is exact', async ({ driver }) => {
  const size = () => driver.evaluate(() => [innerWidth, innerHeight]);
  await driver.open(PAGE);
  expect(await size()).toEqual([500, 700]);
  await driver.setViewport(1200, 800);
  expect(await size()).toEqual([1200, 800]);
});

test('the wheel scrolls by what it is given, each time', async ({ driver }) => {
  await driver.open(PAGE);
  for (const y of [120, 240]) {
    await driver.wheel(250, 400, 0, 120);
    await driver.waitFor((y) => scrollY === y, y);
  }
  expect(await driver.evaluate(() => [innerWidth, ...new Set(seen)])).toEqual([500, 'wheel  true']);
});

test('clicks and keys are trusted', async ({ driver }) => {
  await driver.open(PAGE);
  await driver.click('#second');
  await driver.type('Hi there');
  await driver.key('Shift+Tab');
  await driver.type('a');
  expect(await driver.evaluate(() => [first.value, second.value])).toEqual(['a', 'Hi there']);
  expect(await driver.evaluate(() => [...new Set(seen)])).toEqual([
    'pointerdown mouse true',
    'pointerup mouse true',
    'keydown  true',
  ]);
});

for (const pointer of ['mouse', 'touch']) {
  test(`a ${pointer} drag can be held`, async ({ driver }) => {
    const trusted = pointer === 'mouse' || driver.can.trustedTouch;
    await driver.open(PAGE);
    await driver.drag({ x: 100, y: 180 }, { x: 100, y: 80 }, { pointer, hold: true });
    await driver.waitFor(() => String(window.moved) === '80,1');
    expect(await driver.evaluate(() => seen)).toEqual([`pointerdown ${pointer} ${trusted}`]);
    await driver[pointer].up();
    expect(await driver.waitFor(() => seen[1])).toBe(`pointerup ${pointer} ${trusted}`);
  });
}

test('a touch can be cancelled', async ({ driver }) => {
  await driver.open(PAGE);
  await driver.touch.down(100, 100);
  await driver.touch.cancel();
  expect(await driver.waitFor(() => seen[1])).toBe(`pointercancel touch ${driver.can.trustedTouchCancel}`);
});

test('a finger pans the page', async ({ driver }) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  await driver.open(PAGE);
  await driver.drag({ x: 250, y: 600 }, { x: 250, y: 300 }, { pointer: 'touch' });
  expect(await driver.evaluate(() => scrollY)).toBeGreaterThan(250);
});

test('values and errors come back from a page with a strict policy', async ({ driver }) => {
  const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
  await driver.open('<p>Strict</p>', { headers });
  expect(await driver.evaluate(async (n) => [n + 1, Number.NaN], 1)).toEqual([2, Number.NaN]);
  await expect(driver.evaluate(() => Promise.reject(new RangeError('too far')))).rejects.toThrow('RangeError: too far');
});

test('axe finds a violation', async ({ driver }) => {
  await driver.open('<main><h1>Title</h1><button></button></main>');
  expect((await driver.axe()).map(({ id }) => id)).toEqual(['button-name']);
});

test('reduced motion and a dark scheme are off unless asked for', async ({ driver, driverWith }) => {
  const read = () =>
    ['(prefers-reduced-motion: reduce)', '(prefers-color-scheme: dark)'].map((query) => matchMedia(query).matches);
  const special = await driverWith({ reducedMotion: true, dark: true });
  await special.open('');
  await driver.open('');
  expect(await special.evaluate(read)).toEqual([true, true]);
  expect(await driver.evaluate(read)).toEqual([false, false]);
});

test('a pixel ratio reaches layout', async ({ driverWith }) => {
  const driver = await driverWith({ pixelRatio: 1.25 });
  await driver.open('<p id="line" style="border-top: 1px solid">');
  const read = () => [devicePixelRatio, Number.parseFloat(getComputedStyle(line).borderTopWidth)];
  expect(await driver.evaluate(read)).toEqual([1.25, 0.8]);
});
