// A search row that leaves beneath the collapsed row above it.
import { collapsingRow, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';
import { openPage } from '../guest/page.js';

const TOOLBAR = '<div id="row" style="height: 56px">Toolbar</div>';

/** The collapsing row is 200 high and collapses to 56. The search row and the tabs are 48 each. */
const open = (driver, { flags = 'enterAlways', above = collapsingRow(), ...setup } = {}) =>
  openPage(driver, {
    rows: `${above}
      <div id="search" data-scroll-flags="scroll underCollapsed ${flags}" style="height: 48px; background: #f00">
        <button id="go" style="position: relative; z-index: 50">Search</button>
      </div>
      <nav id="tabs" style="height: 48px">Tabs</nav>`,
    ...setup,
  });

async function expectBottoms(scene, steps, ...selectors) {
  for (const [position, ...bottoms] of steps) {
    await scene.scrollTo(position);
    expect(await scene.edge('bottom', ...selectors), `at ${position}`).toEqual(bottoms);
  }
  expect(await scene.errors()).toEqual([]);
}

for (const scroller of Object.keys(SCROLLERS)) {
  test(`it leaves after the title has collapsed, and returns alone (${scroller})`, async ({ driver }) => {
    const scene = await open(driver, { scroller });
    const steps = [
      [100, 100, 56, 196, 246],
      [164, 56, 56, 132, 182],
      [1000, 56, 56, 104, -654],
      [980, 56, 56, 124, -634],
      [700, 56, 56, 152, -354],
      [710, 56, 56, 142, -364],
      [0, 200, 56, 296, 346],
    ];
    await expectBottoms(scene, steps, '#row', '#toolbar', '#tabs', '#item-0');
  });

  test(`focus brings it back alone, without enterAlways (${scroller})`, async ({ driver }) => {
    const scene = await open(driver, { scroller, flags: '' });
    const steps = [
      [1000, 56, 104],
      [700, 56, 104],
    ];
    await expectBottoms(scene, steps, '#row', '#tabs');
    await driver.evaluate(() => $('#go').focus({ preventScroll: true }));
    await expect.poll(() => scene.edge('bottom', '#row', '#toolbar', '#search')).toEqual([56, 56, 104]);
  });
}

test('it goes beneath a row that never scrolls, which hides it', async ({ driver }) => {
  const scene = await open(driver, { above: TOOLBAR });
  await expectBottoms(scene, [[30, 56, 74]], '#row', '#search');
  const points = [40, 66].map((y) => ({ x: 300, y }));
  expect(await driver.colours(points)).toEqual(['204,221,238', '255,0,0']);
  expect(await driver.evaluate(() => document.elementFromPoint(20, 40).id)).toBe('row');
});

test('in a see-through bar it fades, since nothing can hide it', async ({ driver }) => {
  const scene = await open(driver, { above: TOOLBAR, css: '#bar { background: #fff8 }' });
  await scene.scrollTo(30);
  const styles = () => [getComputedStyle($('#search')).opacity, getComputedStyle($('#row')).backgroundColor];
  await expect.poll(() => driver.evaluate(styles)).toEqual(['0', 'rgba(0, 0, 0, 0)']);
});

test('with snap it goes to the nearer of its own two ends', async ({ driver }) => {
  const scene = await open(driver, { flags: 'enterAlways snap' });
  for (const [delta, bottom] of [
    [144 + 10, 104],
    [34, 56],
  ]) {
    await scene.wheel(delta);
    await expect.poll(() => scene.edge('bottom', '#row', '#search')).toEqual([56, bottom]);
    await scene.settled();
  }
});

test('layout alone keeps the collapsed row in place, before any script has heard of the scroll', async ({ driver }) => {
  const scene = await open(driver);
  const jump = (top) => {
    scrollTo(0, top);
    const bottoms = ['#row', '#toolbar', '#tabs'].map((each) => Math.round(rect(each).bottom));
    return [...bottoms, getComputedStyle($('#row')).translate];
  };
  expect(await driver.evaluate(jump, 1000)).toEqual([56, 56, 104, 'none']);
  await scene.settled();
  expect(await driver.evaluate(jump, 970)).toEqual([56, 56, 134, 'none']);
});

for (const scroller of ['document', 'list']) {
  test(`the collapsed row does not clip its toolbar's menu (${scroller})`, async ({ driver }) => {
    const scene = await open(driver, { scroller });
    await scene.scrollTo(1000);
    await scene.change(() => {
      const menu = '<div id="menu" style="position: absolute; top: 40px; right: 0; width: 100px; height: 200px"></div>';
      $('#toolbar').insertAdjacentHTML('beforeend', menu);
    });
    await driver.waitFor(() => document.elementFromPoint(430, 200).id === 'menu');
    await scene.settled();
    expect(await driver.evaluate(() => document.elementFromPoint(100, 80).id)).toBe('tabs');
    expect(await scene.edge('top', '#toolbar')).toEqual([0]);
  });
}
