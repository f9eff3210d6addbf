// Plain pages, without the library. They show what the touch screen can do in each engine, and what it cannot.
import { expect, NO_COAST, test } from '../support/test.js';

const PAGE = `
  <body style="margin: 0">
  <div style="height: 400px; background: rgb(0 0 255)"></div>
  <div style="height: 9000px; background: rgb(255 0 0)"></div>
  <script>
    window.seen = [];
    for (const type of ['touchstart', 'touchend', 'click']) {
      addEventListener(type, (event) => {
        const { clientX, clientY } = event.changedTouches?.[0] ?? event;
        seen.push([type, Math.round(clientX), Math.round(clientY), event.isTrusted].join(' '));
      });
    }
  </script>`;
const [BLUE, RED] = ['0,0,255', '255,0,0'];

async function restingPosition(driver) {
  await driver.waitFor(() => seen.some((event) => event.startsWith('touchend')));
  await driver.still();
  return driver.evaluate(() => scrollY);
}

test('a tap is trusted, and lands on its pixel', async ({ driver }) => {
  await driver.open(PAGE);
  await driver.tap({ x: 120, y: 340 });
  await expect
    .poll(() => driver.evaluate(() => seen))
    .toEqual(['touchstart 120 340 true', 'touchend 120 340 true', 'click 120 340 true']);
});

test('a slow drag scrolls by its length, less what it takes to start', async ({ driver }) => {
  await driver.open(PAGE);
  await driver.drag({ x: 250, y: 600 }, { x: 250, y: 300 });
  const position = await restingPosition(driver);
  expect(position).toBeGreaterThan(250);
  expect(position).toBeLessThanOrEqual(301);
});

test('a fling goes on after the finger has lifted', async ({ driver }) => {
  test.skip(!driver.can.touchCoast, NO_COAST);
  await driver.open(PAGE);
  await driver.drag({ x: 250, y: 600 }, { x: 250, y: 300 }, { fling: true });
  expect(await restingPosition(driver)).toBeGreaterThan(450);
});

// Other specs are skipped for want of these three abilities, so each is checked to be the browser's own lack.
test('a scroller snaps after a touch, where the driver says so', async ({ driver }) => {
  await driver.open(`<style>html { scroll-snap-type: y mandatory } div { scroll-snap-align: start }</style>${PAGE}`);
  await driver.drag({ x: 250, y: 600 }, { x: 250, y: 300 });
  await expect.poll(() => restingPosition(driver)).toBe(driver.can.touchSnap ? 400 : 300);
});

test('a finger that moves makes pointer events, where the driver says so', async ({ driver }) => {
  await driver.open(`<style>html { touch-action: none }</style>${PAGE}`);
  await driver.evaluate(() => {
    window.moves = 0;
    addEventListener('pointermove', ({ pointerType }) => pointerType === 'touch' && moves++);
  });
  await driver.drag({ x: 250, y: 600 }, { x: 250, y: 500 });
  await restingPosition(driver);
  expect(await driver.evaluate(() => moves > 0)).toBe(driver.can.touchPointers);
});

test('a frozen page scrolls, where the driver says so', async ({ driver }) => {
  const colour = async () => (await driver.colours([{ x: 250, y: 200 }]))[0];
  await driver.open(PAGE);
  await expect.poll(colour).toBe(BLUE);
  await driver.whileFrozen(5000, async () => {
    await driver.drag({ x: 250, y: 600 }, { x: 250, y: 300 }, { hold: true });
    await expect.poll(colour, { intervals: [50] }).toBe(driver.can.frozenPan ? RED : BLUE);
  });
});

test('the viewport is exact, and so is a screenshot', async ({ driver }) => {
  const sizeOf = (png) => [png.readUInt32BE(16), png.readUInt32BE(20)];
  await driver.open(PAGE);
  expect(await driver.evaluate(() => [innerWidth, innerHeight])).toEqual([500, 700]);
  await driver.setViewport(800, 500);
  expect(await driver.evaluate(() => [innerWidth, innerHeight])).toEqual([800, 500]);
  expect(sizeOf(await driver.screenshot())).toEqual([800, 500]);
});
