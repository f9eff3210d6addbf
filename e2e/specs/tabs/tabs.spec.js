import { collapsingRow, openScene } from '../../pages/scene.js';
import { openSheet, rows } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

const strip = (labels, attributes) =>
  `<div id="tabs" data-layout-behavior="tabs" aria-label="Sections" ${attributes}>${labels.map((label) => `<button>${label}</button>`).join('')}</div>`;
const pages = (counts) =>
  `<div id="pager" data-layout-behavior="pager">${counts.map((count, index) => `<section id="page-${index}">${rows(count).replaceAll(/ id="[^"]*"/g, '')}</section>`).join('')}</div>`;

async function open(driver, { labels = ['One', 'Two', 'Three'], attributes = 'data-pager="pager"', root = '' } = {}) {
  const body = `<div id="page" data-coordinator ${root}>
    <header id="bar" data-layout-behavior="app-bar">${collapsingRow()}${strip(labels, attributes)}</header>
    <main id="view" data-layout-behavior="scrolling-view">${pages([60, 60, 2])}</main></div>`;
  const scene = await openScene(driver, { body, css: '* { scrollbar-width: none } .line { height: 50px; margin: 0 }' });
  await driver.evaluate(() => {
    window.tabs = sw.tabs($('#tabs'));
    window.heard = [];
    addEventListener('scrollwork:tab', ({ detail }) => heard.push(detail.index));
    window.indicator = () => {
      const { translate, scale } = getComputedStyle($('#tabs'), '::after');
      const width = 48 * (Number.parseFloat(scale) || 1);
      return [
        rect('#tabs').x - $('#tabs').scrollLeft + (Number.parseFloat(translate) || 0) + 24 - width / 2,
        width,
      ].map(Math.round);
    };
    window.boxes = () =>
      [...$('#tabs').children]
        .map((tab) => tab.getBoundingClientRect())
        .map(({ x, width }) => [x, width].map(Math.round));
  });
  const look = () =>
    driver.evaluate(() =>
      page.settled().then(() => ({ index: tabs.selectedIndex, indicator: indicator(), boxes: boxes() })),
    );
  const isSelected = async (index) => {
    const seen = await look();
    expect(seen.index).toBe(index);
    for (const side of [0, 1]) expect(Math.abs(seen.indicator[side] - seen.boxes[index][side])).toBeLessThanOrEqual(1);
  };
  return { ...scene, look, isSelected };
}

test('two tabs under one bar each keep their row, and switching leaves no gap and does not move the bar', async ({
  driver,
}) => {
  const scene = await open(driver);
  const show = (index) => scene.change((index) => tabs.select(index), index);
  const offset = (index) =>
    driver.evaluate(
      (index) => [rect('#bar').bottom, rect('#bar').bottom - rect(`#page-${index} p`).top].map(Math.round),
      index,
    );
  await scene.change(() => $('#page-0').scrollTo(0, 644));
  expect(await offset(1)).toEqual([104, 0]);
  await show(1);
  expect(await offset(1)).toEqual([104, 0]);
  await scene.change(() => $('#page-1').scrollTo(0, 44));
  await show(0);
  expect(await offset(0)).toEqual([204, 500]);
  await driver.wheel(250, 500, 0, 300);
  await driver.waitFor(() => rect('#bar').bottom < 105);
  await scene.settled();
  await show(2);
  expect(await offset(2)).toEqual([104, 0]);
  expect([await driver.evaluate(() => heard), await scene.errors()]).toEqual([[1, 0, 2], []]);
});

for (const dir of ['ltr', 'rtl']) {
  const forward = dir === 'ltr' ? -1 : 1;
  test(`pages swipe with the indicator under way, and the keyboard follows the ARIA pattern (${dir})`, async ({
    driver,
  }) => {
    const scene = await open(driver, { root: `dir="${dir}"` });
    await scene.isSelected(0);
    for (const pointer of driver.can.touchPan ? ['mouse', 'touch'] : ['mouse']) {
      await scene.change(() => tabs.select(0, { animate: false }));
      await driver.drag(
        { x: 250 - 200 * forward, y: 490 },
        { x: 250 + 200 * forward, y: 490 },
        { pointer, hold: true },
      );
      const { indicator, boxes } = await scene.look();
      const progress = await driver.evaluate(() => Math.abs($('#pager').scrollLeft) / 500);
      expect(progress).toBeGreaterThan(0.6);
      expect(Math.abs(indicator[0] - (boxes[0][0] + (boxes[1][0] - boxes[0][0]) * progress))).toBeLessThanOrEqual(1.5);
      await driver[pointer].up();
      await scene.isSelected(1);
    }

    await driver.click('#tabs :first-child');
    await scene.isSelected(0);
    const [next, previous] = dir === 'ltr' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
    for (const [key, index] of [
      [previous, 2],
      [next, 0],
      ['End', 2],
      [previous, 1],
    ]) {
      await driver.key(key);
      await scene.isSelected(index);
    }
    const aria = await driver.evaluate(() =>
      [...$('[role=tablist]').querySelectorAll('[role=tab]')].map((tab) => {
        const panel = document.getElementById(tab.getAttribute('aria-controls'));
        return [
          tab.ariaSelected,
          tab.tabIndex,
          tab === document.activeElement,
          panel.role,
          panel.inert,
          panel.getAttribute('aria-labelledby') === tab.id,
        ].join();
      }),
    );
    expect(aria).toEqual([
      'false,-1,false,tabpanel,true,true',
      'true,0,true,tabpanel,false,true',
      'false,-1,false,tabpanel,true,true',
    ]);
    expect((await scene.rect('#page-1')).x).toBeCloseTo(0, 0);
  });
}

test('tabs can be added and removed, the selected one stays, and one that does not exist is refused', async ({
  driver,
}) => {
  const scene = await open(driver);
  await scene.change(() => tabs.select(1));
  await scene.change(() => {
    $('#tabs').insertAdjacentHTML('afterbegin', '<button>Zero</button>');
    $('#pager').insertAdjacentHTML('afterbegin', '<section>Zero</section>');
  });
  await scene.isSelected(2);
  expect((await scene.rect('#page-1')).x).toBeCloseTo(0, 0);
  await scene.change(() => void [$('#tabs [data-selected]').remove(), $('#page-1').remove()]);
  await scene.isSelected(2);
  await expect(driver.evaluate(() => tabs.select(3))).rejects.toThrow(
    '<div#tabs> has no tab 3. Use one of its children, or an index from 0 to 2.',
  );
  expect([(await scene.rect('#page-2')).x, await scene.errors()]).toEqual([0, []]);
});

test('tabs fill, centre, or scroll with the selected one in the middle', async ({ driver }) => {
  const scene = await open(driver, { attributes: '', labels: ['A', 'Longer label'] });
  const configure = async (options) => {
    await scene.change((options) => sw.configure($('#tabs'), options), options);
    await scene.isSelected(0);
    return (await scene.look()).boxes;
  };
  expect(await configure({})).toEqual([
    [0, 250],
    [250, 250],
  ]);
  const [first, second] = await configure({ tabGravity: 'center' });
  expect([second[0], Math.abs(first[1] - second[1]) <= 1, first[1] < 200]).toEqual([250, true, true]);
  expect((await configure({ tabGravity: null, tabMode: 'scrollable' }))[0]).toEqual([0, 72]);
  const auto = await configure({ tabMode: 'auto' });
  expect(Math.abs(auto[0][0] - (500 - auto[1][0] - auto[1][1]))).toBeLessThanOrEqual(1);

  await scene.change(() => $('#tabs').insertAdjacentHTML('beforeend', '<button>More tabs</button>'.repeat(14)));
  await scene.change(() => tabs.select(8));
  await scene.isSelected(8);
  const [x, width] = (await scene.look()).boxes[8];
  expect(Math.abs(x + width / 2 - 250)).toBeLessThanOrEqual(1.5);
});

test('a sheet can hold tabs with several lists', async ({ driver }) => {
  const inside = strip(['One', 'Two'], 'data-pager="pager"') + pages([60, 60]);
  const css = '#panel { height: 100%; display: flex; flex-direction: column } #pager { flex: 1; min-height: 0 }';
  const scene = await openSheet(driver, { attributes: 'data-peek-height="300"', inside, css });
  await driver.click({ x: 420, y: 430 });
  await scene.settled();
  expect((await scene.rect('#page-1')).x).toBeCloseTo(0, 0);
  if (driver.can.touchPan) await driver.drag({ x: 400, y: 690 }, { x: 400, y: 100 }, { pointer: 'touch' });
  else await scene.set('expanded');
  expect(await scene.at()).toEqual(['expanded', 0]);
  const before = await driver.evaluate(() => $('#page-1').scrollTop);
  expect(before > 150).toBe(driver.can.touchPan);
  await driver.wheel(400, 400, 0, 200);
  await driver.waitFor((before) => $('#page-1').scrollTop > before, before);
  expect([await driver.evaluate(() => $('#page-0').scrollTop), await scene.errors()]).toEqual([0, []]);
});
