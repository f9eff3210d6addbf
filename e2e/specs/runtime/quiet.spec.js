import { openScene, SCROLLERS } from '../../pages/scene.js';
import { SPIES } from '../../pages/spies.js';
import { expect, NO_PAN, test } from '../../support/test.js';

const rows = '<div data-scroll-flags="scroll exitUntilCollapsed" style="height: 400px; min-height: 56px"></div>';
const stateIs = (driver, state) => driver.waitFor((state) => $('#bar').dataset.state === state, state);

/** Moves the finger 10 px at a time, and gives the number of reports sent meanwhile. Nothing here calls `settled`. */
async function slide(driver, from, to) {
  const before = await driver.evaluate(() => counts.sent);
  for (let y = from; y !== to; ) {
    y += Math.sign(to - from) * 10;
    await driver.touch.move(250, y);
    await driver.frames();
  }
  return (await driver.evaluate(() => counts.sent)) - before;
}

test.describe('under a finger', () => {
  test.beforeEach(({ driver }) => test.skip(!driver.can.touchPan, NO_PAN));

  for (const scroller of Object.keys(SCROLLERS)) {
    test(`the page is silent while nothing changes, and speaks up in both directions (${scroller})`, async ({
      driver,
    }) => {
      await openScene(driver, { head: SPIES, rows, scroller });
      await driver.touch.down(250, 680);
      await slide(driver, 680, 640);
      await stateIs(driver, 'intermediate');
      expect(await slide(driver, 640, 440)).toBeLessThan(5);
      await slide(driver, 440, 200);
      await stateIs(driver, 'collapsed');
      await slide(driver, 200, 690);
      await stateIs(driver, 'expanded');
    });
  }

  test('a new listener finds the bar where it is', async ({ driver }) => {
    await openScene(driver, { head: SPIES, rows });
    await driver.touch.down(250, 680);
    await slide(driver, 680, 500);
    await driver.evaluate(() => {
      window.offsets = [];
      sw.appBar($('#bar')).onOffset(({ offset }) => offsets.push(offset + scrollY));
    });
    expect(await driver.waitFor(() => offsets.length > 0 && offsets)).toEqual([0]);
    await slide(driver, 500, 400);
    expect(await driver.evaluate(() => offsets.length)).toBeGreaterThan(4);
  });
});

test('after a smooth scroll, the state and a snap follow unasked', async ({ driver }) => {
  await openScene(driver, { rows: rows.replace('scroll ', 'scroll snap ') });
  await driver.evaluate(() => scrollTo({ top: 250, behavior: 'smooth' }));
  await stateIs(driver, 'collapsed');
  expect(await driver.waitFor(() => scrollY > 343 && Math.round(scrollY))).toBe(344);
});

test('each listener hears where the bar is, until it stops, also across coordinators', async ({ driver }) => {
  const scene = await openScene(driver, { rows, start: false });
  await driver.evaluate(() => {
    window.heard = [];
    window.watch = (name) => sw.appBar($('#bar')).onOffset(({ offset }) => heard.push(`${name} ${offset}`));
    window.stops = [watch('early')];
    return start();
  });
  await scene.scrollTo(30);
  await scene.change(() => stops.push(watch('late')));
  await scene.change(() => stops[0]() ?? page.destroy() ?? start());
  await scene.scrollTo(40);
  await scene.change(() => stops[1]());
  await scene.scrollTo(50);
  expect(await driver.evaluate(() => [heard, $('#bar').hasAttribute('data-offset-watched')])).toEqual([
    ['early 0', 'early -30', 'late -30', 'late -30', 'late -40'],
    false,
  ]);
  expect(
    await driver.evaluate(() => {
      try {
        sw.appBar($('#list')).onOffset(() => {});
      } catch ({ message }) {
        return message;
      }
    }),
  ).toBe('<div#list> has no offset. It needs data-layout-behavior="app-bar".');
});
