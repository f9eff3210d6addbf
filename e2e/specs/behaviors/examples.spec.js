import { CORE, opacityOf, openExample } from '../../pages/own-behaviors.js';
import { items, markup, openScene, QUICK_RETURN, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

for (const scroller of Object.keys(SCROLLERS)) {
  test(`a list rises over a picture before it scrolls (${scroller})`, async ({ driver }) => {
    const body = `<div id="page" data-coordinator><main id="view" data-layout-behavior="rising-list"><div id="list"><div id="content">${items(60)}</div></div></main></div>`;
    const scene = await openExample(driver, { scroller, body });
    for (const position of [0, 300, 800, 100]) {
      await scene.scrollTo(position);
      expect((await scene.rect('#content')).top).toBeCloseTo(500 - position, 0);
    }
    await scene.scrollTo(1e6);
    expect((await scene.rect('#content')).bottom).toBeCloseTo(700, 0);
    expect([await driver.evaluate(() => page.thread), await scene.errors()]).toEqual(['worker', []]);
  });

  test(`a banner takes the first 100 px while the list stands still (${scroller})`, async ({ driver }) => {
    const floats = '<div id="banner" data-layout-behavior="fading-banner" style="height: 80px">Sale</div>';
    const scene = await openExample(driver, { scroller, rows: '', floats });
    for (const [position, opacity, top] of [
      [40, 0.6, 0],
      [100, 0, 0],
      [350, 0, -250],
      [25, 0.75, 0],
    ]) {
      await scene.scrollTo(position);
      expect(await opacityOf(driver, '#banner')).toBeCloseTo(opacity, 2);
      expect((await scene.rect('#content')).top).toBeCloseTo(top, 0);
    }
    await scene.scrollTo(1e6);
    expect((await scene.rect('#content')).bottom).toBeCloseTo(700, 0);
  });
}

test('a bottom bar mirrors the app bar', async ({ driver }) => {
  const scene = await openExample(driver, {
    rows: QUICK_RETURN,
    floats: '<nav id="nav" data-layout-behavior="mirror-bar" style="height: 56px"></nav>',
  });
  for (const [position, top] of [
    [20, 664],
    [600, 700],
    [570, 670],
  ]) {
    await scene.scrollTo(position);
    expect((await scene.rect('#nav')).top).toBeCloseTo(top, 0);
  }
});

test('an avatar flies into the toolbar along a curve', async ({ driver }) => {
  const floats =
    '<i id="avatar" data-layout-behavior="flying-avatar" style="top: 100px; left: 192px; width: 80px; height: 80px"></i>';
  const scene = await openExample(driver, { floats });
  for (const [position, ...expected] of [
    [0, 232, 140, 80],
    [72, 182, 84, 58],
    [900, 32, 28, 36],
  ]) {
    await scene.scrollTo(position);
    const { x, y, width } = await scene.rect('#avatar');
    expect([x + width / 2, y + width / 2, width].map(Math.round)).toEqual(expected);
  }
});

test('the cart zooms to 1.3 and back when an item is tapped, but not when it is dragged', async ({ driver }) => {
  const floats = '<button id="cart" data-layout-behavior="cart-fab">Cart</button>';
  const scene = await openExample(driver, {
    rows: QUICK_RETURN,
    floats,
    content: '<p data-product="tea">Tea</p>'.repeat(60),
  });
  await driver.evaluate(() => {
    window.zooms = [];
    $('#cart').animate = (keyframes, options) => {
      zooms.push(Math.max(...keyframes.map(({ scale }) => Number.parseFloat(scale))));
      return Element.prototype.animate.call($('#cart'), keyframes, options);
    };
  });
  await driver.drag({ x: 250, y: 500 }, { x: 250, y: 300 }, { pointer: 'touch' });
  await scene.settled();
  expect(await driver.evaluate(() => zooms)).toEqual([]);
  await driver.touch.down(250, 400);
  await driver.touch.up();
  await scene.settled();
  expect(await driver.evaluate(() => [zooms.map((zoom) => zoom.toFixed(1)), rect('#cart').width])).toEqual([
    ['1.3'],
    56,
  ]);
});

const OWN = `
  import { defineBehavior, serve } from '${CORE}';
  const knob = defineBehavior({
    name: 'knob',
    defaultFor: 'x-knob',
    onInterceptPointer: (knob, pointer) => pointer.axis === 'x' && pointer.startedOn(knob),
    onPointer(knob, { phase, dx }) {
      knob.x = dx;
      if (phase === 'up') knob.emit('released', dx);
    },
    onMessage: (knob, x) => knob.animate({ x }, { duration: 50 }),
  });
  const broken = defineBehavior({ name: 'broken', onNestedScroll(child) { child.y = child.options.missing * 2; } });
  export default serve([knob, broken]);`;

for (const thread of ['worker', 'main']) {
  test(`users' behaviors take pointers and messages, and a broken one is switched off (${thread})`, async ({
    driver,
  }) => {
    driver.serve('/own.js', OWN);
    const floats =
      '<x-knob style="top: 300px; width: 60px; height: 60px"></x-knob><i id="odd" data-layout-behavior="broken"></i>';
    const headers = thread === 'main' ? { 'content-security-policy': "worker-src 'none'" } : {};
    const scene = await openScene(driver, { options: "{ worker: '/own.js' }", body: markup({ floats }) }, { headers });
    await driver.evaluate(() => {
      window.heard = [];
      for (const type of ['click', 'scrollwork:released'])
        addEventListener(type, (event) => heard.push([type, event.detail]));
    });
    await driver.drag({ x: 30, y: 330 }, { x: 150, y: 330 }, { pointer: 'mouse', hold: true });
    await scene.settled();
    expect((await scene.rect('x-knob')).x).toBe(120);
    await driver.mouse.up();
    await scene.change(() => sw.send($('x-knob'), 40));
    await scene.scrollTo(500);
    expect([(await scene.rect('x-knob')).x, (await scene.rect('#bar')).bottom]).toEqual([40, 56]);
    expect(await driver.evaluate(() => [page.thread, heard])).toEqual([thread, [['scrollwork:released', 120]]]);
    expect(await scene.errors()).toEqual([
      expect.stringContaining('"broken" on <i#odd> failed in onNestedScroll: it set y of <i#odd> to NaN'),
    ]);
  });
}
