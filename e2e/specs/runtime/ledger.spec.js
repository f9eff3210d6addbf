// What we write to the page's elements, when others write there too.
import { collapsingRow, items, markup, openScene } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const route = (id, height) => `<div id="${id}" data-coordinator>
  <header data-layout-behavior="app-bar"><div style="height: ${height}px"></div></header>
  <main data-layout-behavior="scrolling-view"><div style="height: 2000px"></div></main></div>`;

for (const [first, last, padding] of [
  ['page', 'other', '80px'],
  ['other', 'page', '56px'],
]) {
  test(`two coordinators share the document's style, when #${first} goes first`, async ({ driver }) => {
    const head = `<script>
      Object.defineProperty(navigator, 'maxTouchPoints', { value: 5 });
      document.documentElement.setAttribute('style', 'scroll-padding-top:10px!important');
    </script>`;
    await openScene(driver, { head, body: route('page', 56) + route('other', 80) });
    const seen = await driver.evaluate(
      async ([first, last]) => {
        const html = document.documentElement;
        const all = { page, other: sw.coordinate($('#other')) };
        for (const id of [first, last]) sw.pullToRefresh($(`#${id}`), () => {});
        await Promise.all([all.page.settled(), all.other.settled()]);
        all[first].destroy();
        $(`#${first}`).remove();
        await all[last].settled();
        const { overscrollBehaviorY, scrollPaddingTop } = getComputedStyle(html);
        all[last].destroy();
        return [overscrollBehaviorY, scrollPaddingTop, html.getAttribute('style')];
      },
      [first, last],
    );
    expect(seen).toEqual(['none', padding, 'scroll-padding-top:10px!important']);
  });
}

test("a hidden coordinator gives the document's scroll padding back until it shows again", async ({ driver }) => {
  const scene = await openScene(driver, { body: route('page', 56) });
  const paddingWhen = async (hidden) => {
    await scene.change((hidden) => void $('#page').toggleAttribute('hidden', hidden), hidden);
    return driver.evaluate(() => getComputedStyle(document.documentElement).scrollPaddingTop);
  };
  expect([await paddingWhen(true), await paddingWhen(false)]).toEqual(['auto', '56px']);
});

test('after a morph to what the server sent, all is as it was, and follows the scroll', async ({ driver }) => {
  const body = markup({
    rows: `${collapsingRow()}<div id="strip" data-layout-behavior="tabs"><button>Open</button><button id="done">Done</button></div>`,
    content: `<h2 id="day" data-layout-behavior="sticky" style="margin: 0">Today</h2>${items(60)}`,
    floats: `<nav id="nav" data-layout-behavior="hide-on-scroll" style="height: 64px"></nav>
      <button id="fab" data-layout-behavior="fab">+</button>`,
  });
  const head = '<script src="/e2e/node_modules/idiomorph/dist/idiomorph.js"></script>';
  const scene = await openScene(driver, { head, body });
  const look = async () => {
    // Sticky headings come to rest a little after the scroll.
    await driver.frames(4);
    return driver.evaluate(() => ({
      tops: ['#bar', '#toolbar', '#day', '#nav', '#fab', '#item-20'].map((id) => Math.round(rect(id).top)),
      title: getComputedStyle($('#row'), '::after').content,
      states: [$('#bar').dataset.state, $('#nav').dataset.state, $('#strip').role, $('#done').ariaSelected],
    }));
  };
  await scene.change(() => sw.tabs($('#strip')).select(1));
  const atTop = await look();
  await scene.scrollTo(500);
  const scrolled = await look();
  await scene.change((body) => void Idiomorph.morph($('#page'), body.trim()), body);
  expect(await look()).toEqual(scrolled);
  await scene.scrollTo(0);
  expect([await look(), await scene.errors()]).toEqual([atTop, []]);

  const isAsSent = (body) => {
    page.destroy();
    return $('#page').isEqualNode(new DOMParser().parseFromString(body, 'text/html').body.firstElementChild);
  };
  expect(await driver.evaluate(isAsSent, body)).toBe(true);
});

/** Gives the bar a page side that sets `title` and `color`. */
const PATCHING = `{ pageSides: { 'app-bar': (bar, page) =>
  void page.render((patches) => patches.set(bar, { title: 'ours' }, { color: 'red' })) } }`;
const written = () => [$('#bar').title, $('#bar').style.color];

test('a value that the page sets meanwhile stays, and one that it takes away is gone at the end', async ({
  driver,
}) => {
  const scene = await openScene(driver, { bar: 'title="theirs" style="color: blue"', options: PATCHING });
  await scene.change(() => {
    $('#bar').title = 'newer';
    $('#bar').setAttribute('style', 'opacity:.5');
  });
  expect(await driver.evaluate(written)).toEqual(['newer', 'red']);
  await driver.evaluate(() => page.destroy());
  expect([await scene.attribute('#bar', 'title'), await scene.attribute('#bar', 'style')]).toEqual([
    'newer',
    'opacity:.5',
  ]);
});

test('a script that wipes whatever we write does not freeze the page', { tag: '@once' }, async ({ driver }) => {
  const scene = await openScene(driver, { options: PATCHING });
  await scene.change(() => {
    new MutationObserver(() => $('#bar').removeAttribute('title')).observe($('#bar'), { attributes: true });
    $('#bar').removeAttribute('title');
  });
  expect(await driver.evaluate(written)).toEqual(['', 'red']);
});

test("the page's inline shorthand with a variable comes back whole", async ({ driver }) => {
  const typed = '--gap: 10px; scroll-padding: var(--gap)';
  const head = `<script>document.documentElement.setAttribute('style', '${typed}')</script>`;
  await openScene(driver, { head, body: route('page', 56) });
  const seen = await driver.evaluate(() => {
    const html = document.documentElement;
    const meanwhile = getComputedStyle(html).scrollPaddingTop;
    page.destroy();
    return [meanwhile, getComputedStyle(html).scrollPaddingTop, html.getAttribute('style')];
  });
  expect(seen).toEqual(['56px', '10px', typed]);
});
