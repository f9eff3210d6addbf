// What a screen shows of ramps under a finger, while no script can run.
import { openScene } from '../../pages/scene.js';
import { expect, NO_FROZEN_PAN, test } from '../../support/test.js';

const [RED, BLUE, GREEN] = ['255,0,0', '0,0,255', '0,255,0'];
const point = (y) => ({ x: 150, y });
const column = (x) => Array.from({ length: 700 }, (_, y) => ({ x, y }));

const setup = (flags) => ({
  css: 'html { scrollbar-width: none }',
  rows: `<div data-scroll-flags="${flags}" style="height: 400px; min-height: 100px">
    <div data-collapse-mode="parallax" style="background: linear-gradient(white 200px, rgb(0 0 255) 200px)"></div></div>`,
  content: '<div style="height: 5000px; background: rgb(255 0 0)"></div>',
  floats: '<nav data-layout-behavior="hide-with-app-bar" style="height: 60px; background: rgb(0 255 0)"></nav>',
});

/** Whether the bar is part of the way, and how many pixels the picture and the bottom bar are from where they then belong. */
async function misses(driver) {
  const colours = await driver.colours(column(400));
  const risen = 400 - colours.indexOf(RED);
  const miss = (colour, wanted) => Math.floor(Math.abs(colours.indexOf(colour) - wanted) / 1.5);
  return [risen > 50 && risen < 250, miss(BLUE, 200 - risen / 2), miss(GREEN, 640 + risen / 5)];
}

test('a picture and a bottom bar keep up with a finger on a frozen page', async ({ driver }) => {
  test.skip(!driver.can.frozenPan, NO_FROZEN_PAN);
  await openScene(driver, setup('scroll exitUntilCollapsed'));
  await driver.still();
  await driver.whileFrozen(4000, async () => {
    await driver.drag(point(620), point(460), { hold: true });
    await expect.poll(() => misses(driver), { timeout: 2000 }).toEqual([true, 0, 0]);
  });
});

test('and so they do when the bar returns in mid-list', async ({ driver }) => {
  test.skip(!driver.can.frozenPan, NO_FROZEN_PAN);
  const scene = await openScene(driver, setup('scroll enterAlways exitUntilCollapsed'));
  await scene.scrollTo(2000);
  await driver.still();
  await driver.whileFrozen(4000, async () => {
    await driver.drag(point(440), point(600), { hold: true });
    await expect.poll(() => misses(driver), { timeout: 2000 }).toEqual([true, 0, 0]);
  });
});
