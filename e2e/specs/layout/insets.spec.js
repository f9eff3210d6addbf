// What covers the content: the room at its end, and where links and the focus land.
import { collapsingRow, items, QUICK_RETURN, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';
import { BOTTOM_BAR, openPage } from '../guest/page.js';

const STAYS = '<div style="height: 56px"></div>';
const PLAYER =
  '<footer id="player" data-gravity="bottom fill-horizontal" data-inset-edge="bottom" style="height: 64px"><button id="play">Play</button></footer>';
const SHEET = `<div id="sheet" data-layout-behavior="bottom-sheet" data-peek-height="120" data-hideable>
  <section style="height: 400px"><button id="place">Place</button></section></div>`;
const FAB = '<button id="fab" data-layout-behavior="fab">+</button>';
const IN_ANCESTOR = {
  css: 'html { overflow: hidden } body { height: 100vh; overflow: auto }',
  head: '<script>addEventListener("load", () => { window.scroller = () => document.body })</script>',
};
const EVERY_SCROLLER = {
  ...Object.fromEntries(Object.keys(SCROLLERS).map((scroller) => [scroller, { scroller }])),
  ancestor: IN_ANCESTOR,
};

/** How far above the window's bottom the last row ends, once the page is scrolled as far as it goes. */
async function roomAtEnd(scene, last = '#content > :last-child') {
  await scene.scrollTo(1e6);
  return 700 - (await scene.edge('bottom', last))[0];
}

test.describe('the room at the end', () => {
  for (const [name, setup] of Object.entries(EVERY_SCROLLER)) {
    test(`clears a bar, a resting sheet, and a FAB that asks for it (${name})`, async ({ driver }) => {
      const scene = await openPage(driver, { ...setup, floats: PLAYER + SHEET + FAB });
      expect(await roomAtEnd(scene)).toBe(120);
      await scene.change(() => sw.sheet($('#sheet')).setState('expanded'));
      expect(await roomAtEnd(scene)).toBe(400);
      await scene.change(() => sw.sheet($('#sheet')).setState('hidden'));
      expect(await roomAtEnd(scene)).toBe(64);
      await scene.change(() => sw.configure($('#fab'), { reserveSpace: true }));
      expect(await roomAtEnd(scene)).toBe(64 + 88);
      await scene.change(() => {
        for (const float of ['#fab', '#player']) sw.configure($(float), { reserveSpace: false });
      });
      expect([await roomAtEnd(scene), await scene.errors()]).toEqual([0, []]);
    });

    test(`adds only what the page's own padding lacks (${name})`, async ({ driver }) => {
      const css = `${setup.css ?? ''} .some #content { padding-bottom: 40px } .more #list { box-sizing: border-box; padding-bottom: 100px }`;
      const scene = await openPage(driver, { ...setup, css, floats: PLAYER });
      const rooms = [];
      for (const padding of ['some', 'more', '']) {
        await scene.change((padding) => document.documentElement.setAttribute('class', padding), padding);
        rooms.push(await roomAtEnd(scene));
      }
      expect(rooms).toEqual([64, 100, 64]);
    });
  }

  test('makes a list that just fits scroll, and leaves a shorter one still', async ({ driver }) => {
    const scene = await openPage(driver, { rows: STAYS, content: items(12), floats: BOTTOM_BAR });
    expect(await roomAtEnd(scene)).toBe(64);
    await scene.change(() => $('#item-11').remove());
    expect(await driver.evaluate(() => scroller().scrollHeight)).toBe(700);
    // A long list sends the bar away.
    await scene.change((more) => $('#content').insertAdjacentHTML('beforeend', more), items(40));
    expect(await roomAtEnd(scene)).toBe(0);
    await scene.change(() => sw.configure($('#nav'), { held: true }));
    await scene.scrollTo(0);
    expect(await roomAtEnd(scene)).toBe(64);
  });

  test('is not needed for a snackbar, or for a bar that has left with the app bar by then', async ({ driver }) => {
    const scene = await openPage(driver, { floats: BOTTOM_BAR.replace('hide-on-scroll', 'hide-with-app-bar') });
    await scene.change(() => void sw.snackbar($('#page'), { text: 'Saved', duration: 9e5 }).show());
    expect(await roomAtEnd(scene)).toBe(0);
    await scene.change(() => sw.configure($('#row'), { scrollFlags: 'noScroll' }));
    expect(await roomAtEnd(scene)).toBe(64);
  });

  test('is on every page of a pager', async ({ driver }) => {
    const body = `<div id="page" data-coordinator><header id="bar" data-layout-behavior="app-bar">${QUICK_RETURN}</header>
      <main data-layout-behavior="scrolling-view"><div id="pages" data-layout-behavior="pager">
        <section id="list"><div id="content">${items(60)}</div></section>
        <section id="other" style="padding-bottom: 30px"><div id="tall" style="height: 2000px"></div></section>
      </div></main>${PLAYER}</div>`;
    const scene = await openPage(driver, { scroller: 'list', body });
    expect(await roomAtEnd(scene)).toBe(64);
    await scene.change(() => {
      sw.pager($('#pages')).select(1, { animate: false });
      window.scroller = () => $('#other');
    });
    expect(await roomAtEnd(scene, '#tall')).toBe(64);
  });

  for (const [name, setup, last] of [
    ['content that is a row of columns', { css: '#view { display: flex }' }],
    ['content that overlaps the bar', { rows: collapsingRow(), view: 'data-overlap-top="48"' }],
    ["a footer of the page's", { floats: `<div id="legal" style="height: 40px"></div>${PLAYER}` }, '#legal'],
    [
      'rows that hang out of a box, as in a virtual list',
      { scroller: 'list', css: '#list { position: relative } #content { position: absolute; top: 0; height: 100% }' },
    ],
  ]) {
    test(`comes after ${name}`, async ({ driver }) => {
      expect(await roomAtEnd(await openPage(driver, { floats: PLAYER, ...setup }), last)).toBe(64);
    });
  }
});

const days = ['a', 'b', 'c', 'd', 'e']
  .map((day, index) => {
    const heading = `<h2 id="${day}-heading" data-layout-behavior="sticky" style="margin: 0; height: ${index ? 40 : 64}px"></h2>`;
    return `<section id="${day}">${heading}${items(20).replaceAll('item-', `${day}-`)}</section>`;
  })
  .join('');

/** Runs in the page: how far the target is below the bar, or below the stuck `heading`. */
const gapAbove = ([target, heading = '#bar']) => Math.round(rect(target).top - Math.max(0, rect(heading).bottom)) + 0;

/** Runs in the page: whether the focused link can be seen from its top to its bottom. */
function isFocusClear() {
  const link = document.activeElement;
  const { left, top, bottom } = link.getBoundingClientRect();
  return [top + 1, bottom - 1].every((y) => document.elementFromPoint(left + 5, y) === link);
}

test.describe('landing', () => {
  for (const scroller of Object.keys(SCROLLERS)) {
    test(`a link ends right below the bar and its own heading, whichever way it goes (${scroller})`, async ({
      driver,
    }) => {
      const floats = '<a id="link" data-gravity="bottom">Go</a>';
      const scene = await openPage(driver, { scroller, content: days, floats });
      for (const landing of [['#b-5', '#b-heading'], ['#d-5', '#d-heading'], ['#a-9', '#a-heading'], ['#c'], ['#b']]) {
        await scene.change((hash) => $('#link').setAttribute('href', hash), landing[0]);
        await driver.click('#link');
        await expect.poll(() => driver.evaluate(gapAbove, landing), landing[0]).toBe(0);
        await scene.settled();
        expect(await driver.evaluate(gapAbove, landing), landing[0]).toBe(0);
      }
    });

    test(`so does scrollIntoView, from the top and on the way back (${scroller})`, async ({ driver }) => {
      const scene = await openPage(driver, { scroller, content: days });
      for (const landing of [['#d'], ['#c'], ['#a-9', '#a-heading']]) {
        await scene.change((target) => $(target).scrollIntoView(), landing[0]);
        expect(await driver.evaluate(gapAbove, landing), landing[0]).toBe(0);
      }
    });

    test(`Tab keeps clear of a resting sheet, and Shift+Tab of a heading (${scroller})`, async ({ driver }) => {
      const scene = await openPage(driver, { scroller, content: days, floats: SHEET });
      for (const [from, key, step] of [
        [7, 'Tab', 1],
        [18, 'Shift+Tab', -1],
      ]) {
        if (step < 0) await scene.scrollTo(850);
        await scene.change((from) => $(`#a-${from} a`).focus(), from);
        for (let row = from + step; row !== from + 5 * step; row += step) {
          await driver.key(key);
          await driver.waitFor((id) => document.activeElement.parentElement.id === id, `a-${row}`);
          await scene.settled();
          await expect.poll(() => driver.evaluate(isFocusClear), `row ${row}`).toBe(true);
        }
      }
    });

    test(`the focus in a float scrolls nothing (${scroller})`, async ({ driver }) => {
      const css = 'html, #page, #list { scroll-padding: 80px }';
      const scene = await openPage(driver, { scroller, css, floats: PLAYER + SHEET + FAB });
      await scene.scrollTo(1000);
      for (const id of ['#play', '#fab', '#place']) {
        await scene.change((id) => $(id).focus(), id);
        expect(await scene.position(), id).toBe(1000);
      }
    });
  }

  test('a page that is opened at a hash shows its target below the heading', async ({ driver }) => {
    await openPage(driver, { content: days }, { hash: '#c-5' });
    await expect.poll(() => driver.evaluate(gapAbove, ['#c-5', '#c-heading'])).toBeGreaterThanOrEqual(0);
    expect(await driver.evaluate(gapAbove, ['#c-5', '#c-heading'])).toBeLessThanOrEqual(24);
  });

  test('a sticky sidebar covers nothing, and overlapping content leaves no gap', async ({ driver }) => {
    const scene = await openPage(driver, {
      rows: collapsingRow(),
      view: 'data-overlap-top="48"',
      css: '#view { display: flex; align-items: start }',
      before: '<nav data-layout-behavior="sticky" style="width: 100px; height: 200px"></nav>',
    });
    await scene.change(() => $('#item-20').scrollIntoView());
    expect(await driver.evaluate(gapAbove, ['#item-20'])).toBe(0);
  });
});
