// Where no timeline is known to run on the compositor, layout plays straight vertical ramps. So they need no script.

import { fileURLToPath } from 'node:url';
import { openWith } from '../../pages/own-behaviors.js';
import { collapsingRow, items, markup, openScene, QUICK_RETURN } from '../../pages/scene.js';
import { bundle } from '../../support/bundle.js';
import { expect, test } from '../../support/test.js';

/** Chromium uses gears only without its timelines. The other engines are left as they are. */
const GEARS = { head: `<script>if (navigator.userAgent.includes('Chrome/')) delete window.ScrollTimeline</script>` };
const NO_GEARED_FLOATS = 'In WebKit the root gets no shadow root, which would make it slow to change.';
const PICTURE = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='500' height='200'><rect width='500' height='200' fill='teal'/></svg>`;
const TOOLBAR = '<div id="toolbar" data-collapse-mode="pin" style="height: 56px"><button id="back">Back</button></div>';
const NAV = '<nav id="nav" data-layout-behavior="hide-with-app-bar" style="height: 84px"><button>Home</button></nav>';

const layer = (id, multiplier, more = '') =>
  `<img id="${id}" data-collapse-mode="parallax" data-parallax-multiplier="${multiplier}" src="${PICTURE}" alt="" ${more}>`;
const row = (layers, { style = 'height: 200px', flags = 'scroll exitUntilCollapsed', tag = 'div' } = {}) =>
  `<${tag} id="row" data-scroll-flags="${flags}" style="min-height: 56px; margin: 0; ${style}">${layers}</${tag}>`;

/** Runs in the page: the tops of elements straight after a scroll, before any script of ours can have run. */
function jump([position, selectors]) {
  scroller().scrollTo(0, position);
  return selectors.map((each) => rect(each).top);
}

/** Each step is a position, and then where the top of each element belongs there. That also has to hold at rest. */
async function expectTops(driver, selectors, steps) {
  for (const [position, ...tops] of steps) {
    const wanted = tops.map((top) => expect.closeTo(top, -0.1));
    expect(await driver.evaluate(jump, [position, selectors]), `at once, at ${position}`).toEqual(wanted);
    await driver.evaluate(() => page.settled());
    expect(await driver.evaluate(jump, [position, selectors]), `at rest, at ${position}`).toEqual(wanted);
  }
}

/** Runs in the page. */
const boxes = () =>
  [...document.querySelectorAll('#page, #bar *, #view')].map((each) => each.getBoundingClientRect().toJSON());

const AN_ANCESTOR = '#around { height: 100vh; overflow: auto; padding-top: 0.01px }';
const PLACES = {
  'the document': {},
  'the root': { scroller: 'root' },
  'an ancestor': { css: AN_ANCESTOR, wrap: (page) => `<div id="around">${page}</div>` },
};

for (const [place, { wrap = (page) => page, ...setup }] of Object.entries(PLACES)) {
  const open = async (driver, parts) => {
    const scene = await openScene(driver, { ...GEARS, ...setup, body: wrap(markup(parts)) });
    await driver.evaluate(() => {
      if ($('#around')) window.scroller = () => $('#around');
    });
    return scene;
  };

  test(`parallax layers of any multiplier need no script when ${place} scrolls`, async ({ driver }) => {
    const multipliers = [0, 0.3, 1, -0.5, 1.5];
    const scene = await open(driver, {
      rows: row(multipliers.map((each, index) => layer(`l${index}`, each)).join('') + TOOLBAR),
    });
    const topsAt = (position) => multipliers.map((each) => Math.min(position, 144) * (each - 1));
    const steps = [0, 60, 900, 100, 0].map((position) => [position, 0, ...topsAt(position)]);
    await expectTops(driver, ['#toolbar', ...multipliers.map((_, index) => `#l${index}`)], steps);
    expect((await scene.rect('#l1')).height).toBeCloseTo(200, 1);
    expect(await scene.errors()).toEqual([]);
  });

  test(`nor does a bottom bar that follows a quick-return bar when ${place} scrolls`, async ({ driver }) => {
    test.skip(driver.engine === 'webkit', NO_GEARED_FLOATS);
    const scene = await open(driver, { rows: QUICK_RETURN, floats: NAV });
    await expectTops(
      driver,
      ['#nav'],
      [
        [0, 616],
        [28, 658],
        [1000, 700],
        [980, 670],
        [500, 616],
        [510, 631],
      ],
    );
    const end = 56 + 3000 - 700;
    await expectTops(
      driver,
      ['#nav'],
      [
        [end, 700],
        [end - 28, 658],
        [end - 100, 616],
      ],
    );
    await scene.change(() => $('#content').replaceChildren(...[...$('#content').children].slice(0, 20)));
    expect(await driver.evaluate(() => scroller().scrollHeight)).toBeLessThanOrEqual(1056 + 84);
  });
}

const HALF_WAY = [
  [0, 0],
  [100, -50],
  [600, -72],
];
const ROWS = {
  'hides its overflow': { rows: row(layer('picture', 0.5) + TOOLBAR, { style: 'height: 200px; overflow: hidden' }) },
  'has padding, right to left': {
    rows: row(layer('picture', 0.5) + TOOLBAR, { style: 'height: 200px; padding: 10px 30px 20px 5px' }),
    root: 'dir="rtl"',
    top: 10,
  },
  'takes its height from the picture': { rows: row(layer('picture', 0.5) + TOOLBAR, { style: 'width: 500px' }) },
  'is a flex column': {
    rows: row(`${layer('picture', 0.5)}<p>Below it</p>`, {
      style: 'height: 200px; display: flex; flex-direction: column',
    }),
  },
  'is a flex row': {
    rows: row(`${layer('picture', 0.5)}<p>Beside it</p>`, { style: 'height: 200px; display: flex; gap: 8px' }),
  },
  'is a block': { rows: row(layer('picture', 0.5), { style: 'height: 200px; display: block' }) },
  'has columns of its own': {
    rows: row(`<p>Beside it</p>${layer('picture', 0.5, 'style="grid-column: 2"')}`, {
      style: 'height: 200px; grid-template-columns: 1fr 2fr',
    }),
  },
};

for (const [name, { top = 0, ...setup }] of Object.entries(ROWS)) {
  test(`a row that ${name} keeps its layout, and its parallax needs no script`, async ({ driver }) => {
    const scene = await openScene(driver, { ...GEARS, ...setup, start: false });
    await driver.evaluate(() => $('#picture').decode());
    const layersOf = () => driver.evaluate(() => ['#row', '#picture'].map(rect));
    const before = await layersOf();
    await scene.change(() => start());
    expect(await layersOf()).toEqual(before);
    await expectTops(
      driver,
      ['#picture'],
      HALF_WAY.map(([position, y]) => [position, top + y]),
    );
  });
}

test('a picture in a bar that returns, and a title, need no script', async ({ driver }) => {
  const layers = `${layer('picture', 0.5)}${TOOLBAR}<h1 id="title" data-collapse-mode="title">Title</h1>`;
  const rows = row(layers, { flags: 'scroll enterAlways exitUntilCollapsed' }).replace(
    '<div',
    '<div data-expanded-title-gravity="top"',
  );
  const scene = await openScene(driver, { ...GEARS, rows });
  const middleAt = (position) => {
    scroller().scrollTo(0, position);
    return rect('#title').top + rect('#title').height / 2;
  };
  const expanded = await driver.evaluate(middleAt, 0);
  expect(await driver.evaluate(middleAt, 72)).toBeCloseTo((expanded + 28) / 2, 0);
  await scene.settled();
  await expectTops(
    driver,
    ['#picture'],
    [
      [1000, -72],
      [960, -52],
      [500, 0],
      [540, -20],
    ],
  );
});

test('nor does a picture in a row that stays while the next one leaves beneath it', async ({ driver }) => {
  const search = '<div data-scroll-flags="scroll underCollapsed" style="height: 48px"></div>';
  const scene = await openScene(driver, { ...GEARS, rows: collapsingRow() + search });
  await expectTops(driver, ['#picture'], HALF_WAY);
  await scene.change(() => $('#title').append(' that is measured again'));
  await expectTops(driver, ['#picture'], HALF_WAY);
});

test('React can render a row again, with other layers', async ({ driver }) => {
  const { script } = await bundle(fileURLToPath(new URL('../../pages/react-row.js', import.meta.url)));
  const scene = await openScene(driver, { ...GEARS, body: '<div id="app"></div>', start: false });
  await driver.evaluate((url) => import(url).then(() => true), driver.serve('/react-row.js', script));
  await driver.evaluate(() => render({ picture: 'a', multiplier: 0.5 }));
  await scene.change(() => start());
  for (const props of [
    { picture: 'a', multiplier: 0.25, badge: true },
    { picture: 'b', multiplier: 0.75, badge: true },
    { picture: 'b', multiplier: 0.5 },
  ]) {
    await scene.change((props) => render(props), props);
    await expectTops(
      driver,
      ['#picture'],
      [
        [100, 100 * (props.multiplier - 1)],
        [0, 0],
      ],
    );
    expect(await driver.evaluate(() => [...$('#row').children].map((each) => each.offsetHeight > 0))).not.toContain(
      false,
    );
  }
  expect(await scene.errors()).toEqual([]);
});

test('gears that come and go leave scrollers and the focus working as they were', async ({ driver }) => {
  const strip = '<div id="strip" style="overflow: auto"><input id="field" style="margin: 0 2000px 0 300px"></div>';
  const rows = row(`<div data-collapse-mode="pin" style="height: 56px">${strip}</div>`);
  const scene = await openScene(driver, { ...GEARS, scroller: 'root', rows });
  await scene.change(() => $('#field').focus({ preventScroll: true }));
  const state = () => [scroller().scrollTop, $('#strip').scrollLeft, document.activeElement.id];
  const add = ([nav, picture]) => {
    $('#page').insertAdjacentHTML('afterbegin', nav);
    $('#row').insertAdjacentHTML('afterbegin', picture);
  };
  const remove = () => {
    for (const each of ['#nav', '#picture']) $(each).remove();
  };
  for (const change of [add, remove]) {
    await scene.change(() => $('#strip').scrollTo(250, 0));
    await scene.scrollTo(72);
    await scene.change(change, [NAV, layer('picture', 0.5)]);
    expect(await driver.evaluate(state)).toEqual([72, 250, 'field']);
    await scene.change(() => {
      for (const each of [scroller(), $('#strip')]) each.scrollTo(0, 0);
    });
    expect(await driver.evaluate(state)).toEqual([0, 0, 'field']);
  }
});

test("users' floats need no script, at any rate", async ({ driver }) => {
  test.skip(driver.engine === 'webkit', NO_GEARED_FLOATS);
  const follows = (name, rate) => `{
    name: '${name}', dependsOn: (child, other) => other.elementId === 'bar',
    onDependencyChanged(child, bar) { child.y = bar.y * ${rate}; },
  }`;
  const scene = await openWith(driver, [follows('slow', 0.25), follows('fast', 2)], {
    ...GEARS,
    floats: `<b id="slow" data-layout-behavior="slow" data-gravity="top" style="margin-top: 400px">Slow</b>
      <b id="fast" data-layout-behavior="fast" data-gravity="bottom end" style="height: 50px">Fast</b>`,
  });
  await expectTops(
    driver,
    ['#slow', '#fast'],
    [
      [0, 400, 650],
      [120, 370, 410],
      [560, 364, 362],
    ],
  );
  expect(await scene.errors()).toEqual([]);
});

test("nor does a picture that a user's behavior moves in a card", async ({ driver }) => {
  const drifts = `{
    name: 'drifts', role: 'inline', parts: { pictures: { select: 'img' } },
    onMove(card) { for (const each of card.parts.pictures) each.y = -clamp(600 - card.bounds.top, 0, 400) / 4; },
  }`;
  const content = `${items(10)}<div data-layout-behavior="drifts" style="height: 100px; overflow: hidden">
    <img id="photo" src="${PICTURE}" alt="" style="display: block; width: 100%; height: 200px"></div>${items(50)}`;
  const scene = await openWith(driver, drifts, { ...GEARS, content });
  await expectTops(
    driver,
    ['#photo'],
    [
      [0, 700],
      [120, 575],
      [560, 40],
    ],
  );
  expect(await scene.errors()).toEqual([]);
});

test('what is anchored to a bar that returns needs no script, far down a long list', async ({ driver }) => {
  test.skip(driver.engine === 'webkit', NO_GEARED_FLOATS);
  const floats = '<b id="dot" data-anchor="bar" data-anchor-gravity="bottom" style="height: 20px">Dot</b>';
  const rows = `${QUICK_RETURN}<nav style="height: 48px"></nav>`;
  await openScene(driver, { ...GEARS, rows, floats, content: '<div style="height: 60000px"></div>' });
  await expectTops(
    driver,
    ['#dot'],
    [
      [50_000, 38],
      [49_980, 58],
      [40_000, 94],
      [40_030, 64],
    ],
  );
});

test('a title whose gear is nearly 0 is painted before any scroll', async ({ driver }) => {
  const scene = await openScene(driver, { ...GEARS, css: '#title { padding: 8px; background: rgb(0 0 255) }' });
  const { left, top } = await scene.rect('#title');
  await expect.poll(() => driver.colours([{ x: left + 3, y: top + 3 }])).toEqual(['0,0,255']);
});

test("the page's nodes keep their order, their pointers and their fixed menus", async ({ driver }) => {
  const menu = '<div id="menu" style="position: fixed; inset: 0 0 0 auto; width: 20px"></div>';
  const layers = `<a id="first" href="#first" data-collapse-mode="none">First</a>
    <div id="picture" data-collapse-mode="parallax" style="width: 200px"><button id="inside">Inside</button></div>
    ${TOOLBAR.replace('</button>', `</button>${menu}`)}`;
  const scene = await openScene(driver, { ...GEARS, rows: row(layers), floats: NAV });
  await expectTops(driver, ['#picture', '#menu'], [[40, -20, 0]]);
  const hits = (points) => points.map(([x, y]) => document.elementFromPoint(x, y).closest('[id]').id);
  expect(
    await driver.evaluate(hits, [
      [100, 100],
      [300, 100],
      [482, 400],
      [300, 425],
      [300, 690],
    ]),
  ).toEqual(['picture', 'first', 'menu', 'item-5', 'nav']);
  await scene.change(() => $('#first').focus({ preventScroll: true }));
  for (const id of ['inside', 'back']) {
    await driver.key('Tab');
    await driver.waitFor((id) => document.activeElement.id === id, id);
  }
});

test('a layer that is rendered anew, wiped or moved gets its gear again', async ({ driver }) => {
  const scene = await openScene(driver, { ...GEARS, rows: row(layer('picture', 0.5) + TOOLBAR) });
  for (const change of [
    () => $('#picture').replaceWith($('#picture').cloneNode()),
    () => $('#picture').removeAttribute('slot'),
    () => $('#row').append($('#picture')),
    () => $('#row').replaceWith($('#row').cloneNode(true)),
    () => document.body.append($('#page')),
  ]) {
    await scene.change(change);
    await scene.scrollTo(0);
    await test.step(String(change), () => expectTops(driver, ['#picture'], HALF_WAY));
  }
});

test('destroy() leaves the page as it looked, and it can be coordinated again', async ({ driver }) => {
  const css = '#row { border-radius: 9px } #picture { border-radius: inherit }';
  const scene = await openScene(driver, { ...GEARS, css, rows: collapsingRow(), floats: NAV, start: false });
  const look = async () => [
    await driver.evaluate(() => [$('#page').outerHTML, getComputedStyle($('#picture')).borderRadius]),
    await driver.evaluate(boxes),
  ];
  const before = await look();
  for (let round = 0; round < 2; round++) {
    await scene.change(() => start());
    await expectTops(driver, ['#picture'], HALF_WAY.toReversed());
    await driver.evaluate(() => page.destroy());
    expect(await look()).toEqual(before);
  }
  const heightOfNew = () =>
    $('#row').appendChild(Object.assign(document.createElement('p'), { textContent: 'New' })).offsetHeight;
  expect(await driver.evaluate(heightOfNew)).toBeGreaterThan(0);
});

for (const [name, tag, prepare] of [
  ['cannot have a shadow root', 'figure', () => {}],
  [
    'has its own shadow root',
    'div',
    () => $('#row').attachShadow({ mode: 'closed' }).append(document.createElement('slot')),
  ],
]) {
  test(`a row that ${name} still has its parallax`, async ({ driver }) => {
    const scene = await openScene(driver, {
      ...GEARS,
      rows: row(layer('picture', 0.5) + TOOLBAR, { tag }),
      start: false,
    });
    await driver.evaluate(prepare);
    await scene.change(() => start());
    await scene.scrollTo(100);
    await expect.poll(async () => (await scene.rect('#picture')).top).toBeCloseTo(-50, 0);
    expect(await scene.errors()).toEqual([]);
  });
}
