// What we cost a big page, in counts from Chromium's trace. The benchmark has the times, and the other engines.
import { rows } from '../../pages/heavy.js';
import { collapsingRow, SCROLLERS, THEME } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';
import { selectorsTriedDuring } from '../../support/work.js';
import { MOST_RESTYLED, openHeavy, SIZES } from './cost.js';

test.describe.configure({ mode: 'parallel' });

const BAR = collapsingRow().replace(
  '<button',
  '<span id="count" style="display: inline-block; width: 40px">0</span>$&',
);
const FAB = '<button id="fab" data-layout-behavior="fab" data-anchor="bar" data-anchor-gravity="bottom end">+</button>';
const BOTTOM_BAR =
  '<nav id="nav" data-layout-behavior="hide-on-scroll"><a id="link">Mail <b id="unread">1</b></a></nav>';
const sheetOf = (inside, attributes = '', behavior = 'bottom-sheet') =>
  `<div id="sheet" data-layout-behavior="${behavior}" ${attributes}><section id="panel">${inside}</section></div>`;
const MODAL = `<dialog id="modal" data-layout-behavior="bottom-sheet" data-skip-collapsed>
  <section style="height: 300px"><button>OK</button></section></dialog>`;

const LOADING_STYLES = ['style', 'scrolling']
  .map((name) => `<link rel="stylesheet" href="/packages/loading/dist/${name}.css">`)
  .join('');

for (const [where, parent, most] of [
  ['in the content', '#content', 25],
  ['outside any coordinator', 'body', 0],
]) {
  test(`at most ${most} of our selectors are tried on each element that a page makes ${where}`, async ({ driver }) => {
    await openHeavy(driver, { head: THEME + LOADING_STYLES, rows: BAR, floats: FAB });
    const COUNT = 1000;
    const add = ([parent, count]) =>
      $(parent).insertAdjacentHTML('beforeend', `<ul>${'<li class="row"></li>'.repeat(count)}</ul>`);
    const tried = await selectorsTriedDuring(driver, () => driver.evaluate(add, [parent, COUNT]));
    expect(tried.get('.row')).toBeGreaterThanOrEqual(COUNT);
    const ours = [...tried].filter(([selector, times]) => /data-|scrollwork/.test(selector) && times >= COUNT);
    const each = ours.reduce((sum, [, times]) => sum + Math.floor(times / COUNT), 0);
    expect(each, ours.join('\n')).toBeLessThanOrEqual(most);
  });
}

for (const size of SIZES) {
  test.describe(`with ${size} rows`, () => {
    test('the stylesheets alone cost nothing', async ({ driver }) => {
      const scene = await openHeavy(driver, { start: false, body: `<div id="content">${rows(size)}</div>` });
      await scene.isFree('a text', () => void $('.row b').replaceChildren('Changed'));
      await scene.isFree('a new row', () => void $('#content').append($('.row').cloneNode(true)));
      await scene.isFree('a class', () => void $('#content').classList.add('open'), 0);
      await scene.isFree("another library's state", () => void $('#content').setAttribute('data-state', 'open'), 0);
    });

    for (const scroller of Object.keys(SCROLLERS)) {
      const openPage = (driver, setup) =>
        openHeavy(driver, {
          scroller,
          rows: BAR,
          content: rows(size),
          floats: FAB + BOTTOM_BAR + sheetOf(rows(size), 'data-peek-height="80" data-hideable') + MODAL,
          ...setup,
        });

      test(`the app's own changes force no layout (${scroller})`, async ({ driver }) => {
        const scene = await openPage(driver, { start: false });
        expect((await scene.work(() => start())).restyled).toBeLessThanOrEqual(MOST_RESTYLED);
        await scene.scrollTo(100);
        await scene.isFree('a text in a row', () => void $('.row b').replaceChildren('Changed'));
        await scene.isFree('a new row', () => void $('#content').append($('.row').cloneNode(true)));
        await scene.isFree('a row less', () => void $('#content').lastChild.remove());
        await scene.isFree('a longer list', () => void $('#content').append($('.row').cloneNode(true)));
        await scene.isFree('a text in the sheet', () => void $('#panel b').replaceChildren('Changed'));
        await scene.isFree('a count in the bar', () => void $('#count').replaceChildren('7'));
        await scene.isFree('a count in the bottom bar', () => void $('#unread').replaceChildren('12'));
        await scene.isFree('a class on the body', () => void document.body.classList.add('unused'), 0);
        await scene.isFree('a class on the root', () => void $('#page').classList.add('unused'), 0);
        await scene.isFree('a class on the FAB', () => void $('#fab').classList.add('unused'), 0);
        await scene.isFree('its own data on the bar', () => void $('#bar').setAttribute('data-user', '7'), 0);
        await scene.isFree('a portal', () => void document.body.append(document.createElement('div')));
        expect(await scene.errors()).toEqual([]);
      });

      test(`what moves something of ours leaves the content alone (${scroller})`, async ({ driver }) => {
        const scene = await openPage(driver);
        await scene.isCheap('a taller bar', () => void $('#row').style.setProperty('height', '240px'));
        await scene.inputIsCheap('a shorter window', () => driver.setViewport(500, 644));
        await scene.inputIsCheap('a scroll down', () => driver.wheel(250, 400, 0, 600));
        expect(await scene.attribute('#nav', 'data-state')).toBe('hidden');
        await scene.isCheap('focus in the bar', () => $('#menu-button').focus());
        await scene.isCheap('expanding the bar', () => sw.appBar($('#bar')).setExpanded(true));
        await scene.isCheap('a snackbar', () => void sw.snackbar($('#page'), { text: 'Saved', duration: 9e4 }).show());
        await scene.isCheap('another', () => void sw.snackbar($('#page'), { text: 'Sent', duration: 9e4 }).show());
        await scene.isCheap('expanding the sheet', () => sw.sheet($('#sheet')).setState('expanded'));
        await scene.isCheap('hiding the sheet', () => sw.sheet($('#sheet')).setState('hidden'));
        await scene.isCheap('a shorter bar', () => void $('#row').style.setProperty('height', '200px'));
        await scene.isCheap('showing the sheet', () => sw.sheet($('#sheet')).setState('collapsed'));
        expect((await scene.rect('#panel')).top).toBe(644 - 80);
        expect(await scene.errors()).toEqual([]);
      });
    }

    test('a modal sheet costs little more than a dialog', async ({ driver }) => {
      const setup = { rows: BAR, content: rows(size), floats: FAB + MODAL };
      const plain = await openHeavy(driver, { ...setup, start: false });
      const opening = await plain.work(() => $('#modal').showModal());
      const closing = await plain.work(() => $('#modal').close());
      const scene = await openHeavy(driver, setup);
      await scene.isCheap('opening', () => void sw.sheet($('#modal')).open(), opening.restyled);
      await scene.isCheap('closing', () => sw.sheet($('#modal')).close(), closing.restyled);
    });

    for (const [name, inside, css] of [
      ['a tall panel', rows(size), ''],
      ['a list', `<div id="inner">${rows(size)}</div>`, '#panel, #inner { height: 100% } #inner { overflow: auto }'],
    ]) {
      test(`a sheet with ${name} is dragged without restyling it`, async ({ driver }) => {
        const scene = await openHeavy(driver, { css, floats: sheetOf(inside, 'data-peek-height="200"') });
        const state = () => scene.attribute('#sheet', 'data-state');
        await scene.inputIsCheap('a mouse', () => driver.drag({ x: 300, y: 512 }, { x: 300, y: 60 }), 2);
        expect(await state()).toBe('expanded');
        await scene.isCheap('a command', () => sw.sheet($('#sheet')).setState('collapsed'));
        const touch = { pointer: 'touch', steps: 4 };
        await scene.inputIsCheap('a finger', () => driver.drag({ x: 400, y: 600 }, { x: 400, y: 120 }, touch), 2);
        expect(await state()).toBe('expanded');
      });
    }

    test('a drawer closes and opens again without restyling what is in it', async ({ driver }) => {
      const scene = await openHeavy(driver, { floats: sheetOf(rows(size), 'data-initial-state="expanded"', 'drawer') });
      await scene.isCheap('closing', () => sw.sheet($('#sheet')).close());
      await scene.isCheap('opening', () => void sw.sheet($('#sheet')).open());
      expect((await scene.rect('#panel')).left).toBe(0);
    });

    test('a swipe and a pull leave the other rows alone', async ({ driver }) => {
      const content = rows(size, 'data-layout-behavior="swipe-dismiss"');
      const scene = await openHeavy(driver, { scroller: 'list', content, start: false });
      expect((await scene.work(() => start())).restyled).toBeLessThanOrEqual(MOST_RESTYLED);
      await scene.inputIsCheap('a swipe', () => driver.drag({ x: 200, y: 230 }, { x: 490, y: 230 }), 2);
      expect(await scene.attribute('.row', 'data-state')).toBe('dismissed');
      await scene.isCheap('undoing it', () => sw.swipeDismiss($('.row')).undo());
      await scene.isCheap('adding a refresh', () => void sw.pullToRefresh($('#page'), () => (window.pulled = true)));
      await scene.inputIsCheap('a pull', () => driver.drag({ x: 400, y: 230 }, { x: 400, y: 500 }));
      expect(await driver.evaluate(() => window.pulled)).toBe(true);
    });

    test('rows with actions cost nothing until one is used, and then only that one', async ({ driver }) => {
      const actions = '<div data-swipe-actions="start"><button>A</button></div>';
      const content = `<div data-layout-behavior="swipe-actions">${rows(1)}${actions}</div>`.repeat(size);
      const scene = await openHeavy(driver, { scroller: 'list', content, start: false });
      expect((await scene.work(() => start())).restyled).toBeLessThanOrEqual(MOST_RESTYLED);
      await scene.isFree('a text in a row', () => void $('.row b').replaceChildren('Changed'));
      await scene.isCheap('opening', () => sw.swipeActions($('#content > *')).open('start', { animate: false }));
      expect(await driver.evaluate(() => document.querySelectorAll('#content [data-state]').length)).toBe(1);
    });

    test('content that overlaps the bar passes under it without being restyled', async ({ driver }) => {
      const scene = await openHeavy(driver, { scroller: 'list', view: 'data-overlap-top="48"', content: rows(size) });
      await scene.isCheap('going under', () => scroller().scrollTo(0, 600));
      expect(await scene.attribute('#view', 'data-overlapping')).toBe(null);
      await scene.isCheap('coming out', () => scroller().scrollTo(0, 0));
    });

    test('to turn a pager costs little more than to move `inert` by hand', async ({ driver }) => {
      const body = `<div id="page" data-coordinator>
        <header data-layout-behavior="app-bar">${BAR}
          <div id="tabs" data-layout-behavior="tabs" data-pager="pager"><button>One</button><button>Two</button></div></header>
        <main data-layout-behavior="scrolling-view"><div id="pager" data-layout-behavior="pager">
          <section id="one">${rows(size)}</section><section id="two">${rows(size)}</section></div></main></div>`;
      const plain = await openHeavy(driver, { body, start: false });
      await plain.work(() => void $('#two').toggleAttribute('inert'));
      const byHand = await plain.work(() => void ['#one', '#two'].map((page) => $(page).toggleAttribute('inert')));
      const scene = await openHeavy(driver, { body });
      await scene.isFree('a new row', () => void $('#one').append($('.row').cloneNode(true)));
      await scene.isCheap('a scroll', () => $('#one').scrollTo(0, 500));
      await scene.isCheap('a tab', () => sw.tabs($('#tabs')).select(1), byHand.restyled);
      expect(await driver.evaluate(() => [$('#one').inert, $('#two').inert])).toEqual([true, false]);
    });
  });
}

// Its `legend + *` has Chromium restyle all of a parent when a child comes or goes anywhere but at the end.
for (const scroller of Object.keys(SCROLLERS)) {
  test(`with Bootstrap, what we add to the root leaves the content alone (${scroller})`, async ({ driver }) => {
    const head = `<link rel="stylesheet" href="/e2e/node_modules/bootstrap/dist/css/bootstrap.css">${THEME}`;
    const setup = { head, scroller, rows: BAR, content: rows(SIZES[0]), floats: FAB + BOTTOM_BAR, start: false };
    const scene = await openHeavy(driver, setup);
    expect((await scene.work(() => start())).restyled).toBeLessThanOrEqual(MOST_RESTYLED);
    await scene.isFree('a class on the body', () => void document.body.classList.add('unused'), 0);
    await scene.isCheap('a snackbar', () => void sw.snackbar($('#page'), { text: 'Saved', duration: 9e4 }).show());
  });
}
