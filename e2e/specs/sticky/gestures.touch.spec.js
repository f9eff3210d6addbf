import { dragUpOrDown, expectAtRest, PACES } from '../../pages/gestures.js';
import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const SETUP = {
  rows: `${QUICK_RETURN}<div style="height: 40px"></div>`,
  content:
    '<section style="height: 1400px"><h2 id="day" data-layout-behavior="sticky" style="margin: 0">Monday</h2></section>',
};

const edges = () => [rect('#bar').bottom, rect('#day').top].map(Math.round);

for (const [pace, scroller] of [
  ['slowly', 'document'],
  ['slowly', 'list'],
  ['as a fling', 'root'],
]) {
  test(`a heading rests below what the bar shows when the ${scroller} is scrolled ${pace}`, async ({ driver }) => {
    const scene = await openScene(driver, { ...SETUP, scroller });
    await dragUpOrDown(driver, 650, 250, PACES[pace]);
    await expectAtRest(driver, edges).toEqual([40, 40]);
    await dragUpOrDown(driver, 250, 450, PACES[pace]);
    await expectAtRest(driver, edges).toEqual([96, 96]);
    expect(await scene.errors()).toEqual([]);
  });
}
