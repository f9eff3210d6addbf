import { collapsingRow, openScene, QUICK_RETURN, SCROLLERS } from '../../pages/scene.js';
import { expect, NO_PAN, test } from '../../support/test.js';

const SNAPPING = collapsingRow().replace('exitUntilCollapsed', 'exitUntilCollapsed snap');
const gapBelowBar = async (scene) => (await scene.rect('#item-20')).top - (await scene.rect('#bar')).bottom;

for (const scroller of Object.keys(SCROLLERS)) {
  test.describe(`when the ${scroller} scrolls`, () => {
    test('a collapsing bar runs in the worker, with its toolbar pinned and its picture in parallax', async ({
      driver,
    }) => {
      const scene = await openScene(driver, { scroller });
      expect(await driver.evaluate(() => page.thread)).toBe('worker');
      for (const [position, hidden, state] of [
        [60, 60, 'intermediate'],
        [900, 144, 'collapsed'],
        [100, 100, 'intermediate'],
        [0, 0, 'expanded'],
      ]) {
        await scene.scrollTo(position);
        expect((await scene.rect('#bar')).bottom).toBeCloseTo(200 - hidden, 0);
        expect((await scene.rect('#content')).top).toBeCloseTo(200 - position, 0);
        expect((await scene.rect('#toolbar')).top).toBeCloseTo(0, 0);
        expect((await scene.rect('#picture')).top).toBeCloseTo(-hidden / 2, 0);
        expect(await scene.attribute('#bar', 'data-state')).toBe(state);
      }
      await scene.scrollTo(1e6);
      expect((await scene.rect('#content')).bottom).toBeCloseTo(700, 0);
      expect(await scene.errors()).toEqual([]);
    });

    test('a quick-return bar leaves and returns with the wheel', async ({ driver }) => {
      const scene = await openScene(driver, { scroller, rows: QUICK_RETURN });
      await scene.wheel(600);
      expect((await scene.rect('#bar')).bottom).toBeCloseTo(0, 0);
      const back = await scene.wheel(-40);
      expect(back).toBeLessThan(0);
      expect((await scene.rect('#bar')).bottom).toBeCloseTo(Math.min(56, -back), 0);
      await scene.wheel(-200);
      expect((await scene.rect('#bar')).bottom).toBeCloseTo(56, 0);
      expect(await scene.position()).toBeGreaterThan(100);
    });

    test('a snapping bar comes to rest at the nearer end', async ({ driver }) => {
      const scene = await openScene(driver, { scroller, rows: SNAPPING });
      await scene.scrollTo(100);
      expect(await scene.position()).toBe(144);
      await scene.scrollTo(50);
      expect(await scene.position()).toBe(0);
    });

    test('a finger holds a snapping bar halfway, and it snaps once lifted', async ({ driver }) => {
      test.skip(!driver.can.touchPan, NO_PAN);
      const scene = await openScene(driver, { scroller, rows: SNAPPING });
      await driver.drag({ x: 250, y: 500 }, { x: 250, y: 390 }, { pointer: 'touch', hold: true });
      await scene.settled();
      const held = await scene.position();
      expect(held).toBeGreaterThan(72);
      expect(held).toBeLessThan(120);
      expect((await scene.rect('#bar')).bottom).toBeCloseTo(200 - held, 0);
      await driver.touch.up();
      await scene.settled();
      expect((await scene.rect('#bar')).bottom).toBeCloseTo(56, 0);
    });

    test('setExpanded moves the bar and leaves the list where it is', async ({ driver }) => {
      const scene = await openScene(driver, { scroller });
      await scene.scrollTo(800);
      const before = await gapBelowBar(scene);
      for (const animate of [true, false]) {
        await scene.change((animate) => sw.appBar($('#bar')).setExpanded(true, { animate }), animate);
        expect((await scene.rect('#bar')).bottom).toBeCloseTo(200, 0);
        expect(await gapBelowBar(scene)).toBeCloseTo(before, 0);
        await scene.change((animate) => sw.appBar($('#bar')).setExpanded(false, { animate }), animate);
        expect((await scene.rect('#bar')).bottom).toBeCloseTo(56, 0);
        expect(await gapBelowBar(scene)).toBeCloseTo(before, 0);
      }
    });

    test('a scroll by script and setExpanded in one task both have their effect', async ({ driver }) => {
      const scene = await openScene(driver, { scroller });
      await scene.scrollTo(800);
      const wanted = await gapBelowBar(scene);
      await scene.scrollTo(300);
      await scene.change(() => {
        window.scroller().scrollTo(0, 800);
        sw.appBar($('#bar')).setExpanded(true, { animate: false });
      });
      expect((await scene.rect('#bar')).bottom).toBeCloseTo(200, 0);
      expect(await gapBelowBar(scene)).toBeCloseTo(wanted, 0);
    });

    test('overlapping content starts over the bar and ends up under it', async ({ driver }) => {
      const scene = await openScene(driver, { scroller, view: 'data-overlap-top="48dp"' });
      const hit = (x, y) =>
        driver.evaluate(([x, y]) => document.elementFromPoint(x, y).closest('#bar, #view').id, [x, y]);
      expect((await scene.rect('#content')).top).toBeCloseTo(152, 0);
      expect([await hit(250, 30), await hit(250, 180)]).toEqual(['bar', 'view']);
      await scene.scrollTo(72);
      expect((await scene.rect('#content')).top).toBeCloseTo(128 - 24, 0);
      await scene.scrollTo(244);
      expect((await scene.rect('#content')).top).toBeCloseTo(56 - 100, 0);
      expect(await hit(250, 30)).toBe('bar');
      await scene.scrollTo(1e6);
      expect((await scene.rect('#content')).bottom).toBeCloseTo(700, 0);
    });

    test('server-rendered markup scrolls, starting shifts nothing, and destroy leaves no trace', async ({ driver }) => {
      const scene = await openScene(driver, { scroller, start: false });
      const look = () => driver.evaluate(() => ['#bar', '#toolbar', '#picture', '#title', '#content'].map(rect));
      const source = () => driver.evaluate(() => document.documentElement.outerHTML);
      const [before, found] = [await look(), await source()];
      expect(await driver.evaluate(() => scroller().scrollHeight - scroller().clientHeight)).toBeGreaterThanOrEqual(
        2500,
      );
      await scene.change(() => start());
      expect(await look()).toEqual(before);
      await scene.scrollTo(500);
      await scene.scrollTo(0);
      await driver.evaluate(() => page.destroy());
      expect(await source()).toBe(found);
      expect(await driver.evaluate(() => document.getAnimations().length)).toBe(0);
    });
  });
}

test('what comes before an inner list moves with the bar', async ({ driver }) => {
  const css = '#view { display: flex; flex-direction: column } #list { height: auto; flex: 1; min-height: 0 }';
  const scene = await openScene(driver, {
    scroller: 'list',
    css,
    before: '<div id="chips" style="height: 40px">Chips</div>',
  });
  for (const [position, bottom] of [
    [0, 200],
    [100, 100],
    [500, 56],
  ]) {
    await scene.scrollTo(position);
    expect((await scene.rect('#chips')).top).toBeCloseTo(bottom, 0);
    expect((await scene.rect('#content')).top).toBeCloseTo(240 - position, 0);
  }
});

test('a page header above the root scrolls away before the bar collapses', async ({ driver }) => {
  const scene = await openScene(driver, { head: '<div style="height: 80px">Site</div>' });
  for (const [position, bottom] of [
    [50, 230],
    [130, 150],
    [900, 56],
  ]) {
    await scene.scrollTo(position);
    expect((await scene.rect('#bar')).bottom).toBeCloseTo(bottom, 0);
    expect((await scene.rect('#toolbar')).top).toBeCloseTo(Math.max(0, 80 - position), 0);
  }
});

for (const [name, css] of Object.entries({
  'overflow-x: hidden on the root and the view': '#page, #view { overflow-x: hidden }',
  'overflow: hidden on html and body together': 'html, body { overflow-x: hidden }',
  'a root of fixed height that its content spills out of': '#page { height: 100vh }',
  'display: block on the root': '#page { display: block }',
})) {
  test(`the document is found as the scroller despite ${name}`, async ({ driver }) => {
    const scene = await openScene(driver, { css });
    for (const [position, bottom] of [
      [100, 100],
      [1500, 56],
    ]) {
      await scene.scrollTo(position);
      expect((await scene.rect('#bar')).bottom).toBeCloseTo(bottom, 0);
    }
  });
}

for (const [name, scrolls, css] of [
  ['the scrolling view itself', '#view', '#page { height: 100vh; overflow: hidden } #view { overflow-y: auto }'],
  ['a view of full height', '#view', 'html, body, #page, #view { height: 100% } #view { overflow: auto }'],
  [
    'a view of a set height in a block root',
    '#view',
    '#page { display: block } #view { height: calc(100vh - 56px); overflow: auto }',
  ],
  [
    'a list that is a grid with gaps and padding',
    '#list',
    '#page { height: 100vh } #list { display: grid; gap: 9px; box-sizing: border-box; height: 100%; padding-inline: 8px; overflow: auto }',
  ],
  ['the body', 'body', 'html { height: 100%; overflow: hidden } body { height: 100%; overflow: auto }'],
]) {
  test(`${name} is found as the scroller`, async ({ driver }) => {
    const scene = await openScene(driver, { css });
    for (const [position, bottom] of [
      [0, 200],
      [100, 100],
      [1500, 56],
    ]) {
      await scene.change(([scrolls, position]) => $(scrolls).scrollTo(0, position), [scrolls, position]);
      expect((await scene.rect('#bar')).bottom).toBeCloseTo(bottom, 0);
      expect((await scene.rect('#content')).top).toBeCloseTo(200 - position, 0);
    }
    await scene.change((scrolls) => $(scrolls).scrollTo(0, 1e6), scrolls);
    expect((await scene.rect('#content')).bottom).toBeCloseTo(700, 0);
  });
}

test('a list that was hidden for a while is the scroller again once it is back', async ({ driver }) => {
  const scene = await openScene(driver, { scroller: 'list' });
  await scene.change(() => void Object.assign($('#list'), { hidden: true }));
  expect((await scene.rect('#view')).top).toBe(200);
  await scene.change(() => void Object.assign($('#list'), { hidden: false }));
  await scene.scrollTo(100);
  expect([(await scene.rect('#bar')).bottom, (await scene.rect('#content')).top].map(Math.round)).toEqual([100, 100]);
});
