import { html, items, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const NAV = '<nav id="float" data-layout-behavior="hide-on-scroll" style="height: 64px; background: gold">Home</nav>';
const FAB = '<button id="float" data-layout-behavior="fab">+</button>';
const OVERLAP = 'data-overlap-top="40" style="--scrollwork-overlap-top: 40px"';

/** Runs in the page. The score stays 0 in engines that have none. */
async function startAndCompare() {
  const places = () => ['#float', '#item-0'].map((id) => [rect(id).x, rect(id).y].map(Math.round));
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
      [NAV, 60, ''],
      [FAB, 60, OVERLAP],
      [NAV, 2, ''],
    ]) {
      // Only Chromium, which alone scores shifts, can tell in CSS whether a short page's root has a height of its own.
      if (count === 2 && scroller === 'document' && driver.engine !== 'chromium') continue;
      const name = `${scroller}, ${count} rows ${view}`;
      await driver.open(html({ scroller, floats, view, content: items(count), start: false }));
      const { before, after, score } = await driver.evaluate(startAndCompare);
      expect(before, name).toEqual(after);
      expect(score, name).toBeLessThan(0.02);
    }
  }
});
