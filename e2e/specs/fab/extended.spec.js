import { expect, test } from '../../support/test.js';
import { openPage } from '../guest/page.js';

for (const [scroller, gravity, fixedSide] of [
  ['document', 'end', 'right'],
  ['list', 'start', 'left'],
]) {
  test(`an extended FAB at the ${gravity} shrinks to its icon on scroll, and keeps its corner`, async ({ driver }) => {
    const floats = `<button id="fab" data-layout-behavior="fab" data-fab-size="extended" data-gravity="bottom ${gravity}">
      <span>+</span><span style="display: inline-block; width: 80px">Compose</span></button>`;
    const scene = await openPage(driver, { scroller, floats, css: '#fab { border: 0 }' });
    const corner = await scene.edge(fixedSide, '#fab');
    for (const [position, width] of [
      [0, 156],
      [600, 56],
      [400, 156],
    ]) {
      await scene.scrollTo(position);
      await driver.evaluate(() =>
        Promise.allSettled(
          $('#fab')
            .getAnimations()
            .map(({ finished }) => finished),
        ).then(() => {}),
      );
      await scene.settled();
      expect([await scene.edge('width', '#fab'), await scene.edge(fixedSide, '#fab')]).toEqual([[width], corner]);
    }
  });
}
