import { expect, test } from '../../support/test.js';
import { openHelper, openPage } from './page.js';

const TALL = '<div style="height: 3000px">Tall</div>';
const SCREEN = `<main id="content" style="height: 100vh; overflow: auto">${TALL}</main>`;

test('state views fill the innermost area, between nested headers and footers', async ({ driver }) => {
  await openHelper(driver, SCREEN);
  const boxes = await driver.evaluate(() => {
    helper.showErrorView();
    helper.setDecorHeader(bar('a'), bar('b')).setDecorFooter(bar('z', 30));
    helper.addChildDecorAdapter(frame('padding: 10px')).addChildDecorHeader(bar('c')).addChildDecorFooter(bar('y', 20));
    const boxes = [a, b, c, part('error'), y, z].map(box);
    helper.showContentView();
    return [...boxes, box(content)];
  });
  expect(boxes).toEqual([
    [0, 0, 500, 40],
    [0, 40, 500, 40],
    [10, 90, 480, 40],
    [10, 130, 480, 510],
    [10, 640, 480, 20],
    [0, 670, 500, 30],
    [10, 130, 480, 510],
  ]);
});

test('a later decor replaces the earlier one and its children, in any state, and keeps the footer', async ({
  driver,
}) => {
  await openHelper(driver);
  const steps = await driver.evaluate(() => {
    const ids = () => [...document.querySelectorAll('#a, #b, #c, #z, .frame')].map((node) => node.id || 'frame').join();
    helper.showLoadingView();
    return [
      () => helper.setDecorHeader(bar('a')).addChildDecorHeader(bar('b')).setDecorFooter(bar('z')),
      () => helper.setDecorHeader(bar('c')),
      () => helper.setDecorAdapter(frame()),
      () => helper.setDecorAdapter(null).setDecorFooter(),
    ].map((step) => step() && [ids(), isShown(part('progress'))]);
  });
  expect(steps).toEqual([
    ['a,b,z', true],
    ['c,z', true],
    ['frame,z', true],
    ['', true],
  ]);
});

test('a frame is attached around the content and released when swapped out', async ({ driver }) => {
  await openHelper(driver);
  const log = await driver.evaluate(() => {
    const log = [];
    const logged = (name) => ({
      ...frame(),
      onAttach(view) {
        log.push(`${name} ${view.isConnected && view.contains(content)}`);
        return () => log.push(`${name} released`);
      },
    });
    helper.setDecorAdapter(logged('a')).addChildDecorHeader(bar('x')).setDecorAdapter(logged('b')).destroy();
    return log;
  });
  expect(log).toEqual(['a true', 'a released', 'b true', 'b released']);
});

test('setToolbar adds a working back button and actions, and keeps the focus when retitled', async ({ driver }) => {
  await openPage(driver);
  await driver.evaluate(() => {
    const actions = [{ label: 'Rename', onClick: () => setToolbar(content, 'Renamed', { back: true, actions }) }];
    setToolbar(content, 'Inbox', { back: true, actions });
    history.pushState(null, '', '#deeper');
  });
  await driver.click('[aria-label="Back"]');
  await driver.waitFor(() => location.hash === '');
  await driver.evaluate(() => $('h1 + button').focus());
  await driver.key('Enter');
  expect(await driver.evaluate(() => [$('h1'), document.activeElement].map((node) => node.textContent))).toEqual([
    'Renamed',
    'Rename',
  ]);
});

test('the outermost header and footer stay on screen while the document scrolls', async ({ driver }) => {
  await openHelper(driver, `<main id="content">${TALL}</main>`);
  await driver.evaluate(() => void helper.setDecorHeader(bar('a')).setDecorFooter(bar('z')));
  await driver.wheel(250, 300, 0, 400);
  await driver.waitFor(() => scrollY === 400);
  expect(await driver.evaluate(() => [box(a)[1], box(z)[1]])).toEqual([0, 660]);
});

const LAYOUTS = {
  'a flex column': `<div style="display: flex; flex-direction: column; height: 600px"><p>Top</p>
    <main id="content" style="flex: 1; overflow: auto">${TALL}</main><p id="next">Next</p></div>`,
  'a flex row': `<div style="display: flex; height: 500px"><p id="next" style="flex: 1">Next</p>
    <main id="content" style="width: 200px; padding: 10px; overflow: auto">${TALL}</main></div>`,
  'a grid area': `<div style="display: grid; grid-template: 'a a' 50px 'b c' 1fr / 100px 1fr; height: 600px">
    <main id="content" style="grid-area: c; overflow: auto">${TALL}</main><p id="next" style="grid-area: a">Next</p></div>`,
  'a centred column': `<main id="content" style="max-width: 300px; height: 400px; margin: 20px auto; padding: 16px; border: 2px solid"></main>
    <p id="next">Next</p>`,
  'a percentage height': `<div style="height: 600px"><main id="content" style="height: 75%; overflow: auto">${TALL}</main>
    <p id="next">Next</p></div>`,
  'an absolute position': `<main id="content" style="position: absolute; inset: 50px 20px 100px 80px; overflow: auto">${TALL}</main>
    <p id="next">Next</p>`,
};

for (const [name, markup] of Object.entries(LAYOUTS)) {
  test(`views and decor take the content's place in ${name}`, async ({ driver }) => {
    await openPage(driver, markup);
    const { before, bare, error, decorated } = await driver.evaluate(() => {
      const measure = (view) => [box(view), box(next)];
      const before = measure(content);
      const helper = new LoadingHelper(content);
      const bare = measure(content);
      helper.showErrorView();
      const error = measure(part('error'));
      helper.setDecorHeader(bar('a')).showContentView();
      return { before, bare, error, decorated: measure(content) };
    });
    const [[x, y, width, height], next] = before;
    expect({ bare, error }).toEqual({ bare: before, error: before });
    expect(decorated).toEqual([[x, y + 40, width, height - 40], next]);
  });
}

test('the wrapper follows viewport units and media queries', async ({ driver }) => {
  await openHelper(driver, `<style>@media (min-width: 700px) { main { margin-left: 200px } }</style>${SCREEN}`);
  await driver.evaluate(() => {
    helper.setDecorHeader(bar('a'));
    content.scrollTop = 300;
  });
  await driver.setViewport(800, 500);
  expect(await driver.evaluate(() => [box(content), content.scrollTop])).toEqual([[200, 40, 600, 460], 300]);
});
