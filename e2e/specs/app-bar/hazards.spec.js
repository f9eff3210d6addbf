import { collapsingRow, html, items, openScene, QUICK_RETURN, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const barBottom = async (scene) => (await scene.rect('#bar')).bottom;

test('rubber-banding past either end leaves a quick-return bar alone (simulated positions)', async ({ driver }) => {
  const scene = await openScene(driver, { scroller: 'root', rows: QUICK_RETURN });
  for (const [end, beyond, bottom] of [
    [0, -60, 56],
    [1e6, 60, 0],
  ]) {
    await scene.scrollTo(end);
    await scene.change(() => {
      window.offsets = [];
      window.stopWatching = sw.appBar($('#bar')).onOffset(({ offset }) => offsets.push(offset));
    });
    for (const past of [beyond, 0]) {
      await scene.change((past) => {
        delete scroller().scrollTop;
        Object.defineProperty(scroller(), 'scrollTop', { value: scroller().scrollTop + past, configurable: true });
        scroller().dispatchEvent(new Event('scroll'));
      }, past);
      expect(await barBottom(scene)).toBeCloseTo(bottom, 0);
    }
    await scene.change(() => stopWatching());
    expect(await driver.evaluate(() => delete scroller().scrollTop && offsets)).toEqual([bottom - 56]);
  }
});

for (const scroller of Object.keys(SCROLLERS)) {
  test(`a hash link, scrollIntoView and Shift+Tab end below the bar (${scroller})`, async ({ driver }) => {
    const scene = await openScene(driver, {
      scroller,
      rows: `${QUICK_RETURN}<div style="height: 48px"></div>`.replace(
        '<div style="height: 48px',
        '<div data-scroll-flags="scroll enterAlways exitUntilCollapsed" style="min-height: 30px; height: 48px',
      ),
    });
    const isClear = async (selector) =>
      expect((await scene.rect(selector)).top).toBeGreaterThanOrEqual((await barBottom(scene)) - 0.5);
    await scene.change(() => location.assign('#item-40'));
    await isClear('#item-40');
    await scene.change(() => $('#item-20').scrollIntoView());
    await isClear('#item-20');
    expect((await scene.rect('#item-20')).top).toBeCloseTo(104, 0);
    await scene.change(() => $('#item-20 a').focus());
    for (const item of [19, 18, 17]) {
      await driver.key('Shift+Tab');
      await scene.settled();
      expect(await driver.evaluate(() => document.activeElement.parentElement.id)).toBe(`item-${item}`);
      await isClear(`#item-${item} a`);
    }
  });

  test(`focus moving into a hidden bar brings it back and keeps the list's place (${scroller})`, async ({ driver }) => {
    const scene = await openScene(driver, { scroller, rows: QUICK_RETURN.replace(' enterAlways', '') });
    await scene.scrollTo(1000);
    await driver.key('Tab');
    // Firefox stops at a scroller first.
    if (await driver.evaluate(() => document.activeElement === $('#page'))) await driver.key('Tab');
    await scene.settled();
    expect(await driver.evaluate(() => document.activeElement.id)).toBe('up');
    expect(await barBottom(scene)).toBeCloseTo(56, 0);
    expect(await scene.position()).toBeCloseTo(1000 - 56, 0);
  });

  test(`rows and content that change size at rest are followed (${scroller})`, async ({ driver }) => {
    const scene = await openScene(driver, { scroller });
    await scene.change(() => void $('#row').style.setProperty('height', '300px'));
    expect((await scene.rect('#content')).top).toBeCloseTo(300, 0);
    await scene.scrollTo(1000);
    await scene.change(() => void $('#row').style.setProperty('min-height', '80px'));
    expect(await barBottom(scene)).toBeCloseTo(80, 0);
    await scene.change(
      () =>
        void $('#bar').insertAdjacentHTML(
          'beforeend',
          `<div><img alt="" style="display: block" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='9' height='40'/>"></div>`,
        ),
    );
    await scene.change(() => $('#bar img').decode());
    expect(await barBottom(scene)).toBeCloseTo(120, 0);

    // Content shorter than the screen: the bar can still collapse, and expand again.
    await scene.change((few) => void Object.assign($('#content'), { innerHTML: few }), items(2));
    await scene.scrollTo(1000);
    expect([await barBottom(scene), (await scene.rect('#content')).top]).toEqual([120, 120]);
    await scene.wheel(-400);
    expect([await barBottom(scene), (await scene.rect('#content')).top]).toEqual([340, 340]);
    expect(await scene.errors()).toEqual([]);
  });

  test(`a menu from the bar and a fixed element in the content are left whole (${scroller})`, async ({ driver }) => {
    const rows = collapsingRow().replace(
      '</button>',
      '</button><ul id="menu" style="position: absolute; top: 56px; right: 0; width: 150px; height: 300px; margin: 0; background: #fff"></ul>',
    );
    const content = `${items(60)}<div id="fixed" style="position: fixed; z-index: 50; top: 10px; left: 10px; width: 40px; height: 40px"></div>`;
    const scene = await openScene(driver, { scroller, rows, content });
    for (const position of [80, 700]) {
      await scene.scrollTo(position);
      expect(await scene.rect('#fixed')).toMatchObject({ x: 10, y: 10 });
      expect((await scene.rect('#menu')).top).toBeCloseTo(56, 0);
      expect(
        await driver.evaluate(() =>
          [
            [30, 30],
            [420, 340],
          ].map((point) => document.elementFromPoint(...point).id),
        ),
      ).toEqual(['fixed', 'menu']);
    }
  });

  test(`a root that starts hidden, or is detached and put back, is right once shown (${scroller})`, async ({
    driver,
  }) => {
    const scene = await openScene(driver, { scroller, root: 'style="display: none"' });
    await scene.change(() => void $('#page').style.removeProperty('display'));
    await scene.scrollTo(100);
    expect((await scene.rect('#toolbar')).top).toBeCloseTo(0, 0);
    await scene.change(() => {
      window.detached = $('#page');
      detached.remove();
    });
    await scene.change(() => document.body.append(detached));
    expect(await barBottom(scene)).toBeCloseTo(200 - (await scene.position()), 0);
    await scene.scrollTo(400);
    expect([await barBottom(scene), (await scene.rect('#toolbar')).top]).toEqual([56, 0]);
    expect(await driver.evaluate(() => document.body.outerHTML.includes('NaN'))).toBe(false);
    expect(await scene.errors()).toEqual([]);
  });
}

test('a page that starts scrolled is right as soon as it is ready', async ({ driver }) => {
  await driver.open(html({ start: false }), { hash: '#item-30' });
  const seen = await driver.evaluate(async () => {
    await start();
    return [
      scrollY > 1000,
      rect('#bar').bottom,
      rect('#toolbar').top,
      $('#bar').dataset.state,
      getComputedStyle($('#row'), '::before').opacity,
    ];
  });
  expect(seen).toEqual([true, 56, 0, 'collapsed', '1']);
});

for (const pixelRatio of [1.1, 1.25, 1.75]) {
  test(`at a pixel ratio of ${pixelRatio} both ends are detected, with no seam and no trembling`, async ({
    driverWith,
  }) => {
    const driver = await driverWith({ pixelRatio });
    const rows = collapsingRow().replace('exitUntilCollapsed', 'exitUntilCollapsed snap').replace('200px', '201.3px');
    const scene = await openScene(driver, { scroller: 'list', rows, content: items(2) });
    for (const [position, state] of [
      [100, 'collapsed'],
      [30, 'expanded'],
      [1e4, 'collapsed'],
    ]) {
      await scene.scrollTo(position);
      expect(await scene.attribute('#bar', 'data-state')).toBe(state);
      const tops = await driver.evaluate(async () => {
        const gaps = new Set();
        for (let frame = 0; frame < 6; frame++)
          gaps.add(
            await new Promise(requestAnimationFrame).then(() => `${scroller().scrollTop} ${rect('#bar').bottom}`),
          );
        return gaps.size;
      });
      expect(tops).toBe(1);
      // A list this short can still scroll the fraction of a pixel that its range was rounded up by, under the bar.
      const gap = (await scene.rect('#content')).top - (await barBottom(scene));
      expect(gap).toBeLessThan(0.5 / pixelRatio);
      expect(gap).toBeGreaterThan(-1);
    }
  });
}

test('a two-line title mirrors in right-to-left all the way through the collapse', async ({ driver }) => {
  const rows = collapsingRow(
    'data-expanded-title-margin-start="24" data-collapsed-title-margin-start="72"',
    'A title long enough that it has to take a second line',
  );
  const scene = await openScene(driver, { scroller: 'root', css: '#page { scrollbar-width: none }', rows });
  const path = async (distance) => {
    const distances = [];
    for (const position of [0, 36, 72, 108, 144]) {
      await scene.scrollTo(position);
      distances.push(Math.round(distance(await scene.rect('#title'))));
    }
    return distances;
  };
  expect((await scene.rect('#title')).height).toBeGreaterThan(90);
  expect(await path(({ left }) => left)).toEqual([24, 36, 48, 60, 72]);
  await scene.change(() => document.documentElement.setAttribute('dir', 'rtl'));
  expect(await path(({ right }) => 500 - right)).toEqual([24, 36, 48, 60, 72]);
});

test('under reduced motion there is no parallax or timed motion, and every state is reachable', async ({
  driverWith,
}) => {
  const driver = await driverWith({ reducedMotion: true });
  const scene = await openScene(driver, { rows: collapsingRow('data-content-scrim="navy"') });
  await scene.change(() => {
    window.offsets = [];
    sw.appBar($('#bar')).onOffset(({ offset }) => offsets.push(offset));
  });
  await scene.change(() => sw.appBar($('#bar')).setExpanded(false));
  expect((await scene.rect('#picture')).top).toBeCloseTo(-144, 0);
  await scene.change(() => sw.appBar($('#bar')).setExpanded(true));
  expect(await driver.evaluate(() => offsets)).toEqual([0, -144, 0]);
});
