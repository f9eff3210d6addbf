import { expect, test } from '../../support/test.js';
import { openHelper } from './page.js';

const SCROLLERS = { 'the document': 'min-height: 100vh', 'the content': 'height: 100vh; overflow: auto' };

async function openDecorated(driver, style) {
  await openHelper(
    driver,
    `<link rel="stylesheet" href="/packages/dom/dist/style.css">
     <link rel="stylesheet" href="/packages/loading/dist/scrolling.css">
     <main id="content" tabindex="0" style="${style}"><div id="tall" style="height: 3000px">Tall</div></main>`,
  );
  await driver.evaluate(async () => {
    const { coordinate } = await import('/packages/dom/dist/browser.js');
    const { scrollingDecor, searchHeader } = await import('/packages/loading/dist/scrolling.js');
    const remember = (root) => (window.page = coordinate(root));
    window.queries = [];
    window.decor = scrollingDecor(remember, { title: 'Inbox', back: true, actions: [{ label: 'Edit', onClick() {} }] });
    window.edges = () => [part('app-bar'), part('search')].map((view) => box(view)[1] + box(view)[3]);
    helper.setDecorAdapter(decor).addChildDecorHeader(searchHeader({ onSearch: (query) => queries.push(query) }));
    await page.ready;
    await page.settled();
  });
}

async function scrollDown(driver) {
  await driver.wheel(250, 500, 0, 600);
  await driver.waitFor(() => scrollY + content.scrollTop === 600);
  await driver.evaluate(() => page.settled());
}

for (const [scroller, style] of Object.entries(SCROLLERS)) {
  test(`the bar collapses and the search header stays under it when ${scroller} scrolls`, async ({ driver }) => {
    await openDecorated(driver, style);
    expect(await driver.evaluate(() => [page.thread, ...edges(), box(tall)[1]])).toEqual(['worker', 168, 228, 228]);
    await scrollDown(driver);
    expect(await driver.evaluate(() => [...edges(), box(tall)[1]])).toEqual([56, 116, 228 - 600]);
    await driver.click('[type=search]');
    await driver.type('ab');
    expect(await driver.evaluate(() => [queries, problems])).toEqual([['a', 'ab'], []]);
  });

  test(`state views show under the search header, and the position returns, when ${scroller} scrolls`, async ({
    driver,
  }) => {
    await openDecorated(driver, style);
    await scrollDown(driver);
    await driver.evaluate(() => helper.showErrorView('Offline') ?? page.settled());
    const [[, searchEnd], [, iconTop], [, buttonTop]] = await driver.evaluate(() => [
      edges(),
      box(part('icon')),
      box($('.scrollwork-loading-error button')),
    ]);
    expect(iconTop).toBeGreaterThan(searchEnd);
    expect(buttonTop).toBeLessThan(650);
    await driver.evaluate(() => helper.showContentView() ?? page.settled());
    expect(await driver.evaluate(() => [...edges(), box(tall)[1], problems])).toEqual([56, 116, 228 - 600, []]);
  });

  test(`swapping the decor releases its coordinator, and leaves the content where it is, when ${scroller} scrolls`, async ({
    driver,
  }) => {
    await openDecorated(driver, style);
    await scrollDown(driver);
    const left = await driver.evaluate(() => {
      const root = part('coordinator');
      setToolbar(content, 'Plain');
      const marks = (element) => element.getAttributeNames().filter((name) => name.startsWith('data-scrollwork'));
      return [[root, ...document.querySelectorAll('*')].flatMap(marks), document.getAnimations().length, box(tall)[1]];
    });
    expect(left).toEqual([[], 0, 228 - 600]);

    await driver.evaluate(() => helper.setDecorAdapter(decor) && page.ready.then(() => page.settled()));
    expect(await driver.evaluate(() => [box(part('app-bar'))[1], box(tall)[1]])).toEqual([56 - 168, 228 - 600]);
  });
}

test('axe finds nothing in the scrolling decor', async ({ driver }) => {
  await openDecorated(driver, SCROLLERS['the document']);
  expect(await driver.axe()).toEqual([]);
});
