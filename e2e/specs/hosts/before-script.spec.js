import { html, items, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const bar = (attributes) => `<nav class="float" ${attributes} style="height: 64px; background: gold">Home</nav>`;
const NAV = bar('data-layout-behavior="hide-on-scroll"');
const STAYING_NAV = bar('data-gravity="bottom fill-horizontal" data-inset-edge="bottom"');
const FAB = '<button class="float" data-layout-behavior="fab">+</button>';
const WITHOUT_ANCHORS = `@supports (not (top: anchor(top))) or (-moz-appearance: none) {
  button { --scrollwork-bottom-bar-height: 64px } }`;
// A short page grows by the bar's range as it starts, which would bring a scrollbar.
const NO_BARS = '* { scrollbar-width: none }';
const OVERLAP = 'data-overlap-top="40" style="--scrollwork-overlap-top: 40px"';

/** Runs in the page. The score stays 0 in engines that have none. */
async function startAndCompare() {
  const places = () =>
    [...document.querySelectorAll('.float, #item-0')]
      .map((element) => element.getBoundingClientRect())
      .map(({ x, y }) => [x, y].map(Math.round));
  const before = places();
  const shifts = [];
  const observer = new PerformanceObserver((list) => shifts.push(...list.getEntries()));
  if (PerformanceObserver.supportedEntryTypes.includes('layout-shift')) observer.observe({ type: 'layout-shift' });
  await start();
  await page.settled();
  const score = [...shifts, ...observer.takeRecords()].reduce((sum, { value }) => sum + value, 0);
  return { before, after: places(), score };
}

test('with every scroller, a FAB and a bottom bar are in place before the script runs, and starting shifts nothing', async ({
  driver,
}) => {
  for (const scroller of Object.keys(SCROLLERS)) {
    for (const [floats, count, view] of [
      [NAV + FAB, 60, ''],
      [FAB, 60, OVERLAP],
      [FAB + NAV, 2, ''],
      [STAYING_NAV + FAB, 60, ''],
    ]) {
      const name = `${scroller}, ${count} rows ${view} ${floats}`;
      await driver.open(
        html({
          scroller,
          floats,
          view,
          css: WITHOUT_ANCHORS + (count === 2 ? NO_BARS : ''),
          content: items(count),
          start: false,
        }),
      );
      const { before, after, score } = await driver.evaluate(startAndCompare);
      expect(before, name).toEqual(after);
      expect(score, name).toBeLessThan(0.02);
    }
  }
});
