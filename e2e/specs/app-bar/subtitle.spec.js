import { collapsingRow, openScene } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const LONG = 'Forty trails around the lake, with the distances and the weather for each of them';

const open = (driver, { text = 'Forty trails', row = '', ...setup } = {}) =>
  openScene(driver, {
    rows: collapsingRow(row).replace('</h1>', `</h1><p id="subtitle" data-collapse-mode="subtitle">${text}</p>`),
    ...setup,
  });

/** Runs in the page: the box of the one line that shows while the row is collapsed, and whether it does. */
function readLine(side) {
  const { width, height, visibility } = getComputedStyle($('#subtitle'), '::after');
  const own = rect('#subtitle');
  const left = own.left + (own.width - Number.parseFloat(width)) * side;
  const bottom = own.top + Number.parseFloat(height);
  return { left, right: left + Number.parseFloat(width), top: own.top, bottom, visibility };
}

for (const scroller of ['document', 'list']) {
  test(`a subtitle stays under its title all the way into the toolbar (${scroller})`, async ({ driver }) => {
    const scene = await open(driver, { scroller });
    expect(await scene.rect('#subtitle')).toMatchObject({ left: 16, bottom: 184 });
    for (const position of [0, 40, 80, 110]) {
      await scene.scrollTo(position);
      const [title, subtitle] = [await scene.rect('#title'), await scene.rect('#subtitle')];
      expect(Math.abs(subtitle.top - title.bottom), `at ${position}`).toBeLessThan(5);
      expect(subtitle.left).toBeCloseTo(title.left, 0);
      expect((await driver.evaluate(readLine, 0)).visibility).toBe('hidden');
    }
    await scene.scrollTo(600);
    // Lines of 28 and 18 px, in the middle of 56.
    const line = await driver.evaluate(readLine, 0);
    expect([line.left, line.top, line.bottom].map(Math.round)).toEqual([16, 33, 51]);
    expect(line.visibility).toBe('visible');
    expect(await scene.attribute('#row', 'data-scrollwork-title')).toBe('Title');
  });
}

for (const [direction, side] of [
  ['ltr', 0],
  ['rtl', 1],
]) {
  test(`a long one wraps while expanded, and ends before the toolbar's button (${direction})`, async ({ driver }) => {
    const scene = await open(driver, { text: LONG, root: `dir="${direction}"` });
    expect((await scene.rect('#subtitle')).height).toBeGreaterThan(30);
    await scene.scrollTo(600);
    const [line, button] = [await driver.evaluate(readLine, side), await scene.rect('#menu-button')];
    expect(side === 0 ? button.left - line.right : line.left - button.right).toBeCloseTo(8, 0);
    expect(line.bottom).toBeLessThan(56);
    const hit = ({ x, y, width, height }) => document.elementFromPoint(x + width / 2, y + height - 2).id;
    expect(await driver.evaluate(hit, button)).toBe('menu-button');
  });
}

test("it follows the title's gravity, and a change of its text", async ({ driver }) => {
  const scene = await open(driver, {
    row: 'data-expanded-title-gravity="center" data-collapsed-title-gravity="center"',
  });
  const [title, subtitle] = [await scene.rect('#title'), await scene.rect('#subtitle')];
  expect((title.top + subtitle.bottom) / 2).toBeCloseTo(100, 0);
  await scene.scrollTo(600);
  await scene.change(() => void Object.assign($('#subtitle'), { textContent: 'No trails at all' }));
  expect(await scene.attribute('#subtitle', 'data-scrollwork-subtitle')).toBe('No trails at all');
  const line = await driver.evaluate(readLine, 0.5);
  expect(Math.abs(line.left + line.right - (subtitle.left + subtitle.right))).toBeLessThanOrEqual(2);
});
