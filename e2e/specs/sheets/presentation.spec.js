// One bottom sheet that is a side sheet or a dialog on other screens.
import { openSheet, rows } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

const BY_WIDTH = `@media (min-width: 600px) { #sheet { --scrollwork-presentation: dialog } }
  @media (min-width: 800px) { #sheet { --scrollwork-presentation: side } }`;
const inside =
  '<div style="height: 300px; padding-top: 40px; box-sizing: border-box"><input id="note" aria-label="Note"></div>';

/** Waits until the sheet rests with its panel at this left, top, width and height. */
const comesTo = (driver, box) =>
  expect
    .poll(() =>
      driver.evaluate(async () => {
        await page.settled();
        const { left, top, width, height } = rect('#panel');
        return [left, top, width, height].map((length) => Math.round(length) + 0);
      }),
    )
    .toEqual(box);

for (const [kind, setup] of Object.entries({
  dialog: { tag: 'dialog', attributes: 'data-skip-collapsed' },
  'data-modal sheet': { attributes: 'data-modal data-skip-collapsed' },
  'sheet that is not modal': { attributes: 'data-hideable data-initial-state="hidden"' },
})) {
  test(`a media query changes the shape of an open ${kind}, which keeps its text, focus and open()`, async ({
    driver,
  }) => {
    const scene = await openSheet(driver, { ...setup, inside, css: BY_WIDTH });
    await scene.change(
      () => void sheet.open().then((answer) => Object.assign(window, { answer: answer ?? 'dismissed' })),
    );
    await driver.type('kept');
    await scene.heard();
    for (const [width, box] of [
      [700, [70, 200, 560, 300]],
      [900, [580, 0, 320, 700]],
      [500, [0, 400, 500, 300]],
      [900, [580, 0, 320, 700]],
      [700, [70, 200, 560, 300]],
    ]) {
      await driver.setViewport(width, 700);
      await comesTo(driver, box);
      expect(await driver.evaluate(() => [document.activeElement.value, window.answer ?? 'pending'])).toEqual([
        'kept',
        'pending',
      ]);
    }
    expect(await scene.heard()).toEqual([]);
    await driver.key('Escape');
    expect(await driver.waitFor(() => window.answer)).toBe('dismissed');

    // It also follows while it is closed.
    await driver.setViewport(900, 700);
    await scene.change(() => void sheet.open());
    await comesTo(driver, [580, 0, 320, 700]);
    await driver.drag({ x: 620, y: 500 }, { x: 880, y: 500 }, { pointer: driver.can.touchPan ? 'touch' : 'mouse' });
    await driver.waitFor(() => sheet.state === 'hidden');
    expect(await scene.errors()).toEqual([]);
  });
}

test('as a dialog it fades and scales, scrolls inside, is not dragged, and closes by its scrim', async ({ driver }) => {
  const scene = await openSheet(driver, { tag: 'dialog', attributes: 'data-presentation="dialog"', inside: rows(30) });
  const flights = await driver.evaluate(async () => {
    const flights = {};
    $('#sheet').animate = (keyframes, options) => {
      for (const name of ['opacity', 'scale', 'translate'])
        if (options.duration > 0 && !options.pseudoElement && name in keyframes[0])
          flights[name] ??= [keyframes[0], keyframes.at(-1)].map((frame) => Number.parseFloat(frame[name]));
      return Element.prototype.animate.call($('#sheet'), keyframes, options);
    };
    sheet.open();
    await page.settled();
    return flights;
  });
  expect(flights).toEqual({ opacity: [0, 1], scale: [0.85, 1] });
  await comesTo(driver, [24, 24, 452, 652]);
  await driver.drag({ x: 400, y: 100 }, { x: 400, y: 600 });
  await driver.wheel(250, 400, 0, 240);
  await driver.waitFor(() => $('#panel').scrollTop > 100);
  expect([await scene.at(), await scene.position()]).toEqual([['expanded', 24], 0]);
  await driver.click({ x: 10, y: 300 });
  expect([(await scene.at())[0], await scene.errors()]).toEqual(['hidden', []]);
});

test('at the side it takes every state and snap point, stays if it is not hideable, and returns to its snap point', async ({
  driver,
}) => {
  const scene = await openSheet(driver, {
    attributes: 'data-snap-points="100 300 600" data-sheet-edge="start"',
    inside,
  });
  const present = (presentation) =>
    scene.change((presentation) => sw.configure($('#sheet'), { presentation }), presentation);
  await present('side');
  await comesTo(driver, [0, 0, 320, 700]);
  await scene.set('collapsed');
  await scene.change(() => sheet.snapTo(1));
  await driver.click('#note');
  await driver.key('Escape');
  await driver.drag({ x: 300, y: 500 }, { x: 20, y: 500 });
  expect(await scene.at('left')).toEqual(['expanded', 0]);
  await present('bottom');
  expect([await scene.at(), await scene.errors()]).toEqual([['half-expanded', 400], []]);
});

test('the property outranks the attribute, and a wrong one is an error', { tag: '@once' }, async ({ driver }) => {
  const scene = await openSheet(driver, {
    attributes: 'data-presentation="side"',
    inside,
    css: '.centered { --scrollwork-presentation: dialog } .wrong { --scrollwork-presentation: top }',
  });
  await scene.change(() => $('#sheet').classList.add('centered'));
  await comesTo(driver, [24, 200, 452, 300]);
  await scene.change(() => $('#sheet').classList.add('wrong'));
  await comesTo(driver, [180, 0, 320, 700]);
  expect(await scene.errors()).toEqual([
    '<div#sheet> has --scrollwork-presentation: top. Use one of bottom, side, dialog.',
  ]);
});
