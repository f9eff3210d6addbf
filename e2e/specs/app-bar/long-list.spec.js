import { openScene } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const ROWS = `<div data-scroll-flags="scroll" style="height: 100px"></div>
  <div data-scroll-flags="scroll enterAlways" style="height: 60px"></div><div style="height: 40px"></div>`;

test('millions of pixels down, a track is short enough for the compositor, and a jump still finds the top', async ({
  driver,
}) => {
  const scene = await openScene(driver, {
    scroller: 'list',
    rows: ROWS,
    content: '<div style="height: 6000000px"></div>',
  });
  const bottoms = [];
  for (const top of [5_000_000, 4_999_970, 2_000_000, 30]) {
    await scene.scrollTo(top);
    bottoms.push(Math.round((await scene.rect('#bar')).bottom));
    // Without a scroll timeline there is no range.
    const ranges = await driver.evaluate(() =>
      $('#bar')
        .getAnimations()
        .map(({ rangeStart, rangeEnd }) => (rangeEnd?.offset?.value ?? 0) - (rangeStart?.offset?.value ?? 0)),
    );
    // The compositor rounds to a millionth of it, and half a pixel is allowed.
    expect(Math.max(...ranges)).toBeLessThan(500_000);
  }
  expect(bottoms).toEqual([40, 70, 100, 170]);
});
