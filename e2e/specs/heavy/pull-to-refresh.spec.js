import { rows } from '../../pages/heavy.js';
import { SCROLLERS, THEME } from '../../pages/scene.js';
import { test } from '../../support/test.js';
import { openHeavy, SIZES } from './cost.js';

for (const scroller of Object.keys(SCROLLERS)) {
  test(`with Bootstrap, pull to refresh comes and goes without restyling the content (${scroller})`, async ({
    driver,
  }) => {
    test.skip(!driver.can.cdp, 'Only Chromium counts its restyles.');
    const head = `<link rel="stylesheet" href="/e2e/node_modules/bootstrap/dist/css/bootstrap.css">${THEME}`;
    const scene = await openHeavy(driver, { head, scroller, content: rows(SIZES[0]) });
    await scene.isCheap(
      'adding it',
      () => void Object.assign(window, { puller: sw.pullToRefresh($('#page'), () => {}) }),
    );
    await scene.isCheap('pausing it', () => puller.pause());
    await scene.isCheap('destroying it', () => puller.destroy());
  });
}
