import { collapsingRow, html, items, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';
import { BOTTOM_BAR, FAB, openPage, openReturned } from './page.js';

const floats = BOTTOM_BAR + FAB;

for (const scroller of Object.keys(SCROLLERS)) {
  test(`rows that come and go above, and a row that grows, move no bar (${scroller})`, async ({ driver }) => {
    const scene = await openReturned(driver, { scroller, floats, css: '#content { overflow-anchor: none }' });
    const look = () => scene.edge('top', '#bar', '#nav', '#item-20');
    const before = await look();
    expect(before.slice(0, 2)).toEqual([0, 636]);
    // By hand, as a chat app does, since WebKit has no scroll anchoring.
    for (const height of [200, 0]) {
      await scene.change((height) => {
        const { top } = rect('#item-20');
        $('#item-0').style.height = `${50 + height}px`;
        scroller().scrollBy(0, rect('#item-20').top - top);
      }, height);
      expect(await look()).toEqual(before);
    }
    for (const height of [256, 56]) {
      await scene.change((height) => $('#row').style.setProperty('height', `${height}px`), height);
      expect(await scene.edge('bottom', '#bar')).toEqual([height]);
    }

    await scene.scrollTo(1500);
    expect(await scene.attribute('#nav', 'data-state')).toBe('hidden');
    await scene.change((few) => void Object.assign($('#content'), { innerHTML: few }), items(2));
    expect(await scene.edge('bottom', '#nav')).toEqual([700]);
    expect(await scene.position()).toBeLessThanOrEqual(56);
  });
}

test('nor does scroll anchoring', async ({ driver }) => {
  const scene = await openReturned(driver, { floats });
  test.skip(!(await driver.evaluate(() => CSS.supports('overflow-anchor', 'auto'))), 'It has no scroll anchoring.');
  const before = await scene.edge('top', '#bar', '#nav', '#item-20');
  await scene.change(() => $('#content').insertAdjacentHTML('afterbegin', '<div style="height: 200px"></div>'));
  expect([await scene.position(), await scene.edge('top', '#bar', '#nav', '#item-20')]).toEqual([1000, before]);
});

for (const [name, scroller, locked, style, css = ''] of [
  ['a fixed body', 'document', 'body', 'position: fixed; width: 100%; top: -800px'],
  ['a hidden overflow', 'document', 'body', 'overflow: hidden'],
  ['a hidden overflow under a scrolling html', 'document', 'body', 'overflow: hidden', 'html { overflow-y: scroll }'],
  ['the root', 'root', '#page', 'overflow: hidden'],
  ['a list', 'list', '#list', 'overflow: hidden'],
]) {
  test(`someone's scroll lock by ${name} moves nothing`, async ({ driver }) => {
    const scene = await openReturned(driver, { scroller, floats, css });
    const look = () => scene.edge('top', '#bar', '#nav', '#fab', '#item-20');
    const before = await look();
    for (const lock of [style, '']) {
      await scene.change(
        ([locked, lock]) => {
          $(locked).style.cssText += lock;
          if (!lock) for (const name of ['position', 'top', 'overflow']) $(locked).style.removeProperty(name);
          if (!lock) scroller().scrollTo(0, 800);
        },
        [locked, lock],
      );
      expect(await look()).toEqual(before);
    }
    await scene.scrollTo(830);
    expect(await scene.edge('bottom', '#bar')).toEqual([26]);
  });
}

test('a bar that code has expanded in mid-list stays so when a row changes size', async ({ driver }) => {
  const scene = await openPage(driver, { rows: collapsingRow() });
  await scene.scrollTo(1000);
  await scene.change(() => sw.appBar($('#bar')).setExpanded(true, { animate: false }));
  await scene.change(() => $('#row').style.setProperty('height', '240px'));
  expect(await scene.edge('bottom', '#bar')).toEqual([240]);
});

test('a page that was opened at a hash lands below the bar', async ({ driver }) => {
  await driver.open(html({ start: false }), { hash: '#item-30' });
  await driver.waitFor(() => scrollY > 1000);
  const top = await driver.evaluate(async () => {
    await start();
    await page.settled();
    return rect('#item-30').top;
  });
  expect(top).toBeCloseTo(56, 0);
});
