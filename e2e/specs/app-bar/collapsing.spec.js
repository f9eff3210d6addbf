import { readFileSync } from 'node:fs';
import { collapsingRow, openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const pseudo = (driver, name, ...properties) =>
  driver.evaluate(
    ([name, properties]) => properties.map((property) => getComputedStyle($('#row'), name)[property]),
    [name, properties],
  );

test('the scrim fades in past its trigger, over its duration, and out again', async ({ driver }) => {
  const options =
    'data-content-scrim="rgb(1, 2, 3)" data-scrim-visible-height-trigger="150" data-scrim-animation-duration="0,2s"';
  const scene = await openScene(driver, { rows: collapsingRow(options) });
  await driver.evaluate(() => {
    const { animate } = Element.prototype;
    window.fades = [];
    Element.prototype.animate = function (keyframes, options) {
      if (options.pseudoElement === '::before' && options.duration) fades.push(Math.round(options.duration));
      return animate.call(this, keyframes, options);
    };
  });
  for (const [position, opacity] of [
    [50, '0'],
    [51, '1'],
    [50, '0'],
  ]) {
    await scene.scrollTo(position);
    expect(await pseudo(driver, '::before', 'opacity', 'backgroundColor')).toEqual([opacity, 'rgb(1, 2, 3)']);
  }
  expect(await driver.evaluate(() => fades)).toEqual([200, 200]);
});

test('the title has its own place, size and colour at each end, and is unscaled at both', async ({ driver }) => {
  const options = `data-expanded-title-gravity="top end" data-expanded-title-margin="20" data-expanded-title-text-size="40sp"
    data-expanded-title-text-color="rgb(9, 0, 0)" data-collapsed-title-gravity="center" data-collapsed-title-text-size="16"
    data-collapsed-title-text-color="rgb(0, 0, 9)"`;
  const scene = await openScene(driver, { rows: collapsingRow(options, '&lt;b&gt;"Hi"') });
  const { width } = await scene.rect('#bar');
  const heading = () =>
    driver.evaluate(() => ['opacity', 'color', 'fontSize'].map((name) => getComputedStyle($('#title'))[name]));
  const expanded = await scene.rect('#title');
  expect([expanded.top, expanded.height, Math.round(width - expanded.right)]).toEqual([20, 60, 20]);
  expect([await heading(), await pseudo(driver, '::after', 'opacity')]).toEqual([['1', 'rgb(9, 0, 0)', '40px'], ['0']]);

  await scene.scrollTo(144);
  const collapsed = await scene.rect('#title');
  expect(collapsed.height).toBeCloseTo(24, 0);
  expect(Math.abs(collapsed.top + collapsed.height / 2 - 28)).toBeLessThanOrEqual(0.5);
  expect(Math.abs(collapsed.left + collapsed.width / 2 - width / 2)).toBeLessThan(3);
  expect((await heading())[0]).toBe('0');
  expect(await pseudo(driver, '::after', 'opacity', 'color', 'fontSize', 'scale')).toEqual([
    '1',
    'rgb(0, 0, 9)',
    '16px',
    'none',
  ]);
  expect(await scene.attribute('#row', 'data-scrollwork-title')).toBe('<b>"Hi"');

  await scene.change(() => void Object.assign($('#title').firstChild, { data: 'Renamed' }));
  expect(await scene.attribute('#row', 'data-scrollwork-title')).toBe('Renamed');
});

test('a screen reader finds a collapsed title once', async ({ driver }) => {
  test.skip(!driver.can.cdp, 'Only Chromium shows its accessibility tree.');
  const scene = await openScene(driver);
  await scene.scrollTo(144);
  await scene.change(() => void Object.assign($('#title').firstChild, { data: 'Renamed' }));
  const { nodes } = await (await driver.cdp()).send('Accessibility.getFullAXTree');
  expect(
    nodes
      .filter((node) => !node.ignored && node.name?.value === 'Renamed')
      .map((node) => node.role.value)
      .filter((role) => role !== 'InlineTextBox'),
  ).toEqual(['heading', 'StaticText']);
});

test('the bar lifts while the list is away from its top, and tells of its offset', async ({ driver }) => {
  const scene = await openScene(driver, { bar: 'data-lift-on-scroll' });
  await driver.evaluate(() => void sw.appBar($('#bar')).onOffset((detail) => Object.assign(window, { detail })));
  for (const [position, lifted, offset] of [
    [36, null, -36],
    [144, null, -144],
    [150, '', -144],
  ]) {
    await scene.scrollTo(position);
    expect(await scene.attribute('#bar', 'data-lifted')).toBe(lifted);
    expect(await driver.evaluate(() => detail)).toEqual({ offset, range: 144, fraction: -offset / 144 });
  }
});

test('the safe area stays covered and the toolbar below it (simulated inset)', async ({ driver }) => {
  const scene = await openScene(driver, { css: ':root { --scrollwork-safe-area-top: 40px }' });
  await scene.scrollTo(500);
  expect([(await scene.rect('#toolbar')).top, (await scene.rect('#bar')).bottom]).toEqual([40, 96]);
  expect(await driver.evaluate(() => document.elementFromPoint(100, 20).id)).toBe('bar');
});

test('flags can change while it runs, from code or by attribute, in any spelling', async ({ driver }) => {
  const scene = await openScene(driver, { rows: QUICK_RETURN });
  await scene.scrollTo(500);
  await scene.change(() => sw.configure($('#row'), { scrollFlags: [] }));
  expect((await scene.rect('#bar')).top).toBe(0);
  await scene.change(() => $('#row').setAttribute('data-scroll-flags', ' SCROLL|enter-always, '));
  expect((await scene.rect('#bar')).top).toBeCloseTo(-56, 2);
  expect(await scene.errors()).toEqual([]);
});

const { cases } = JSON.parse(
  readFileSync(new URL('../../../fixtures/conformance/app-bar.json', import.meta.url), 'utf8'),
);
// Here every step is a whole scroll, after which a bar would snap.
const stacks = cases.filter(({ name }) => name.startsWith('random stack') && !name.includes('snap'));

['document', 'root', 'list'].forEach((scroller, index) => {
  const { name, children, contentRange, totalScrollRange, steps } = stacks[index];
  test(`Android's recording holds through markup and native scrolling: ${name}`, async ({ driver }) => {
    const rows = children.map(
      ({ height, minHeight, flags }) =>
        `<div data-scroll-flags="${flags}" style="height: ${height}px; min-height: ${minHeight}px"></div>`,
    );
    const barHeight = children.reduce((sum, { height }) => sum + height, 0);
    const content = `<div style="height: ${700 - barHeight + totalScrollRange + contentRange}px"></div>`;
    await openScene(driver, { scroller, rows: rows.join(''), content });
    const scrolls = steps.filter((step) => !step.stop).slice(0, 12);
    const seen = await driver.evaluate(async (scrolls) => {
      const seen = [];
      for (const { scroll } of scrolls) {
        scroller().scrollTop += scroll;
        await page.settled();
        seen.push({
          scroll,
          offset: Math.round(rect('#bar').top),
          contentScroll: Math.round(rect('#bar').bottom - rect('#content').top),
        });
      }
      return seen;
    }, scrolls);
    expect(seen).toEqual(scrolls);
  });
});
