import { openScene, QUICK_RETURN, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

/** The last two are too short to reach the top. */
const HEIGHTS = { a: 900, b: 900, c: 900, d: 200, é: 100 };
const LINKS = Object.keys(HEIGHTS)
  .map((id) => `<a id="to-${id}" href="#${encodeURIComponent(id)}">${id}</a>`)
  .join('');
const strip = (links = LINKS) =>
  `<div id="tabs" data-layout-behavior="tabs" data-follow-sections aria-label="Sections">${links}</div>`;
const SECTIONS = Object.entries(HEIGHTS)
  .map(([id, height]) => `<section id="${id}" style="height: ${height}px"><button>In ${id}</button></section>`)
  .join('');
const BANNER = '<div data-scroll-flags="scroll" style="height: 100px"></div>';

async function open(driver, setup, options) {
  const scene = await openScene(
    driver,
    { rows: BANNER + QUICK_RETURN + strip(), content: SECTIONS, ...setup },
    options,
  );
  const isCurrent = (id) => driver.waitFor((id) => $('#tabs [aria-current=location]')?.text === id, id);
  await driver.evaluate(() => {
    window.heard = [];
    addEventListener('scrollwork:tab', ({ detail }) => heard.push(detail.index));
  });
  return {
    ...scene,
    isCurrent,
    heard: () => driver.evaluate(() => heard.splice(0)),
    /** Waits until the section rests `gap` below the tabs, whose bottom is at `bottom`. */
    async lands(id, bottom, gap = 0) {
      const isThere = ([id, bottom, gap]) =>
        Math.abs(rect('#tabs').bottom - bottom) <= 1 && Math.abs(rect(`#${id}`).top - bottom - gap) <= 1;
      await driver.waitFor(isThere, [id, bottom, gap]);
      await scene.settled();
      await driver.waitFor(isThere, [id, bottom, gap]);
      await isCurrent(id);
    },
  };
}

for (const scroller of Object.keys(SCROLLERS)) {
  test(`sections land below whatever the bar shows, and the tabs follow the scroll (${scroller})`, async ({
    driver,
  }) => {
    const scene = await open(driver, { scroller });
    await scene.isCurrent('a');
    await driver.click('#to-c');
    await scene.lands('c', 48);
    await driver.click('#to-b');
    await scene.lands('b', 104);
    expect(await scene.heard()).toEqual([2, 1]);

    await driver.click('#to-d');
    await driver.waitFor(() => Math.abs(rect('#é').bottom - innerHeight) <= 1);
    await scene.settled();
    expect(await scene.heard()).toEqual([3]);

    const end = await scene.position();
    for (const [top, id] of [
      [0, 'a'],
      [1100, 'b'],
      [1990, 'c'],
      [end - 50, 'd'],
      [end, 'é'],
    ]) {
      await scene.scrollTo(top);
      await scene.isCurrent(id);
    }
    await driver.evaluate(() => sw.tabs($('#tabs')).select(0, { animate: false }));
    await scene.lands('a', 104);
    expect(await scene.errors()).toEqual([]);
  });
}

test('they are links in a navigation: Enter goes there, Tab carries on from there, and the address follows', async ({
  driver,
}) => {
  const scene = await open(driver, { css: '#b { scroll-margin-top: 20px }' });
  const entries = await driver.evaluate(() => $('#to-a').focus() ?? history.length);
  await driver.key('Tab');
  await driver.key('Enter');
  await scene.lands('b', 48, 20);
  await driver.key('Tab');
  expect(
    await driver.evaluate(() => [
      document.activeElement.textContent,
      location.hash,
      history.length,
      $('#tabs').getAttribute('role'),
      document.querySelectorAll('[role=tab], [aria-selected], [tabindex]').length,
      document.querySelectorAll('[aria-current]').length,
    ]),
  ).toEqual(['In b', '#b', entries, 'navigation', 0, 1]);
  if (driver.engine === 'chromium') expect(await driver.axe({ runOnly: ['wcag2a'] })).toEqual([]);
});

test('a page that opens at a section has its tab selected', async ({ driver }) => {
  const scene = await open(driver, {}, { hash: '#c' });
  await scene.isCurrent('c');
  await driver.waitFor(() => Math.abs(rect('#c').top - rect('#tabs').bottom) <= 1);
});

test('tabs can stick in the content, and a section that moves on the way is still met', async ({ driver }) => {
  const content = `<p>Intro</p><div data-layout-behavior="sticky">${strip()}</div>${SECTIONS}`;
  const scene = await open(driver, { rows: QUICK_RETURN, content, css: '* { overflow-anchor: none }' });
  await driver.evaluate(() => {
    $('#to-c').click();
    $('#a').style.height = '1200px';
  });
  await scene.lands('c', 48);
  await driver.click('#to-b');
  await scene.lands('b', 104);
});

test('a tab that is no link, or leads nowhere, says so', async ({ driver }) => {
  const scene = await open(driver, {
    rows: strip(`${LINKS}<a id="lost" href="#100%">x</a><button id="no">y</button>`),
  });
  await driver.click('#lost');
  await driver.waitFor(() => errors.length > 1);
  expect(await scene.errors()).toEqual([
    '<button#no> is a tab that follows a section. Make it a link, such as <a href="#prices">.',
    '<a#lost> links to "#100%". Give its section that id.',
  ]);
  await scene.isCurrent('a');
});

for (const [value, isOn, errors] of [
  [' TRUE ', true, 0],
  ['false', false, 0],
  ['follow-sections', true, 0],
  ['0', false, 1],
]) {
  test(`data-follow-sections="${value}" is wholly on, or wholly off`, { tag: '@once' }, async ({ driver }) => {
    const rows = strip().replace('data-follow-sections', `$&="${value}"`);
    const scene = await openScene(driver, { rows, content: SECTIONS });
    await scene.scrollTo(1100);
    await expect
      .poll(() => driver.evaluate(() => [sw.tabs($('#tabs')).selectedIndex, $('#tabs').role, errors.length]))
      .toEqual(isOn ? [1, 'navigation', errors] : [0, 'tablist', errors]);
  });
}

test('a section is still met when the content before it grows several times on the way', async ({ driver }) => {
  const scene = await open(driver);
  await driver.evaluate(() => {
    const steps = [300, 900, 1500];
    addEventListener('scroll', () => {
      if (scrollY > steps[0]) $('#a').style.height = `${$('#a').offsetHeight + 300 + steps.shift() / 300}px`;
    });
    $('#to-c').click();
  });
  await driver.waitFor(() => $('#a').offsetHeight > 1800);
  await scene.lands('c', 48);
  expect(await scene.heard()).toEqual([2]);
});

test('a script that scrolls elsewhere during a visit is not fought', async ({ driver }) => {
  const scene = await open(driver);
  await driver.evaluate(() => {
    $('#to-c').click();
    scrollTo({ top: 1100, behavior: 'instant' });
  });
  await scene.isCurrent('b');
  expect(await scene.position()).toBeLessThan(1200);
});

for (const anchoring of ['auto', 'none']) {
  test(`a section is reached although those above it grow on the way and after (anchoring: ${anchoring})`, async ({
    driver,
  }) => {
    const scene = await open(driver, { css: `html { overflow-anchor: ${anchoring} }` });
    // This stands in for pictures that load, at moments that do not depend on the network.
    await driver.evaluate(() => {
      window.grow = (id) => $(id).style.setProperty('height', `${$(id).offsetHeight + 300}px`);
      const due = [950, 1500, 1900];
      addEventListener('scroll', () => scrollY > due[0] && due.shift() && grow('#a'));
    });
    await driver.click('#to-c');
    await driver.waitFor(() => $('#a').offsetHeight === 1800);
    await scene.lands('c', 48);
    await driver.evaluate(() => grow('#b'));
    await scene.lands('c', 48);
  });
}
