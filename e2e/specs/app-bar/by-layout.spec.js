// What layout moves is exact in every engine, however busy the page is, and traps no fixed menu.
import { collapsingRow, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';
import { openPage } from '../guest/page.js';

const MENU = '<div id="menu" style="position: fixed; inset: 0 0 0 auto; width: 20px"></div>';
const withMenu = (row) => row.replace('</button>', `</button>${MENU}`);

/** Runs in the page: where things are straight after a scroll, before any script of ours can have run. */
function jump([top, selector]) {
  scroller().scrollTo(0, top);
  return [Math.round(rect(selector).top) + 0, rect('#menu').top, rect('#menu').height];
}

for (const [name, scroller, css, start = 0] of [
  ['the document', 'document', ''],
  ['the root', 'root', ''],
  ['the document, with a banner in the root', 'document', '#banner { height: 40px }', 40],
]) {
  test(`a quick-return bar needs no transform when ${name} scrolls`, async ({ driver }) => {
    const scene = await openPage(driver, { scroller, css, rows: withMenu(QUICK_RETURN) });
    await scene.change(() => $('#page').insertAdjacentHTML('afterbegin', '<div id="banner"></div>'));
    await scene.scrollTo(1000);
    const height = await driver.evaluate(() => scroller().scrollHeight);
    for (const [position, top] of [
      [980, -36],
      [500, 0],
      [530, -30],
      [2000, -56],
      [0, start],
    ]) {
      expect(await driver.evaluate(jump, [position, '#bar'])).toEqual([top, 0, 700]);
      await scene.settled();
      expect(await scene.edge('top', '#bar', '#content')).toEqual([top, start + 56 - position]);
    }
    expect(await driver.evaluate(() => scroller().scrollHeight)).toBe(height);
  });
}

test('nor does a pinned toolbar', async ({ driver }) => {
  await openPage(driver, { rows: withMenu(collapsingRow()) });
  for (const position of [60, 900]) expect(await driver.evaluate(jump, [position, '#toolbar'])).toEqual([0, 0, 700]);
});

test("a root whose ::before is the page's keeps it, and its bar still returns", async ({ driver }) => {
  const scene = await openPage(driver, { css: '#page::before { content: "Mine"; position: absolute }' });
  await scene.scrollTo(1000);
  await scene.scrollTo(980);
  expect(await scene.edge('bottom', '#bar')).toEqual([20]);
  expect(await driver.evaluate(() => getComputedStyle($('#page'), '::before').content)).toBe('"Mine"');
});
