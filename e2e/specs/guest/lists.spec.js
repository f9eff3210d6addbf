import { fileURLToPath } from 'node:url';
import { collapsingRow, items } from '../../pages/scene.js';
import { bundle } from '../../support/bundle.js';
import { expect, test } from '../../support/test.js';
import { openPage } from './page.js';

test('a column-reverse list starts at its newest row, and its oldest can be reached', async ({ driver }) => {
  const css = '#list { display: flex; flex-direction: column-reverse } #content { flex: none }';
  const scene = await openPage(driver, { scroller: 'list', css });
  expect(await scene.edge('bottom', '#content')).toEqual([700]);
  await scene.scrollTo(-20);
  await scene.scrollTo(-500);
  expect(await scene.edge('bottom', '#bar')).toEqual([56]);
  await scene.scrollTo(-1e6);
  expect(await scene.edge('top', '#content')).toEqual([56]);
});

test('a list with mandatory snap starts with the bar expanded, and can go back there', async ({ driver }) => {
  const css = '#list { scroll-snap-type: y mandatory } #content p { height: 300px; scroll-snap-align: start }';
  const scene = await openPage(driver, { scroller: 'list', rows: collapsingRow(), css, content: items(8) });
  expect(await scene.edge('bottom', '#bar')).toEqual([200]);
  await scene.scrollTo(744);
  expect(await scene.edge('top', '#item-2')).toEqual([56]);
  await scene.scrollTo(0);
  expect(await scene.edge('bottom', '#bar')).toEqual([200]);
});

test("a page that is inserted into a pager, or removed from it, loses nobody's place", async ({ driver }) => {
  const body = `<div id="page" data-coordinator><header id="bar" data-layout-behavior="app-bar">${collapsingRow()}</header>
    <main data-layout-behavior="scrolling-view"><div id="pages" data-layout-behavior="pager" data-selected-index="1">
    <section><div style="height: 3000px"></div></section><section id="list"><div id="content">${items(60)}</div></section></div></main></div>`;
  const scene = await openPage(driver, { scroller: 'list', body });
  await scene.scrollTo(400);
  const before = await scene.edge('top', '#item-8');
  await scene.change(() =>
    $('#pages').insertAdjacentHTML(
      'afterbegin',
      '<section id="new"><div id="first" style="height: 3000px"></div></section>',
    ),
  );
  expect([await scene.edge('top', '#item-8'), await scene.edge('left', '#item-8')]).toEqual([before, [0]]);
  await scene.change(() => sw.pager($('#pages')).select(0, { animate: false }));
  expect(await scene.edge('top', '#first')).toEqual([56]);
  await scene.change(() => $('#new').remove());
  expect(await scene.edge('bottom', '#bar')).toEqual([56]);
});

for (const library of ['virtuoso', 'react-window']) {
  test(`${library} works unmodified with data-virtual-list`, async ({ driver }) => {
    const { script } = await bundle(fileURLToPath(new URL('../../pages/virtual-lists.js', import.meta.url)));
    const head = `<script src="${driver.serve('/virtual-lists.js', script)}"></script>`;
    const rows = collapsingRow().replace('exitUntilCollapsed', 'enterAlways exitUntilCollapsed');
    const scene = await openPage(driver, { head, rows, view: 'data-virtual-list', css: '#page { height: 100vh }' });
    await scene.change((library) => bundled.render(library, $('#view')), library);
    const place = (index) =>
      driver.evaluate((index) => {
        const row = $(`#virtual-${index}`)?.getBoundingClientRect();
        return row && [row.top - rect('#bar').bottom, 700 - row.bottom].map((gap) => Math.round(gap) + 0);
      }, index);
    await expect.poll(() => place(0)).toEqual([0, 460]);
    for (const [index, align, gaps] of [
      [999, 'end', [604, 0]],
      [700, 'end', [604, 0]],
      // One of them heeds the scroll padding, which allows for the bar's return.
      [300, 'start', library === 'virtuoso' ? [0, 604] : [144, 460]],
      [0, 'start', [0, 460]],
    ]) {
      await scene.change((to) => goToRow(...to), [index, align]);
      await expect.poll(() => place(index)).toEqual(gaps);
    }
  });
}

test('AG Grid works unmodified with data-virtual-list', async ({ driver }) => {
  const { script } = await bundle(fileURLToPath(new URL('../../pages/ag-grid.js', import.meta.url)));
  const head = `<script src="${driver.serve('/ag-grid.js', script)}"></script>`;
  const css = '#page { height: 100vh } * { scrollbar-width: none }';
  const scene = await openPage(driver, { head, rows: collapsingRow(), view: 'data-virtual-list', css });
  await scene.change(() => void Object.assign(window, { grid: bundled.render($('#view')) }));
  /** The bar's bottom, and a row's distances from the grid's own header and from the screen's bottom. */
  const place = (index) =>
    driver.evaluate((index) => {
      const row = $(`.ag-row[row-index="${index}"]`)?.getBoundingClientRect();
      return (
        row &&
        [rect('#bar').bottom, row.top - rect('.ag-header').bottom, 700 - row.bottom].map((gap) => Math.round(gap) + 0)
      );
    }, index);
  await expect.poll(() => place(0)).toEqual([200, 0, 420]);
  for (const [index, align, expected] of [
    [999, 'bottom', [56, 564, 0]],
    [300, 'top', [56, 0, 564]],
    [0, 'top', [200, 0, 420]],
  ]) {
    await scene.change((to) => grid.ensureIndexVisible(...to), [index, align]);
    await expect.poll(() => place(index)).toEqual(expected);
  }
  expect(await driver.evaluate(() => rect('.ag-header').top)).toBe(200);
});
