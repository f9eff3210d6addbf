import { dragAcross, dragUpOrDown, expectAtRest } from '../../pages/gestures.js';
import { collapsingRow, openScene } from '../../pages/scene.js';
import { expect, NO_SNAP, test } from '../../support/test.js';

const Y = 450;

async function open(driver, dir = 'ltr') {
  const strip = `<div id="tabs" data-layout-behavior="tabs" data-pager="pager" aria-label="Days">
    <button>One</button><button>Two</button><button>Three</button></div>`;
  const pages = '<section><div style="height: 1200px">Page</div></section>'.repeat(3);
  const body = `<div id="page" data-coordinator dir="${dir}">
    <header id="bar" data-layout-behavior="app-bar">${collapsingRow()}${strip}</header>
    <main data-layout-behavior="scrolling-view"><div id="pager" data-layout-behavior="pager">${pages}</div></main></div>`;
  const scene = await openScene(driver, { body, css: '* { scrollbar-width: none }' });
  await driver.still();
  return scene;
}

/** The selected tab, and how many pixels the pager has turned. */
const look = () => [sw.tabs($('#tabs')).selectedIndex, Math.round(Math.abs($('#pager').scrollLeft))];

for (const dir of ['ltr', 'rtl']) {
  test(`a short drag falls back, and a long one or a fling turns one page (${dir})`, async ({ driver }) => {
    test.skip(!driver.can.touchSnap, NO_SNAP);
    const scene = await open(driver, dir);
    await dragAcross(driver, 430, 330, { y: Y, dir });
    await expectAtRest(driver, look).toEqual([0, 0]);
    await dragAcross(driver, 430, 230, { y: Y, dir, fling: true });
    await expectAtRest(driver, look).toEqual([1, 500]);
    await dragAcross(driver, 430, 80, { y: Y, dir });
    await expectAtRest(driver, look).toEqual([2, 1000]);
    expect(await scene.errors()).toEqual([]);
  });
}

test('a tap on a tab turns the pager, and the page that shows then moves the bar', async ({ driver }) => {
  const scene = await open(driver);
  const barBottom = () => Math.round(rect('#bar').bottom);
  await dragUpOrDown(driver, 600, 350, { fling: true });
  await expectAtRest(driver, barBottom).toBe(104);
  await driver.tap('#tabs :nth-child(2)');
  await expectAtRest(driver, look).toEqual([1, 500]);
  expect(await driver.evaluate(barBottom)).toBe(104);
  await dragUpOrDown(driver, 350, 600);
  await expectAtRest(driver, barBottom).toBe(248);
  expect(await scene.errors()).toEqual([]);
});
