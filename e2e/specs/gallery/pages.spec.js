// Driven by the list of demos, so a new page is covered without a line here.
import { readDemos } from '../../../apps/gallery/site/read-demos.mjs';
import { expect, openDemo, settled, test, textOf, waitForText } from './gallery.js';

const demos = readDemos();

const foreignRequests = () =>
  performance
    .getEntriesByType('resource')
    .map(({ name }) => name)
    .filter((url) => url.startsWith('http') && new URL(url).origin !== location.origin);

/** Content can also reach under the side widget without widening the document. */
const overflowsSideways = () =>
  [document.documentElement, ...document.querySelectorAll('[data-layout-behavior=scrolling-view]')].some(
    ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth,
  );

/** Axe's findings once the page is at rest, since text that is fading in has too little contrast. */
async function violations(driver) {
  await driver.waitFor(() => {
    const willEnd = ({ timeline, playState, effect }) =>
      timeline === document.timeline && playState === 'running' && effect.getComputedTiming().endTime < Infinity;
    return !document.querySelector('[aria-busy="true"]') && !document.getAnimations().some(willEnd);
  });
  return driver.axe({ iframes: false, resultTypes: ['violations'] });
}

for (const { name, url, markup } of demos) {
  test(`${name} starts cleanly`, async ({ driver, gallery }) => {
    await driver.goto(gallery.origin + url);
    await settled(driver);
    expect(await driver.evaluate(() => problems)).toEqual([]);
    const threads = await driver.evaluate(() => (window.coordinators ?? []).map(({ thread }) => thread));
    expect(threads).not.toContain('main');
    if (markup.includes('data-coordinator')) expect(await textOf(driver, '#thread')).toBe('worker');
    expect(await driver.evaluate(foreignRequests)).toEqual([]);
    expect(await driver.evaluate(overflowsSideways)).toBe(false);
    expect(await violations(driver)).toEqual([]);

    for (const id of await driver.evaluate(() =>
      [...document.querySelectorAll('dialog:not(dialog *)')].map(({ id }) => id),
    )) {
      await driver.click(`[aria-controls="${id}"]`);
      await driver.waitFor((id) => document.getElementById(id).dataset.state === 'expanded', id);
      expect(await violations(driver)).toEqual([]);
      if (markup.includes('data-dismissible="false"')) await driver.click(`#${id} [type="submit"]`);
      else await driver.key('Escape');
      await driver.waitFor((id) => !document.getElementById(id).open, id);
    }
  });
}

/** Runs in the page. Headings and controls that are cut off, or that reach out of their bar or the demo. */
function clipped() {
  const edge = document.body.getBoundingClientRect().right;
  const isClipped = (element) => {
    const box = element.getBoundingClientRect();
    const bar = element.closest('.toolbar')?.getBoundingClientRect() ?? box;
    return element.scrollWidth > element.clientWidth + 1 || box.height > bar.height || box.right > edge + 1;
  };
  return [...document.querySelectorAll('h1, h2, .toolbar > *, .tag, [role=slider]')]
    .filter((element) => element.checkVisibility() && !element.closest('[inert], [data-state=hidden]'))
    .filter(isClipped)
    .map(({ outerHTML }) => outerHTML);
}

/** Runs in the page. How many pixels of the window's height are below the start of the content. */
const roomForContent = () => innerHeight - document.querySelector('main').getBoundingClientRect().top;

for (const { name } of demos) {
  test(`${name} fits a window of 320 px, and a phone on its side`, async ({ driver, gallery }) => {
    await driver.setViewport(320, 568);
    await openDemo(driver, gallery, name);
    expect(await driver.evaluate(clipped)).toEqual([]);
    expect(await driver.evaluate(overflowsSideways)).toBe(false);
    await driver.setViewport(740, 340);
    await expect.poll(() => driver.evaluate(roomForContent)).toBeGreaterThanOrEqual(64);
  });
}

test('each listing is the markup that runs', async ({ driver, gallery }) => {
  await driver.goto(gallery.origin);
  const listings = await driver.evaluate(
    (urls) =>
      Promise.all(
        urls.map(async (url) => {
          const page = new DOMParser().parseFromString(await (await fetch(url)).text(), 'text/html');
          return page.querySelector('.listing:last-of-type code').textContent;
        }),
      ),
    demos.map(({ sourceUrl }) => sourceUrl),
  );
  expect(listings).toEqual(demos.map(({ markup }) => markup));
});

for (const [device, width, scheme, destination] of [
  ['phone', 450, 'dark', 'url'],
  ['desktop', 1280, 'light', 'sourceUrl'],
]) {
  test(`the index leads a ${device} to every demo`, async ({ driver, gallery }) => {
    await driver.setViewport(width, 700);
    await driver.goto(gallery.origin);
    const links = await driver.evaluate(() =>
      [...document.querySelectorAll('.group a')].filter((link) => link.offsetWidth > 0).map((link) => link.pathname),
    );
    expect(links.toSorted()).toEqual(demos.map((demo) => demo[destination]).toSorted());
    expect(await driver.evaluate(overflowsSideways)).toBe(false);
  });

  // Source pages share one template, so one with several listings stands for all.
  for (const path of ['/', demos.find(({ files }) => files).sourceUrl]) {
    test(`axe finds nothing at ${path} on a ${scheme} ${device}`, async ({ driver, gallery }) => {
      await driver.setViewport(width, 700);
      await driver.goto(gallery.origin + path);
      await driver.evaluate((scheme) => document.documentElement.style.setProperty('color-scheme', scheme), scheme);
      expect(await violations(driver)).toEqual([]);
    });
  }
}

test('a framed demo reports its thread, and its back arrow leaves the frame', async ({ driver, gallery }) => {
  await driver.setViewport(1280, 700);
  await driver.goto(`${gallery.origin}/source/quick-return`);
  await waitForText(driver, '#thread', 'worker');
  const arrow = await driver.evaluate(() => {
    const frame = document.querySelector('iframe');
    const outer = frame.getBoundingClientRect();
    const inner = frame.contentDocument.querySelector('a[href="/"]').getBoundingClientRect();
    // The driver cannot wait across a navigation, so this records where the link leads and stays.
    frame.contentWindow.addEventListener('click', (event) => {
      event.preventDefault();
      window.followedIn = event.target.target;
    });
    return { x: outer.x + inner.x + inner.width / 2, y: outer.y + inner.y + inner.height / 2 };
  });
  await driver.click(arrow);
  expect(await driver.waitFor(() => window.followedIn)).toBe('_top');
});
