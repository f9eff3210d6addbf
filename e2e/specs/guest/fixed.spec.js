// The page's fixed elements belong to the window, whatever of ours they are in.
import { collapsingRow, items, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';
import { FAB, openPage } from './page.js';

const OVERLAY = '<div id="overlay" hidden></div>';
const css = '#overlay { position: fixed; inset: 0; z-index: 1050 }';
const withOverlay = (row) => row.replace('</button>', `</button>${OVERLAY}`);
const OVERLAPPING = { rows: collapsingRow(), view: 'data-overlap-top="48"', content: items(60) + OVERLAY };
const overPager = (rows) => ({
  scroller: 'list',
  body: `<div id="page" data-coordinator><header id="bar" data-layout-behavior="app-bar">${rows}</header>
    <main id="view" data-layout-behavior="scrolling-view"><div data-layout-behavior="pager">
      <section id="list"><div id="content">${items(60)}</div></section><section></section></div></main>${FAB}</div>`,
});

/** Runs in the page: the overlay's top and bottom, and whether it is uppermost at the top, in the middle and over the FAB. */
function look() {
  const { top, bottom } = rect('#overlay');
  const points = [10, 180, 656].map((y) => document.elementFromPoint(440, y)?.id);
  return [Math.round(top) + 0, Math.round(bottom), points.every((id) => id === 'overlay')];
}
const COVERS = [0, 700, true];

for (const [name, setup, moved] of [
  ['overlapping content', OVERLAPPING, ['#bar', '#content']],
  ['an overlapping list', { ...OVERLAPPING, scroller: 'list' }, ['#bar', '#content']],
  ['a virtual list', { ...OVERLAPPING, scroller: 'list', view: 'data-virtual-list' }, ['#bar', '#content']],
  ['a bar over a pager', overPager(withOverlay(QUICK_RETURN)), ['#bar', '#content']],
  ['a toolbar over a pager', overPager(withOverlay(collapsingRow())), ['#bar', '#toolbar', '#content']],
  ['a bar in a root with a gap', { rows: withOverlay(QUICK_RETURN), css: '#page { gap: 4px }' }, ['#bar', '#content']],
  ['a padded toolbar', { rows: withOverlay(collapsingRow()), css: '#row { padding: 4px }' }, ['#bar', '#toolbar']],
  [
    'a bottom bar',
    { floats: `<nav id="nav" data-layout-behavior="hide-with-app-bar" style="height: 64px">${OVERLAY}</nav>${FAB}` },
    ['#nav'],
  ],
]) {
  test(`an overlay in ${name} covers the window, and all moves as before`, async ({ driver }) => {
    const scene = await openPage(driver, { floats: FAB, ...setup, css: css + (setup.css ?? '') });
    const journey = async (check) => {
      const places = [];
      for (const position of [36, 600, 580, 0]) {
        await scene.scrollTo(position);
        places.push(await scene.edge('top', ...moved));
        await check?.();
      }
      return places;
    };
    const usual = await journey();
    await scene.change(() => $('#overlay').removeAttribute('hidden'));
    expect(await journey(async () => expect(await driver.evaluate(look)).toEqual(COVERS))).toEqual(usual);
    // The compositor takes over again.
    await scene.change(() => $('#overlay').remove());
    await driver.waitFor(() => !$('[data-scrollwork-untrapped]'));
    await scene.scrollTo(36);
    expect([await scene.edge('top', ...moved), await scene.errors()]).toEqual([usual[0], []]);
  });
}

for (const [name, rows] of [
  ['collapsing', collapsingRow()],
  ['quick-return', QUICK_RETURN + collapsingRow().replace('id="row"', '').replace('exitUntilCollapsed', '')],
]) {
  test(`so does one in a ${name} bar that code has expanded in mid-list`, async ({ driver }) => {
    const scene = await openPage(driver, { rows: rows.replace('Menu</button>', `$&${OVERLAY}`), css, floats: FAB });
    await scene.scrollTo(900);
    await scene.change(() => sw.appBar($('#bar')).setExpanded(true, { animate: false }));
    const usual = await scene.edge('top', '#bar', '#toolbar', '#content');
    await scene.change(() => $('#overlay').removeAttribute('hidden'));
    await expect.poll(() => driver.evaluate(look)).toEqual(COVERS);
    expect(await scene.edge('top', '#bar', '#toolbar', '#content')).toEqual(usual);
  });
}

test('so does one in a sticky heading under a bar that returns', async ({ driver }) => {
  const content = `<h2 data-layout-behavior="sticky">Today${OVERLAY}</h2>${items(60)}`;
  const scene = await openPage(driver, { css, content });
  await scene.scrollTo(600);
  await scene.change(() => $('#overlay').removeAttribute('hidden'));
  await expect.poll(async () => (await driver.evaluate(look)).slice(0, 2)).toEqual([0, 700]);
});

test('it does so however it comes: added, by a class, by a checkbox, or in a shadow root', async ({ driver }) => {
  const scene = await openPage(driver, {
    ...OVERLAPPING,
    content: `${items(600)}<div id="slot"></div><input id="box" type="checkbox"><div id="checked"></div>`,
    css: '.open > div, #checked { position: fixed; inset: 0 } :not(:checked) + #checked { display: none }',
  });
  const fixed = '<div style="position: fixed; inset: 0"></div>';
  for (const show of [
    (fixed) => $('#slot').insertAdjacentHTML('beforeend', `<div>${fixed}</div>`),
    () => $('#slot').insertAdjacentHTML('beforeend', '<div><div></div></div>') ?? $('#slot div').classList.add('open'),
    (fixed) =>
      void Object.assign($('#slot').appendChild(document.createElement('div')).attachShadow({ mode: 'open' }), {
        innerHTML: fixed,
      }),
    () => void Object.assign($('#box'), { checked: true }),
  ]) {
    await scene.change(show, fixed);
    const shown = () => {
      const added = $('#slot > div');
      return ((added?.shadowRoot ?? added)?.firstElementChild ?? $('#checked')).getBoundingClientRect().height;
    };
    await expect.poll(() => driver.evaluate(shown)).toBe(700);
    await scene.change(() => $('#slot').replaceChildren());
    await driver.waitFor(() => $('#box').checked || !$('[data-scrollwork-untrapped]'));
  }
});
