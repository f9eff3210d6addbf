import { dragUpOrDown, expectAtRest, PACES } from '../../pages/gestures.js';
import { items, openScene, SCROLLERS } from '../../pages/scene.js';
import { expect, NO_COAST, NO_POINTERS, test } from '../../support/test.js';

const SNAPPING = '<div data-scroll-flags="scroll enterAlways snap" style="height: 200px">Bar</div>';

const barBottom = () => Math.round(rect('#bar').bottom);

for (const scroller of Object.keys(SCROLLERS)) {
  test(`a bar follows a slow finger (${scroller})`, async ({ driver }) => {
    const scene = await openScene(driver, { scroller, content: items(25) });
    await dragUpOrDown(driver, 600, 500, { hold: true });
    await expectAtRest(driver, () => scroller().scrollTop).toBeGreaterThan(60);
    const position = await scene.position();
    expect(position).toBeLessThanOrEqual(101);
    expect(Math.abs((await scene.rect('#bar')).bottom - (200 - position))).toBeLessThanOrEqual(1);
    expect(Math.abs((await scene.rect('#content')).top - (200 - position))).toBeLessThanOrEqual(1);
    await driver.touch.up();
    expect(await scene.errors()).toEqual([]);
  });

  test(`flings collapse and expand a bar (${scroller})`, async ({ driver }) => {
    test.skip(!driver.can.touchCoast, NO_COAST);
    const scene = await openScene(driver, { scroller, content: items(25) });
    await scene.scrollTo(100);
    // Each fling has to carry on by itself to get there.
    await dragUpOrDown(driver, 600, 350, { fling: true });
    await expectAtRest(driver, () => scroller().scrollTop).toBeGreaterThan(400);
    expect(await driver.evaluate(barBottom)).toBe(56);
    await scene.scrollTo(300);
    await dragUpOrDown(driver, 350, 600, { fling: true });
    await expectAtRest(driver, barBottom).toBe(200);
    expect(await scene.errors()).toEqual([]);
  });

  test(`a quick-return bar snaps to its nearer end, and leaves with a fling (${scroller})`, async ({ driver }) => {
    const scene = await openScene(driver, { scroller, rows: SNAPPING, content: items(30) });
    await dragUpOrDown(driver, 600, 530, { hold: true });
    await expectAtRest(driver, barBottom).toBeLessThan(170);
    await driver.touch.up();
    await expectAtRest(driver, barBottom).toBe(200);
    await dragUpOrDown(driver, 650, 250, { fling: true });
    await expectAtRest(driver, barBottom).toBe(0);
    await dragUpOrDown(driver, 300, 460);
    await expectAtRest(driver, barBottom).toBe(200);
    expect(await scene.position()).toBeGreaterThan(150);
    expect(await scene.errors()).toEqual([]);
  });
}

for (const [pace, options] of Object.entries(PACES)) {
  test(`a bar outside its scroller is dragged ${pace}, but not on into the list`, async ({ driver }) => {
    test.skip(!driver.can.touchPointers, NO_POINTERS);
    const scene = await openScene(driver, { scroller: 'list' });
    await dragUpOrDown(driver, 195, 5, options);
    await expectAtRest(driver, barBottom).toBe(56);
    expect(await scene.position()).toBe(144);
  });
}
