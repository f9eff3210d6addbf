// A bar whose snap is stopped by a finger, whose page freezes early, or whose browser has half of an API.
import { openScene } from '../../pages/scene.js';
import { expect, NO_FROZEN_PAN, test } from '../../support/test.js';

const point = (y) => ({ x: 150, y });

test('a finger that stops a snapping bar, and lifts without moving, leaves it at an end', async ({ driver }) => {
  const rows = '<div data-scroll-flags="scroll exitUntilCollapsed snap" style="height: 356px; min-height: 56px"></div>';
  const scene = await openScene(driver, { rows, content: '<div style="height: 3000px"></div>' });
  await driver.drag(point(650), point(465), { hold: true });
  await driver.still();
  // The snap is too short for a finger to hit reliably. So it stalls after its first pixels, until a finger has landed.
  await driver.evaluate(() => {
    const from = scrollY;
    const element = scroller();
    element.scrollTo = () => {
      window.isStalled = true;
      element.scrollTop = from + 10;
    };
    addEventListener('touchstart', () => delete element.scrollTo, { once: true });
  });
  await driver.touch.up();
  await driver.waitFor(() => window.isStalled);
  await driver.touch.down(150, 550);
  await driver.still();
  await driver.touch.up();
  await expect.poll(async () => Math.round((await scene.rect('#bar')).bottom)).toBe(56);
});

test('what sticks does so on a page that freezes straight after it was laid out', async ({ driver }) => {
  test.skip(!driver.can.frozenPan, NO_FROZEN_PAN);
  const scene = await openScene(driver, {
    start: false,
    css: 'html { scrollbar-width: none } #stays { background: rgb(0 0 255) } h2 { background: rgb(0 255 0) }',
    rows: '<div data-scroll-flags="scroll" style="height: 200px"></div><nav id="stays" style="height: 48px"></nav>',
    content: `<div style="height: 3000px; background: rgb(255 0 0)">
      <h2 data-layout-behavior="sticky" style="height: 30px; margin: 0"></h2></div>`,
  });
  // The page is painted before the script starts, and nothing that the script writes moves anything.
  await driver.still();
  await driver.evaluate(() => start());
  await scene.settled();
  await driver.still();
  await driver.whileFrozen(4000, async () => {
    await driver.drag(point(660), point(300), { hold: true });
    await expect.poll(() => driver.colours([point(24), point(150)]), { timeout: 2000 }).toEqual(['0,0,255', '255,0,0']);
  });
});

test('a parallax layer moves at its own rate, whichever parts of scroll timelines the browser has', async ({
  driver,
}) => {
  const scene = await openScene(driver);
  await driver.drag(point(600), point(500), { hold: true });
  await driver.waitFor(() => scrollY > 50);
  await driver.still();
  const position = await scene.position();
  expect(Math.abs((await scene.rect('#picture')).top + position / 2)).toBeLessThan(1);
});
