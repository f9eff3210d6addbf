import { collapsingRow, items, QUICK_RETURN, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';
import { workDuring } from '../../support/work.js';
import { openPage } from '../guest/page.js';

/** Each is 1,000 px tall. */
const sections = (count) =>
  Array.from(
    { length: count },
    (_, index) =>
      `<section style="height: 1000px"><h2 id="h${index}" data-layout-behavior="sticky" style="margin: 0">A</h2></section>`,
  ).join('');

/** The page side runs frames of its own, which `settled()` does not wait for. */
const expectTop = (scene, selector, top) => expect.poll(() => scene.edge('top', selector)).toEqual([top]);

for (const scroller of Object.keys(SCROLLERS)) {
  test(`a sticky heading rests below whatever the bar shows (${scroller})`, async ({ driver }) => {
    const rows = `${QUICK_RETURN}<div style="height: 40px"></div>`;
    const scene = await openPage(driver, { scroller, rows, content: sections(9) });
    for (const [position, heading, top] of [
      [0, '#h0', 96],
      [500, '#h0', 40],
      [480, '#h0', 60],
      [300, '#h0', 96],
      [7500, '#h7', 40],
      [7000, '#h7', 96],
    ]) {
      await scene.scrollTo(position);
      await expectTop(scene, heading, top);
    }
    await scene.change((rows) => void Object.assign($('#bar'), { innerHTML: rows }), collapsingRow());
    await scene.change(() => $('#h7').style.setProperty('--scrollwork-sticky-offset', '8px'));
    await scene.scrollTo(7600);
    await expectTop(scene, '#h7', 64);
    await driver.evaluate(() => page.destroy());
    expect(await driver.evaluate(() => [$('#h1').style.top, document.getAnimations().length])).toEqual(['', 0]);
    expect(await scene.errors()).toEqual([]);
  });
}

test('one that is added later sticks too, and a track carries it on while our frames do not come', async ({
  driver,
}) => {
  const scene = await openPage(driver, { content: items(60) });
  await scene.change((html) => $('#content').insertAdjacentHTML('afterbegin', html), sections(1));
  await scene.scrollTo(600);
  await scene.scrollTo(400);
  await expectTop(scene, '#h0', 56);
  test.skip(!(await driver.evaluate(() => 'ScrollTimeline' in window)), 'It has no ScrollTimeline.');
  await driver.frames(4);
  const tops = await driver.evaluate(async () => {
    const frame = requestAnimationFrame;
    window.requestAnimationFrame = () => 0;
    scrollBy(0, 30);
    for (let count = 0; count < 3; count++) await new Promise(frame);
    return [rect('#bar').bottom, rect('#h0').top].map(Math.round);
  });
  expect(tops).toEqual([26, 26]);
});

test('a thousand restyle no more in a turn than ten', async ({ driver }) => {
  test.skip(!driver.can.cdp, 'Only Chromium counts its work.');
  const restyled = [];
  for (const count of [10, 1000]) {
    const scene = await openPage(driver, { content: sections(count) });
    await scene.scrollTo(4500);
    await driver.waitFor(() => $('#h4').getAnimations().length > 0);
    await driver.frames(6);
    restyled.push((await workDuring(driver, () => scene.scrollTo(4470))).restyled);
  }
  // The number of frames that a turn takes varies, and each restyles the few that are near.
  expect(restyled[1]).toBeLessThan(restyled[0] + 100);
});
