// Helpers around elements that get their place from what is around them.
import { html } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';
import { openPage } from './page.js';

const STYLE = '<link rel="stylesheet" href="/packages/loading/dist/style.css">';

async function openCoordinated(driver, setup) {
  await driver.open(html({ head: STYLE, ...setup }));
  await driver.evaluate(async () => {
    Object.assign(window, await import('/packages/loading/dist/browser.js'));
    window.box = (selector) => ['x', 'y', 'width', 'height'].map((key) => Math.round(rect(selector)[key]) + 0);
    /** What `look` sees without a helper, with one, under its error view, after that, and once it is destroyed. */
    window.through = async (selector, look) => {
      const seen = [look(selector)];
      const helper = new LoadingHelper($(selector));
      for (const step of [
        () => {},
        () => helper.showErrorView('Offline'),
        () => helper.showContentView(),
        () => helper.destroy(),
      ]) {
        step();
        await page.settled();
        seen.push(look(helper.currentViewType === 'error' ? '.scrollwork-loading-error' : selector));
      }
      return [seen, errors];
    };
    await loaded;
  });
}

const always = (value) => [Array(5).fill(value), []];

test("a pager's page keeps its width, its selection and its scroll position", async ({ driver }) => {
  const content = '<p style="height: 2000px; margin: 0"></p>';
  await openCoordinated(driver, {
    body: `<div id="page" data-coordinator><main data-layout-behavior="scrolling-view">
      <div id="pages" data-layout-behavior="pager" data-selected-index="1">
        <section>${content}</section><section id="second">${content}</section><section></section>
      </div></main></div>`,
  });
  const look = () =>
    through('#second', (selector) => [box(selector)[0], box(selector)[2] > 480, sw.pager($('#pages')).selectedIndex]);
  expect(await driver.evaluate(look)).toEqual(always([0, true, 1]));
  const [tops] = await driver.evaluate(async () => {
    $('#second').scrollTop = 300;
    await page.settled();
    return through('#second', (selector) => (selector === '#second' ? box('#second p')[1] : -300));
  });
  expect(tops).toEqual(Array(5).fill(-300));
});

test("a sheet's panel keeps its height, and the sheet its state", async ({ driver }) => {
  await openCoordinated(driver, {
    floats: `<div id="sheet" data-layout-behavior="bottom-sheet" data-initial-state="expanded" data-peek-height="100">
      <section id="panel" style="height: 400px">Panel</section></div>`,
  });
  const look = () => through('#panel', (selector) => [box(selector)[1], box(selector)[3], $('#sheet').dataset.state]);
  expect(await driver.evaluate(look)).toEqual(always([300, 400, 'expanded']));
});

for (const scroller of ['document', 'list']) {
  test(`the scrolling view keeps its overlap, and the bar collapses, when the ${scroller} scrolls`, async ({
    driver,
  }) => {
    await openCoordinated(driver, { scroller, view: 'data-overlap-top="40"' });
    const look = () =>
      through('#view', (selector) => box(selector === '#view' ? '#item-0' : '.scrollwork-loading-icon')[1]);
    const [[before, wrapped, icon, ...after], errors] = await driver.evaluate(look);
    expect([before, wrapped, after, errors]).toEqual([160, 160, [160, 160], []]);
    expect([icon >= 200, icon < 600]).toEqual([true, true]);
    const collapsed = await driver.evaluate(async () => {
      new LoadingHelper($('#view'));
      await page.settled();
      scroller().scrollTo(0, 600);
      await page.settled();
      return [Math.round(rect('#bar').bottom), errors];
    });
    expect(collapsed).toEqual([56, []]);
  });
}

test('a sticky header rests below the bar', async ({ driver }) => {
  await openCoordinated(driver);
  const top = await driver.evaluate(async () => {
    const filters = Object.assign(document.createElement('p'), { id: 'filters', style: 'height: 48px; margin: 0' });
    new LoadingHelper($('#content')).setDecorHeader({ onCreateView: () => filters });
    await page.settled();
    scrollTo(0, 1000);
    await page.settled();
    return [box('#filters')[1], errors];
  });
  expect(top).toEqual([56, []]);
});

test("a table's body stays its child, and views and headers span its columns", async ({ driver }) => {
  await openPage(
    driver,
    `<table style="width: 400px; table-layout: fixed; border-spacing: 0">
      <thead><tr><th colspan="2">Name</th><th>Size</th></tr></thead>
      <tbody id="files"><tr><td>Notes</td><td>Text</td><td id="size">12</td></tr></tbody>
      <tfoot><tr><td id="total">Total</td></tr></tfoot></table>`,
  );
  const seen = await driver.evaluate(() => {
    const [before, column] = [document.body.innerHTML, box(size)[0]];
    const helper = new LoadingHelper(files, { animation: crossFade }).setDecorHeader(bar('filters'));
    const shown = [files.parentNode.localName, box(filters)[2], box(size)[0] - column, box(filters)[1] < box(size)[1]];
    helper.showErrorView('Offline');
    const failed = [box(part('error'))[2], isShown(files), box(part('error'))[1] < box(total)[1]];
    helper.destroy();
    return [shown, failed, document.body.innerHTML === before];
  });
  expect(seen).toEqual([['table', 400, 0, true], [400, false, true], true]);
});

test("a table's body is animated, and its frames go around the table", async ({ driver }) => {
  await openPage(
    driver,
    `<table id="grid" style="width: 404px"><thead><tr><th>Name</th></tr></thead>
      <tbody id="files" style="color: teal"><tr><td><input id="field"></td></tr></tbody></table>`,
  );
  const seen = await driver.evaluate(async () => {
    const before = document.body.innerHTML;
    const top = box(files)[1];
    let fades;
    const helper = new LoadingHelper(files, { animation: (swap) => (fades = crossFade(swap)) });
    const shift = box(files)[1] - top;
    field.focus();
    helper.setDecorAdapter(frame('padding: 20px')).addChildDecorHeader(bar('filters')).addChildDecorAdapter(frame());
    const framed = [$('.frame > .frame > table') === grid, box(filters), document.activeElement.id];
    const fading = () => fades.map(({ effect }) => isShown(effect.target));
    helper.showErrorView('Offline');
    const [failing, was] = [fading(), box(part('error'))];
    helper.showContentView();
    const returning = [
      fading(),
      box(part('error')).map((value, index) => value - was[index]),
      box(files)[1] - was[1] <= 2,
    ];
    helper.setDecorAdapter(frame());
    const reframed = [document.querySelectorAll('.frame').length, $('.frame > table') === grid, isShown(part('error'))];
    helper.destroy();
    return [shift, framed, failing, returning, reframed, document.body.innerHTML === before];
  });
  expect(seen).toEqual([
    0,
    [true, [22, expect.any(Number), 400, 40], 'field'],
    [false, true],
    [[true, true], [0, 0, 0, 0], true],
    [1, true, false],
    true,
  ]);
});

test('floated and inline cards leave their neighbours where they are, and a small box holds its spinner', async ({
  driver,
}) => {
  const styles = ['float: left; width: 180px', 'float: right', 'display: inline-block; vertical-align: top'];
  const pair = (style) =>
    `<div style="display: flow-root">${`<div class="card" style="${style}; padding: 40px">Card</div>`.repeat(2)}</div>`;
  await openPage(
    driver,
    `<div id="thumb" style="width: 120px; height: 80px"></div>${styles.map(pair).join('').replaceAll('180px', '120px')}`,
  );
  const { before, after, spinner } = await driver.evaluate(() => {
    const neighbours = [...document.querySelectorAll('.card + .card')];
    const before = neighbours.map(box);
    for (const content of [thumb, ...neighbours.map((each) => each.previousSibling)])
      new LoadingHelper(content).showLoadingView();
    return { before, after: neighbours.map(box), spinner: box(part('indicator')) };
  });
  expect(after).toEqual(before);
  expect([spinner[1] >= 0, spinner[1] + spinner[3] <= 80]).toEqual([true, true]);
});

test('nested helpers give back the focus and the position in whatever order their loads overlap', async ({
  driver,
}) => {
  await openPage(
    driver,
    '<div id="outer"><p style="height: 400px"></p><div id="inner"><p style="height: 3000px"></p><input id="field"></div></div>',
  );
  const seen = await driver.evaluate(() => {
    const helpers = { o: new LoadingHelper(outer), i: new LoadingHelper(inner) };
    return ['ioio', 'iooi', 'oiio', 'oioi'].map((order) => {
      field.focus();
      scrollTo(0, 1500);
      for (const [step, name] of [...order].entries()) helpers[name].showView(step < 2 ? 'skeleton' : 'content');
      return [document.activeElement.id, scrollY];
    });
  });
  expect(seen).toEqual(Array(4).fill(['field', 1500]));
});

test('a render that rejects shows the error view', async ({ driver }) => {
  await openPage(driver);
  const seen = await driver.evaluate(async () => {
    const helper = new LoadingHelper(content);
    const { status } = await helper.load(() => 1, { render: () => Promise.reject(new Error('Bad rows')) });
    return [status, part('error').textContent.includes('Bad rows'), problems];
  });
  expect(seen).toEqual(['error', true, []]);
});
