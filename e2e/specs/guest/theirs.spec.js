import { expect, test } from '../../support/test.js';
import { BOTTOM_BAR, FAB, openPage, openReturned } from './page.js';

test('a wide table can be scrolled to, and a menu may hang out of the root', async ({ driver }) => {
  const content = `<button id="open" onclick="menu.hidden = false">Open</button><div style="position: relative">
    <div id="menu" hidden style="position: absolute; left: -60px; width: 200px; height: 1200px"></div></div>`;
  const scene = await openPage(driver, { content, floats: BOTTOM_BAR, css: '#page { margin-left: 100px }' });
  await driver.click('#open');
  await scene.settled();
  expect(await driver.evaluate(() => document.elementFromPoint(60, 300).id)).toBe('menu');
  expect(await driver.evaluate(() => scroller().scrollHeight)).toBeGreaterThan(1200);

  await scene.change(() => void Object.assign($('#content'), { innerHTML: '<p style="width: 1200px">Wide</p>' }));
  expect(await driver.evaluate(() => [scroller().scrollWidth, scroller().scrollHeight < 800])).toEqual([1300, true]);
});

test("the page's scroll padding holds where it is more than the bar needs", async ({ driver }) => {
  const scene = await openPage(driver, {
    css: 'html { scroll-padding-top: 106px } html.less { scroll-padding-top: 9px }',
  });
  await scene.change(() => $('#item-30').scrollIntoView());
  expect(await scene.edge('top', '#item-30')).toEqual([106]);
  await scene.change(() => document.documentElement.classList.add('less'));
  await scene.change(() => $('#item-20').scrollIntoView());
  expect(await scene.edge('top', '#item-20')).toEqual([56]);
});

test("a FAB keeps the page's own translate while it dodges, and the end of the page's animation", async ({
  driver,
}) => {
  const css = '#page { height: 100vh } #fab { translate: -50% 0; opacity: 0 } #fab.far { translate: -100px -5px }';
  const scene = await openPage(driver, { scroller: 'root', floats: BOTTOM_BAR + FAB, css });
  const corner = () => driver.evaluate(() => [$('#page').clientWidth - rect('#fab').right, rect('#fab').bottom]);
  expect(await corner()).toEqual([44, 620]);
  await scene.change(() => $('#fab').classList.add('far'));
  expect(await corner()).toEqual([116, 615]);

  await driver.evaluate(() =>
    $('#fab')
      .animate({ opacity: 1 }, { duration: 10, fill: 'forwards' })
      .finished.then(() => {}),
  );
  await scene.change(() => sw.fab($('#fab')).hide());
  await scene.change(() => sw.fab($('#fab')).show());
  expect(await driver.evaluate(() => getComputedStyle($('#fab')).opacity)).toBe('1');
});

test('typing in a bar scrolls nothing, and the focus never hides behind a bottom bar', async ({ driver }) => {
  const rows = '<div data-scroll-flags="scroll enterAlways" style="height: 56px"><input id="search"></div>';
  const floats = `<footer data-gravity="bottom fill-horizontal" data-inset-edge="bottom" style="height: 64px">
    <input id="reply"></footer>`;
  const scene = await openReturned(driver, { rows, floats });
  for (const field of ['#search', '#reply']) {
    await driver.click(field);
    await driver.type('lake');
    await driver.frames(4);
    await scene.settled();
    expect([await driver.evaluate((field) => $(field).value, field), await scene.position()]).toEqual(['lake', 800]);
  }
  await scene.change(() => $('#item-26 a').focus());
  for (let step = 0; step < 2; step++) {
    await driver.key('Tab');
    await driver.frames();
    await scene.settled();
    expect(await driver.evaluate(() => document.activeElement.getBoundingClientRect().bottom)).toBeLessThanOrEqual(637);
  }
});

for (const zoomed of ['body', 'html']) {
  test(`bars and floats follow CSS zoom on ${zoomed}`, async ({ driver }) => {
    const floats = `${FAB}<nav id="nav" data-layout-behavior="hide-with-app-bar" style="height: 56px"></nav>`;
    const scene = await openPage(driver, { floats, css: `${zoomed} { zoom: 1.25 }` });
    test.skip(!(await driver.evaluate(() => 'currentCSSZoom' in document.body)), 'Its zoom is not the standard one.');
    await scene.scrollTo(1000);
    expect(await scene.edge('bottom', '#bar', '#fab')).toEqual([0, 680]);
    await scene.scrollTo(965);
    expect(await scene.edge('bottom', '#bar', '#nav')).toEqual([35, 735]);
  });
}

test('on paper the bar is whole, and above the first row', async ({ driver }) => {
  test.skip(!driver.can.cdp, 'Only Chromium can be told to lay out for print.');
  const scene = await openReturned(driver, { rows: undefined, floats: FAB });
  await driver.page.emulateMedia({ media: 'print' });
  try {
    const seen = await driver.evaluate(() => [
      ...['#bar', '#toolbar', '#content'].map((each) => Math.round(rect(each).top + scrollY)),
      getComputedStyle($('#title')).opacity,
    ]);
    expect(seen).toEqual([0, 0, 200, '1']);
  } finally {
    await driver.page.emulateMedia({ media: null });
  }
  expect(await scene.errors()).toEqual([]);
});
