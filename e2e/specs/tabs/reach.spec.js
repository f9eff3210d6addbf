// Every tab and page that is enabled can be reached by any input, and no other can.
import { focused, openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const strip = (id, tabs, attributes = '') =>
  `<div id="${id}" data-layout-behavior="tabs" ${attributes}>${tabs.map((tab, index) => `<button type="button" id="${id}-${index}" ${tab}>Tab ${index}</button>`).join('')}</div>`;
const pager = (id, pages, attributes = '') =>
  `<div id="${id}" data-layout-behavior="pager" ${attributes}>${pages.map((page, index) => `<section id="${id}-${index}">${page}</section>`).join('')}</div>`;
const LONG = '<div class="long" style="height: 2000px"></div>';

async function open(driver, { tabs, pages = tabs.map(() => ''), onStrip = 'data-pager="pages"', onPager, root = '' }) {
  const body = `<form id="page" data-coordinator onsubmit="return false" ${root}>
    <header id="bar" data-layout-behavior="app-bar">${QUICK_RETURN}${strip('tabs', tabs, onStrip)}</header>
    <main data-layout-behavior="scrolling-view">${pager('pages', pages, onPager)}</main></form>`;
  const scene = await openScene(driver, { body, css: 'section { scrollbar-width: none }' });
  await driver.evaluate(() => {
    window.heard = [];
    $('#tabs').addEventListener('scrollwork:tab', ({ detail }) => heard.push(detail.index));
  });
  /** Waits until that page is selected and in place. */
  const shows = async (id) => {
    await driver.waitFor((id) => !$(id).closest('[inert]') && Math.abs(rect(id).x) < 1, `#${id}`);
    await scene.settled();
  };
  return { ...scene, shows, heard: () => driver.evaluate(() => heard) };
}

const swipe = (driver, from, to, pointer = 'mouse') => driver.drag({ x: from, y: 400 }, { x: to, y: 400 }, { pointer });

for (const dir of ['ltr', 'rtl']) {
  test(`a drag, a swipe, the wheel and the keys pass over a disabled tab's page (${dir})`, async ({ driver }) => {
    const scene = await open(driver, { tabs: ['', 'disabled', '', 'aria-disabled="true"'], root: `dir="${dir}"` });
    const [ahead, behind] = dir === 'ltr' ? [430, 70] : [70, 430];
    await swipe(driver, ahead, behind);
    await scene.shows('pages-2');
    await swipe(driver, ahead, behind);
    await driver.click('#tabs-3');
    await scene.shows('pages-2');
    await swipe(driver, behind, ahead, driver.can.touchPan ? 'touch' : 'mouse');
    await scene.shows('pages-0');
    await driver.wheel(250, 400, dir === 'ltr' ? 500 : -500, 0);
    await scene.shows('pages-2');
    await driver.evaluate(() => $('#tabs-2').focus());
    await driver.key(dir === 'ltr' ? 'ArrowRight' : 'ArrowLeft');
    await scene.shows('pages-0');
    expect([await scene.heard(), await scene.errors()]).toEqual([[2, 0, 2, 0], []]);
  });
}

for (const frames of [0, 4]) {
  test(`select() wins over the browser's snap, ${frames} frames into it`, async ({ driver }) => {
    const scene = await open(driver, { tabs: ['', '', '', ''] });
    await driver.evaluate((frames) => {
      const cutIn = async () => {
        for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
        sw.tabs($('#tabs')).select(2, { animate: false });
      };
      $('#pages').addEventListener('scroll', cutIn, { once: true });
    }, frames);
    await driver.wheel(250, 400, 300, 0);
    await driver.waitFor(() => heard.includes(2));
    await driver.frames(30);
    await scene.shows('pages-2');
  });
}

test('a page follows its tab being disabled and enabled, and the app can still select it', async ({ driver }) => {
  const scene = await open(driver, { tabs: ['', '', ''], onPager: 'data-selected-index="2"' });
  const pagesInLine = () => driver.evaluate(() => Math.round($('#pages').scrollWidth / 500));
  await scene.change(() => void $('#tabs-1').toggleAttribute('disabled'));
  await expect.poll(pagesInLine).toBe(2);
  await scene.shows('pages-2');
  await scene.change(() => sw.tabs($('#tabs')).select(1));
  await scene.shows('pages-1');
  expect(await driver.evaluate(() => $('#tabs [tabindex="0"]').id)).toBe('tabs-0');
  await driver.click('#tabs-2');
  await expect.poll(pagesInLine).toBe(2);
  await scene.shows('pages-2');
  await scene.change(() => void $('#tabs-1').toggleAttribute('disabled'));
  await expect.poll(pagesInLine).toBe(3);
  await scene.shows('pages-2');
  expect([await scene.heard(), await scene.errors()]).toEqual([[1, 2], []]);
});

test('with swiping off, only the tabs turn the pager', async ({ driver }) => {
  const scene = await open(driver, { tabs: ['', '', ''], onPager: 'data-swipeable="false"' });
  await driver.evaluate(() => document.documentElement.style.setProperty('overscroll-behavior-x', 'none'));
  for (const pointer of ['mouse', 'touch']) await swipe(driver, 430, 70, pointer);
  await driver.wheel(250, 400, 500, 0);
  await scene.settled();
  expect(await driver.evaluate(() => $('#pages').scrollLeft)).toBe(0);
  await driver.click('#tabs-2');
  await scene.shows('pages-2');
  expect(await scene.heard()).toEqual([2]);
});

for (const dir of ['ltr', 'rtl']) {
  test(`a plain wheel or a mouse's drag scrolls tabs that overflow, and selects none (${dir})`, async ({ driver }) => {
    const onStrip = 'data-tab-mode="scrollable" style="--scrollwork-tab-min-width: 100px"';
    const scene = await open(driver, { tabs: Array(14).fill(''), pages: [LONG], onStrip, root: `dir="${dir}"` });
    const scrolled = () => driver.evaluate(() => Math.round(Math.abs($('#tabs').scrollLeft)));
    const [from, to] = dir === 'ltr' ? [400, 100] : [100, 400];
    await driver.drag({ x: from, y: 80 }, { x: to, y: 80 }, { hold: true });
    await expect.poll(scrolled).toBe(300);
    await driver.mouse.up();
    await scene.settled();
    await driver.wheel(250, 80, 0, 120);
    await expect.poll(scrolled).toBeGreaterThan(330);
    await scene.settled();
    expect([await scene.heard(), (await scene.rect('#bar')).bottom]).toEqual([[], 104]);
    await scene.change(() => sw.tabs($('#tabs')).select(1));
    await expect.poll(scrolled).toBe(0);
  });
}

for (const isLate of [false, true]) {
  test(`the lists of a pager inside a page collapse the bar (added later: ${isLate})`, async ({ driver }) => {
    const inner = strip('sub', ['', ''], 'data-pager="inner"') + pager('inner', [LONG, LONG]);
    const scene = await open(driver, { tabs: ['', ''], pages: [LONG, isLate ? '' : inner] });
    const tops = (list) =>
      driver.evaluate(
        (list) => [rect('#bar').bottom, rect('#sub').top, rect(`${list} .long`).top].map(Math.round),
        list,
      );
    // The inner tabs are in place before their page comes in.
    if (!isLate) expect(await tops('#inner-0')).toEqual([104, 104, 152]);
    await driver.click('#tabs-1');
    await scene.shows('pages-1');
    if (isLate) await scene.change((inner) => $('#pages-1').insertAdjacentHTML('beforeend', inner), inner);
    await expect.poll(() => tops('#inner-0')).toEqual([104, 104, 152]);
    await driver.click('#sub-1');
    await scene.shows('inner-1');
    await scene.change(() => $('#inner-1').scrollTo(0, 256));
    await expect.poll(() => tops('#inner-1')).toEqual([48, 48, -104]);
    expect(await tops('#inner-0')).toEqual([48, 48, 96]);
    await swipe(driver, 70, 430);
    await scene.shows('inner-0');
    expect([await scene.heard(), await scene.errors()]).toEqual([[1], []]);
  });
}

test('submitting shows a required field on another page, and a silent check does not', async ({ driver }) => {
  const field = `${LONG}<input id="who" required>${LONG}`;
  const inner = strip('sub', ['', ''], 'data-pager="inner"') + pager('inner', ['', field]);
  const pages = [inner, '<button id="save">Save</button>'];
  const scene = await open(driver, { tabs: ['', ''], pages, onPager: 'data-selected-index="1"' });
  expect(await scene.change(() => $('#page').checkValidity())).toBe(false);
  await driver.waitFor(() => $('#pages-0').inert && $('#inner-1').inert);
  expect(await scene.heard()).toEqual([]);

  await driver.click('#save');
  await scene.shows('inner-1');
  await driver.waitFor(
    () => $('#pages-1').inert && rect('#who').top >= rect('#sub').bottom && rect('#who').bottom <= 701,
  );
  expect([await focused(driver), await scene.heard()]).toEqual(['who', [0]]);
  await scene.change(() => sw.tabs($('#tabs')).select(1));
  await driver.waitFor(() => $('#pages-0').inert);
  expect(await scene.errors()).toEqual([]);
});

test('scrolling through its section does not select a disabled link', { tag: '@once' }, async ({ driver }) => {
  const rows = `<nav id="tabs" data-layout-behavior="tabs" data-follow-sections>
    <a href="#a">A</a><a href="#b" aria-disabled="true">B</a><a href="#c">C</a></nav>`;
  const content = ['a', 'b', 'c'].map((id) => `<section id="${id}">${LONG}</section>`).join('');
  const scene = await openScene(driver, { rows, content });
  await driver.evaluate(() => {
    window.heard = [];
    addEventListener('scrollwork:tab', ({ detail }) => heard.push(detail.index));
  });
  for (const top of [2500, 4500]) await scene.scrollTo(top);
  await expect.poll(() => driver.evaluate(() => heard)).toEqual([2]);
});
