import { openScene } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const SHEET = '<div id="sheet" data-layout-behavior="bottom-sheet"><section style="height: 300px"></section></div>';

// Code that is quadratic in the length would take hours over any of these, and so never let the test end.
for (const [selector, name, piece] of [
  ['#sheet', 'data-peek-height', '1'],
  ['#sheet', 'data-peek-height', 'a'],
  ['#sheet', 'data-peek-height', 'calc('],
  ['#sheet', 'data-snap-points', '9% '],
  ['#page', 'data-keylines', '1em '],
  ['#row', 'data-scroll-flags', 'scroll-'],
]) {
  test(`${name} with "${piece}" a million times is refused in a short error`, async ({ driver }) => {
    const scene = await openScene(driver, { floats: SHEET });
    await scene.change(
      ([selector, name, piece]) => $(selector).setAttribute(name, piece.repeat(1_000_000)),
      [selector, name, piece],
    );
    await driver.waitFor(() => errors.length > 0);
    const [error, ...others] = await scene.errors();
    expect([error.length < 500, others]).toEqual([true, []]);
    expect(error).toContain(name);
  });
}
