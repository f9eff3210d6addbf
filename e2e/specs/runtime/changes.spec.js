// Measuring is skipped where a cheap check finds no change. These are the changes that such a check could miss.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { openScene, SCROLLERS } from '../../pages/scene.js';
import { openSheet, rows } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

const NO_BARS = '* { scrollbar-width: none }';
const restyle = (scene) => scene.change(() => void document.body.classList.toggle('other'));

for (const scroller of Object.keys(SCROLLERS)) {
  test(`a class on an ancestor moves what our placement overrides (${scroller})`, async ({ driver }) => {
    const scene = await openScene(driver, {
      scroller,
      view: 'data-overlap-top="20"',
      floats: `<x-fab id="fab" data-layout-behavior="fab"></x-fab>
        <b id="note" data-dodge-inset-edges="top" style="width: 10px; height: 10px"></b>`,
      css: `${NO_BARS} #note { top: 300px } .other x-fab { margin-bottom: 80px } .other #note { top: 400px }`,
    });
    const places = async () => [(await scene.rect('#fab')).bottom, (await scene.rect('#note')).top];
    await restyle(scene);
    expect(await places()).toEqual([620, 400]);
    await restyle(scene);
    expect(await places()).toEqual([684, 300]);
    expect(await scene.errors()).toEqual([]);
  });
}

for (const scroller of Object.keys(SCROLLERS)) {
  test(`a float that changes is measured alone, unless more has changed with it (${scroller})`, async ({ driver }) => {
    const scene = await openScene(driver, {
      scroller,
      css: `${NO_BARS} #banner { order: -1; height: 10px } #chip > div { width: 40px; height: 20px }`,
      floats: `<p id="banner" style="margin: 0"></p><div id="chip" data-gravity="bottom end"><div></div></div>
        <i id="dot" data-anchor="bar" data-anchor-gravity="bottom" style="width: 10px; height: 10px"></i>
        <dialog id="modal" data-layout-behavior="bottom-sheet"><section style="height: 300px">A</section></dialog>`,
    });
    await driver.evaluate(() => {
      window.unplaced = new Set();
      const note = (records) => records.map(({ target }) => unplaced.add(target.id));
      new MutationObserver(note).observe($('#page'), { subtree: true, attributeFilter: ['data-scrollwork-measuring'] });
    });
    const unplacedBy = async (change) => {
      await driver.evaluate(() => unplaced.clear());
      await scene.change(change);
      return driver.evaluate(() => [...unplaced].filter(Boolean));
    };
    const places = async () => [(await scene.rect('#chip')).top, (await scene.rect('#dot')).top];

    expect(await unplacedBy(() => void $('#chip > div').style.setProperty('height', '50px'))).toEqual(['chip']);
    expect(await places()).toEqual([650, 205]);
    expect(await unplacedBy(() => void sw.sheet($('#modal')).open())).toEqual(['modal']);
    expect((await scene.rect('#modal > section')).top).toBe(400);
    expect(await unplacedBy(() => sw.sheet($('#modal')).close())).toEqual(['modal']);

    await scene.change(() => {
      $('#chip > div').style.height = '70px';
      $('#row').style.height = '240px';
    });
    expect(await places()).toEqual([630, 245]);
    await scene.change(() => {
      $('#banner').append(Object.assign(document.createElement('b'), { textContent: 'A' }));
      document.styleSheets[1].insertRule('p#banner { height: 30px }');
      sw.sheet($('#modal')).open();
    });
    expect(await places()).toEqual([630, 265]);
    expect(await scene.errors()).toEqual([]);
  });
}

test('a class on an ancestor can make another element the scroller, and back', async ({ driver }) => {
  const scene = await openScene(driver, { css: '.other #page { height: 100vh; overflow: auto }' });
  for (const scrolls of ['#page', 'html']) {
    await restyle(scene);
    await scene.change((scrolls) => $(scrolls).scrollTo(0, 100), scrolls);
    expect([await scene.attribute('#bar', 'data-state'), (await scene.rect('#bar')).bottom]).toEqual([
      'intermediate',
      100,
    ]);
    await scene.change((scrolls) => $(scrolls).scrollTo(0, 0), scrolls);
  }
});

test('a float that fits its words follows them, longer and shorter', async ({ driver }) => {
  const floats = '<div id="chip" data-gravity="bottom end"><div id="words">Some words</div></div>';
  const scene = await openScene(driver, { floats, css: `${NO_BARS} .other #words { padding-inline: 30px }` });
  const width = async () => {
    const { width, right } = await scene.rect('#chip');
    expect(right).toBeCloseTo(500, 0);
    return width;
  };
  const first = await width();
  await scene.change(() => void $('#words').replaceChildren('Some'));
  const shorter = await width();
  await restyle(scene);
  expect(shorter).toBeLessThan(first - 20);
  expect(await width()).toBeCloseTo(shorter + 60, 0);
});

/** The only font that is sure to be here: Playwright's icons. */
function readIconFont() {
  const playwright = createRequire(import.meta.url).resolve('@playwright/test');
  const core = createRequire(createRequire(playwright).resolve('playwright')).resolve('playwright-core');
  const folder = core.replace(/index\.js$/, 'lib/vite/traceViewer/');
  return readFileSync(folder + readdirSync(folder).find((name) => name.endsWith('.ttf')));
}

test('a float follows a font that comes late, where no loadingdone fires (simulated)', async ({ driver }) => {
  let deliver;
  const asked = new Promise((resolve) => (deliver = resolve));
  const url = driver.serve('/late.ttf', (_request, response) => deliver(response));
  const scene = await openScene(driver, {
    head: `<script>document.fonts.addEventListener('loadingdone', (event) => event.stopImmediatePropagation())</script>`,
    floats: '<div id="chip" data-gravity="bottom end">&#xea60;&#xea60;</div>',
    css: `${NO_BARS} @font-face { font-family: Late; src: url(${url}); font-display: swap; size-adjust: 300% }
      #chip { font: 20px/80px sans-serif; white-space: nowrap } .other #chip { font-family: Late, sans-serif }`,
  });
  await restyle(scene);
  expect((await scene.rect('#chip')).width).toBeLessThan(100);
  (await asked).end(readIconFont());
  await driver.waitFor(() => Math.round(rect('#chip').width) === 120 && Math.round(rect('#chip').right) === 500);
});

test("the collapsed title follows the heading's colour and words", async ({ driver }) => {
  const scene = await openScene(driver, { css: '.other { color: rgb(1, 2, 3) }' });
  await restyle(scene);
  expect(await driver.evaluate(() => getComputedStyle($('#row'), '::after').color)).toBe('rgb(1, 2, 3)');
  await scene.change(() => void Object.assign($('#title').firstChild, { data: 'Tilte' }));
  expect(await scene.attribute('#row', 'data-scrollwork-title')).toBe('Tilte');
});

test('a sheet whose content grew while it was hidden opens at the new size', async ({ driver }) => {
  const scene = await openSheet(driver, { attributes: 'data-hideable data-initial-state="hidden"', inside: rows(4) });
  await scene.change((more) => void $('#panel').insertAdjacentHTML('beforeend', more), rows(4));
  await driver.setViewport(500, 600);
  await scene.change(() => sheet.setState('expanded'));
  expect(await scene.at()).toEqual(['expanded', 200]);
});

test('a mouse that drags a sheet over text selects none of it', async ({ driver }) => {
  const scene = await openSheet(driver, { attributes: 'data-peek-height="200"' });
  await driver.mouse.down(400, 620);
  await driver.mouse.move(400, 590);
  await driver.waitFor(() => sheet.state === 'dragging');
  for (const y of [500, 400, 300, 200]) await driver.mouse.move(y - 190, y);
  await scene.settled();
  expect(await driver.evaluate(() => String(getSelection()))).toBe('');
});

test('a collapsed bar stays collapsed in every frame while a pager turns', async ({ driver }) => {
  const body = `<div id="page" data-coordinator>
    <header id="bar" data-layout-behavior="app-bar">
      <div data-scroll-flags="scroll exitUntilCollapsed" style="height: 200px; min-height: 56px"></div></header>
    <main data-layout-behavior="scrolling-view"><div id="pager" data-layout-behavior="pager">
      <section id="one">${rows(60)}</section><section>${rows(60)}</section></div></main></div>`;
  const scene = await openScene(driver, { body });
  await scene.change(() => $('#one').scrollTo(0, 600));
  const bottoms = await driver.evaluate(async () => {
    const seen = new Set();
    let turning = true;
    sw.pager($('#pager')).select(1);
    page.settled().then(() => (turning = false));
    while (turning) {
      // After each frame, which is when the page shows what that frame painted.
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      seen.add(Math.round(rect('#bar').bottom));
    }
    return [...seen];
  });
  expect([bottoms, await driver.evaluate(() => $('#one').inert)]).toEqual([[56], true]);
});

for (const scroller of Object.keys(SCROLLERS)) {
  test(`a bottom bar that is measured while it is away comes back (${scroller})`, async ({ driver }) => {
    const floats = '<nav id="nav" data-layout-behavior="hide-on-scroll" style="height: 64px"></nav>';
    const scene = await openScene(driver, { scroller, floats });
    await scene.scrollTo(600);
    expect(await scene.attribute('#nav', 'data-state')).toBe('hidden');
    await driver.setViewport(560, 700);
    await scene.settled();
    await scene.scrollTo(0);
    expect([(await scene.rect('#bar')).top, (await scene.rect('#nav')).top]).toEqual([0, 636]);
  });
}

for (const [when, position] of [
  ['at rest', 0],
  ['while it is shrunk', 600],
]) {
  test(`an extended FAB fits a label that changes ${when}`, async ({ driver }) => {
    const floats =
      '<button id="fab" data-layout-behavior="fab" data-fab-size="extended"><i>+</i><span>New</span></button>';
    const css = `${NO_BARS} #fab { border: 0 } .other [data-fab-size] { font-size: 30px }`;
    const scene = await openScene(driver, { css, floats });
    const scrollTo = async (top) => {
      await scene.scrollTo(top);
      await driver.waitFor(
        () =>
          !$('#fab')
            .getAnimations()
            .some((each) => each.transitionProperty),
      );
      await scene.settled();
    };
    // It has a transition only once it has shrunk.
    await scrollTo(600);
    for (const change of [
      () => void $('#fab span').replaceChildren('Write a new message'),
      () => void document.body.classList.add('other'),
      () => void Object.assign($('#fab span').firstChild, { data: 'Write' }),
    ]) {
      await scrollTo(0);
      await scrollTo(position);
      await scene.change(change);
      await scrollTo(0);
      const margins = () => [rect('#fab').right - rect('#fab span').right, 500 - rect('#fab').right].map(Math.round);
      expect(await driver.evaluate(margins)).toEqual([20, 16]);
    }
  });
}
