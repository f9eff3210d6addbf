// What iOS needs, by WebKit's source. These stand in for it: no iPhone is run.
import { openScene, SCROLLERS } from '../../pages/scene.js';
import { openSheet, rows, TOUCH_SCREEN } from '../../pages/sheet-scene.js';
import { expect, NO_PAN, test } from '../../support/test.js';

const hit = (driver, x, y) =>
  driver.evaluate(([x, y]) => document.elementFromPoint(x, y).closest('#menu, #sheet, #view, #bar').id, [x, y]);
const styleOf = (driver, selector, property) =>
  driver.evaluate(([selector, property]) => getComputedStyle($(selector))[property], [selector, property]);

for (const scroller of Object.keys(SCROLLERS)) {
  test(`a sheet's scroller takes touches, while the page beside it and a menu that hangs out of it do too (${scroller})`, async ({
    driver,
  }) => {
    const setup = {
      scroller,
      head: TOUCH_SCREEN,
      attributes: 'data-peek-height="200"',
      css: '#panel { width: 300px; margin: 0 auto }',
    };
    const scene = await openSheet(driver, setup);
    await scene.scrollTo(1e6);
    expect([
      await styleOf(driver, '#sheet', 'pointerEvents'),
      await scene.at(),
      Math.round((await scene.rect('#content')).bottom),
    ]).toEqual(['auto', ['collapsed', 500], 500]);
    expect([await hit(driver, 250, 480), await hit(driver, 50, 600), await hit(driver, 250, 600)]).toEqual([
      'view',
      'view',
      'sheet',
    ]);
    await driver.evaluate(() =>
      $('#line-1').insertAdjacentHTML(
        'beforeend',
        '<b id="menu" style="position: fixed; top: 300px; left: 200px; width: 99px; height: 99px"></b>',
      ),
    );
    await driver.waitFor(() => document.elementFromPoint(250, 350).id === 'menu');
    expect(await hit(driver, 350, 350)).toBe('view');
  });
}

test('a list under data-overlap-top takes touches, and the bar over its runway still takes taps', async ({
  driver,
}) => {
  const scene = await openScene(driver, { scroller: 'list', view: 'data-overlap-top="48"' });
  test.skip(
    !(await driver.evaluate(() => matchMedia('(any-pointer: coarse)').matches)),
    'This engine has no touch screen.',
  );
  expect([
    await styleOf(driver, '#list', 'pointerEvents'),
    await hit(driver, 250, 30),
    await hit(driver, 250, 160),
  ]).toEqual(['auto', 'bar', 'view']);
  await scene.scrollTo(72);
  await driver.waitFor(() => document.elementFromPoint(250, 30).closest('#bar'));
  expect(await hit(driver, 250, 110)).toBe('view');
});

test("a touch moves a sheet's edge though the page never hears of it, and the sheet stays under it (simulated)", async ({
  driver,
}) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  const scene = await openSheet(driver, { attributes: 'data-peek-height="120"', inside: rows(12) });
  await driver.waitFor(() => $('#sheet').getAnimations().length > 0);
  await driver.evaluate(() => {
    window.deaf = true;
    const swallow = (event) => (event.type !== 'scroll' || deaf) && event.stopImmediatePropagation();
    for (const type of ['touchstart', 'touchmove', 'touchend', 'pointerdown', 'scroll'])
      addEventListener(type, swallow, { capture: true, passive: true });
  });
  await driver.drag({ x: 400, y: 660 }, { x: 400, y: 480 }, { pointer: 'touch', hold: true });
  expect(await driver.colours([{ x: 400, y: 450 }])).toEqual(['255,238,221']);
  await driver.evaluate(() => void Object.assign(window, { deaf: false }));
  await driver.touch.move(400, 470);
  // The pause has been taken for the end of the scroll.
  await driver.waitFor(() => sheet.state === 'dragging');
  const [, top] = await scene.at();
  expect(Math.abs(top - 405)).toBeLessThan(16);
  await driver.touch.up();
  await driver.waitFor(() => sheet.state === 'collapsed');
});

test('a jump that the browser does not snap is not taken for a finger', async ({ driver }) => {
  const css = '#sheet#sheet { scroll-snap-type: none }';
  const scene = await openSheet(driver, { head: TOUCH_SCREEN, attributes: 'data-peek-height="120"', css });
  test.skip(!(await driver.evaluate(() => 'onscrollend' in window)), 'Only scrollend tells the two apart.');
  await scene.change(() => $('#sheet').scrollTo(0, 500));
  await driver.waitFor(() => sheet.state === 'expanded');
  expect(await scene.at()).toEqual(['expanded', 0]);
});

test('a sheet that comes off its stop under a still finger rests again after the lift', async ({ driver }) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  const css = '#sheet#sheet { scroll-snap-type: none }';
  const scene = await openSheet(driver, { head: TOUCH_SCREEN, attributes: 'data-peek-height="120"', css });
  await driver.touch.down(400, 660);
  await driver.evaluate(() => {
    addEventListener('scrollend', () => (window.hasEnded = true), true);
    $('#sheet').scrollBy(0, 60);
  });
  await driver.waitFor(() => window.hasEnded && sheet.state === 'dragging');
  await driver.touch.up();
  await expect.poll(() => scene.at()).toEqual(['collapsed', 580]);
});

test('sheets reach the bottom when the address bar has slid away (simulated)', async ({ driver }) => {
  test.skip(!driver.can.cdp, 'Only DevTools can play an address bar.');
  const more = '<div id="side" data-layout-behavior="side-sheet" data-initial-state="expanded"><aside></aside></div>';
  const scene = await openSheet(driver, { attributes: 'data-peek-height="120"', more });
  const cdp = await driver.cdp();
  const metrics = { width: 500, height: 700, deviceScaleFactor: 1 };
  try {
    await cdp.send('Emulation.setDeviceMetricsOverride', { ...metrics, mobile: true });
    await scene.scrollTo(300);
    await cdp.send('Emulation.setSmallViewportHeightDifferenceOverride', { difference: 80 });
    await scene.change(() => dispatchEvent(new Event('resize')));
    expect(
      await driver.evaluate(() => [
        innerHeight - document.documentElement.clientHeight,
        innerHeight - rect('#panel').top,
        innerHeight - rect('aside').bottom,
      ]),
    ).toEqual([80, 120, 0]);
  } finally {
    await cdp.send('Emulation.setSmallViewportHeightDifferenceOverride', { difference: 0 });
    await cdp.send('Emulation.setDeviceMetricsOverride', { ...metrics, mobile: false });
  }
});
