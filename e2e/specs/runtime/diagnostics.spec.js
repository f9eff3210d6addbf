import { openWith } from '../../pages/own-behaviors.js';
import { html, markup, openScene, THEME } from '../../pages/scene.js';
import { WATCH } from '../../support/complaints.js';
import { expect, test } from '../../support/test.js';

const FLAGS = 'scroll exitUntilCollapsed';
const row = (attributes, inside = '') => `<div ${attributes} style="height: 80px; min-height: 40px">${inside}</div>`;
const bar = (rows, attributes = 'data-layout-behavior="app-bar"') => `<header id="bar" ${attributes}>${rows}</header>`;
const view = (inside = '', attributes = '') =>
  `<main id="view" data-layout-behavior="scrolling-view" ${attributes}>${inside}</main>`;
const GOOD_BAR = bar(row(`data-scroll-flags="${FLAGS}"`));

/** Gives each piece of markup a coordinator of its own, so that each has to be noticed by itself. */
async function openAll(driver, pieces) {
  const body = pieces.map((piece) => `<div data-coordinator>${piece}</div>`).join('');
  await openScene(driver, { head: WATCH, body, start: false });
  await driver.evaluate(() => {
    window.pages = [...document.querySelectorAll('body > [data-coordinator]')].map((root) => sw.coordinate(root));
    return Promise.all(pages.map((page) => page.settled()));
  });
}

/** Waits for that many, and returns them without what all have in common. */
async function warnings(driver, count) {
  await driver.waitFor((count) => complaints.length >= count, count);
  const all = await driver.evaluate(() => complaints);
  return all.map((text) => text.replace(/^Scrollwork: | \[object \w+\]$/g, '')).sort();
}

const MISSPELT = [
  ...['data-scroll-flag', 'data-scrollflags', 'data-layout-scroll-flags', 'app:layout_scrollflags', 'scroll-flags'].map(
    (name) => [bar(row(`id="r" ${name}="${FLAGS}"`)), `<div#r> has ${name}`, 'data-scroll-flags'],
  ),
  ...['data-layout-behaviour', 'data-behavior'].map((name) => [
    bar(row(`data-scroll-flags="${FLAGS}"`), `${name}="app-bar"`),
    `<header#bar> has ${name}`,
    'data-layout-behavior',
  ]),
  [bar(row('', '<h1 data-colapse-mode="title">A</h1>')), '<h1> has data-colapse-mode', 'data-collapse-mode'],
  [`${GOOD_BAR}<p data-ancor="bar">A</p>`, '<p> has data-ancor', 'data-anchor'],
  [
    view('<p data-layout-behaviour="sticky">A</p>'.repeat(50)),
    '<p> in <main#view> has data-layout-behaviour',
    'data-layout-behavior',
  ],
].map(([piece, start, meant]) => [piece, `${start}, which nothing reads. Did you mean ${meant}?`]);

const MISPLACED = [
  [
    bar(row(''), 'data-layout-behavior="app-bar" data-scroll-flags="scroll"'),
    '<header#bar> has data-scroll-flags',
    'Put it on a child of <header#bar>.',
  ],
  [
    bar(row('', '<div><img data-collapse-mode="parallax"></div>')),
    '<img> has data-collapse-mode',
    'Put it on a child of a child of <header#bar>.',
  ],
  [GOOD_BAR + view('', 'data-lift-on-scroll'), '<main#view> has data-lift-on-scroll', 'Put it on <header#bar>.'],
  [
    view('', 'data-peek-height="9"'),
    '<main#view> has data-peek-height',
    'It is for data-layout-behavior="bottom-sheet".',
  ],
  [
    bar(row('id="r" data-scroll-flags="scroll"'), ''),
    '<div#r> has data-scroll-flags',
    'Give <header#bar> data-layout-behavior="app-bar".',
  ],
].map(([piece, start, fix]) => [piece, `${start}, which does nothing there. ${fix}`]);

const IDLE = [
  [
    bar(row('id="r" data-scroll-flags="enterAlways"') + row('data-scroll-flags="scroll"')),
    'Write "scroll enterAlways".',
  ],
  [bar(row('id="top"') + row('data-scroll-flags="scroll|snap"')), '<div#top> above it stays.'],
  [bar(row(`id="top" data-scroll-flags="${FLAGS}"`) + row('data-scroll-flags="scroll"')), '<div#top> above it stops'],
  [
    bar(row(`data-scroll-flags="${FLAGS}"`) + row('data-scroll-flags="scroll enterAlways"')),
    'Add underCollapsed to have it leave beneath that row.',
  ],
  [bar('<div><p data-collapse-mode="subtitle">A</p></div>'), 'its row has no title for it to follow.'],
  [bar(row('data-scroll-flags="scroll enterAlwaysCollapsed"')), 'does nothing without enterAlways.'],
  [bar(`<div data-scroll-flags="${FLAGS}">A</div>`), 'no collapsed height for exitUntilCollapsed.'],
  [bar(row('data-content-scrim="?attr/colorPrimary"')), 'Use a CSS colour, such as #2b2a66 or var(--colorPrimary).'],
  [bar(row('data-content-scrim="2b2a66"')), 'Did you mean #2b2a66?'],
  [
    bar(row('data-collapsed-title-text-color="wite"')),
    'data-collapsed-title-text-color="wite", which is not a colour.',
  ],
];

for (const [what, cases] of Object.entries({
  'a misspelt attribute': MISSPELT,
  'an attribute on the wrong element': MISPLACED,
  'a value that cannot act': IDLE,
})) {
  test(`${what} is one warning, which names the element and the fix`, async ({ driver }) => {
    await openAll(
      driver,
      cases.map(([piece]) => piece),
    );
    await warnings(driver, cases.length);
    // Each is measured again, and the last has a new mistake, which is spoken of after any repeats.
    await driver.evaluate(async () => {
      for (const root of document.querySelectorAll('[data-coordinator]')) root.dataset.keylines = '8';
      await Promise.all(pages.map((page) => page.settled()));
      [...document.querySelectorAll('[data-coordinator]')]
        .at(-1)
        .insertAdjacentHTML('beforeend', '<b data-gravity="top" data-inset-egde="top">A</b>');
    });
    const said = await warnings(driver, cases.length + 1);
    expect(said).toHaveLength(cases.length + 1);
    for (const [, message] of [...cases, ['', 'Did you mean data-inset-edge?']])
      expect(said).toContainEqual(expect.stringContaining(message));
    expect(await driver.evaluate(() => errors)).toEqual([]);
  });
}

test("a page's own attributes, and flags that CSS changes, are no mistakes", async ({ driver }) => {
  const own = `data-id="7" data-behavior="dropdown" data-help="a" data-model="b" data-page="2" data-author="bar" data-modal="c"
    data-color="brand" data-scroll="d" data-scroll-speed="2" data-initial-state="{}" data-selected-index="1" data-toggle="collapse"`;
  const rows =
    `<div data-scroll-flags="scroll" style="--scrollwork-scroll-flags: noScroll" ${own}>A</div>` +
    row('data-scroll-flags="scroll" data-content-scrim="linear-gradient(red, var(--blue))"');
  const content = `<section data-anchor="one" data-behavior="tabs" data-draggable ${own}></section>
    <div data-coordinator data-keylines="8">${GOOD_BAR}</div>`;
  await openAll(driver, [
    `${bar(rows, `data-layout-behavior="app-bar" ${own}`)}${view(content, own)}<nav data-hide-on-scroll ${own}></nav>
    <footer data-gravty="bottom"></footer>`,
  ]);
  expect(await warnings(driver, 1)).toEqual([
    '<footer> has data-gravty, which nothing reads. Did you mean data-gravity?',
  ]);
});

test('a value that goes wrong later is warned of then', async ({ driver }) => {
  const floats = `<button data-layout-behavior="fab" data-anchor="bar" data-fab-size="mini" data-testid="add">+</button>
    <div data-layout-behavior="bottom-sheet" data-peek-height="80"><section>A</section></div>
    <dialog data-layout-behavior="bottom-sheet" data-skip-collapsed><section>B</section></dialog>`;
  const scene = await openScene(driver, { head: WATCH, floats, view: 'data-id="1"' });
  await scene.scrollTo(300);
  await scene.change(() => sw.configure($('#row'), { contentScrim: 'navy' }));
  expect(await driver.evaluate(() => complaints)).toEqual([]);
  await scene.change(() => sw.configure($('#row'), { contentScrim: 'navvy' }));
  expect(await warnings(driver, 1)).toEqual([expect.stringContaining('"navvy", which is not a colour')]);
});

for (const [files, message] of [
  [[], '<div#page> lacks our stylesheet. Load @scrollwork/dom/style.css.'],
  [['base', 'app-bar'], '<button#add> lacks its stylesheet. Load @scrollwork/dom/styles/fab.css.'],
  [['flow', 'app-bar', 'fab'], '<button#add> lacks its stylesheet. Load @scrollwork/dom/styles/base.css.'],
]) {
  test(`with ${files.join(' and ') || 'no stylesheet'}, the missing one is named`, async ({ driver }) => {
    const links = files.map((file) => `<link rel="stylesheet" href="/packages/dom/dist/${file}.css">`).join('');
    const floats = '<button id="add" data-layout-behavior="fab">+</button>';
    await driver.open(html({ head: WATCH, floats }).replace(/<link.*>/, links));
    expect(await warnings(driver, 1)).toEqual([message]);
  });
}

test('a value that was pasted with a no-break space has its full effect', async ({ driver }) => {
  const look = async (end) => {
    const titles = `<h1 id="title" data-collapse-mode="title${end}">Lake</h1>
      <p id="subtitle" data-collapse-mode="subtitle${end}">At dawn</p>`;
    const rows = `${row(`data-scroll-flags="${FLAGS}"`, titles)}
      <div data-layout-behavior="tabs${end}" data-tab-mode="scrollable${end}"><button id="tab">A</button><button>B</button></div>`;
    const floats = `<button id="add" data-layout-behavior="fab" data-fab-size="${end}mini">+</button>`;
    const content = `<h2 id="group" data-layout-behavior="sticky${end}">A</h2><div style="height: 3000px"></div>`;
    const scene = await openScene(driver, { head: WATCH + THEME, body: markup({ rows, floats, content }) });
    const boxes = await driver.evaluate(() => ['#title', '#tab', '#add', '#subtitle'].map(rect));
    const position = await driver.evaluate(() => getComputedStyle($('#group')).position);
    return { boxes, position, errors: await scene.errors() };
  };
  const plain = await look('');
  expect([plain.boxes[2].width, plain.position, plain.errors]).toEqual([40, 'sticky', []]);
  expect(await look('&nbsp;')).toEqual(plain);
});

test('a selector that only the browser can fault is named, and stops nothing', async ({ driver }) => {
  const odd = `{ name: 'odd', defaults: { gravity: 'top' }, defaultFor: 'i:hovre', parts: { firsts: { select: ':scope > b:first-of-type' } },
    onLayout: (child) => child.setData('found', String(child.parts.firsts.length)) }`;
  const floats = '<p id="odd" data-layout-behavior="odd"><b>One</b><b>Two</b></p><i>Plain</i>';
  const scene = await openWith(driver, odd, { head: WATCH, floats });
  expect(await warnings(driver, 1)).toEqual([expect.stringContaining('"odd", whose selector "i:hovre"')]);
  await scene.scrollTo(600);
  expect([(await scene.rect('#bar')).bottom, await scene.attribute('#odd', 'data-found')]).toEqual([56, '1']);
});

test('bad definitions are named in the console and stop nothing, and an event carries a date', async ({ driver }) => {
  const listen = driver.serve('/listen.js', 'export const said = []; console.warn = (message) => said.push(message);');
  const worker = driver.serve(
    '/bad-definitions.js',
    `import { said } from '${listen}';
    import { appBar, defineBehavior, serve } from '/packages/core/dist/browser.js';
    export default serve([
      defineBehavior({ name: 'no name' }),
      undefined,
      defineBehavior({ name: 'list', defaultFor: '> ul', css: 'color', style: { color() {} } }),
      defineBehavior({ name: 'echo', dependsOn: appBar, onMessage: (child, at) => child.emit('echo', { at, said }) }),
    ]);`,
  );
  const floats = '<div id="echo" data-layout-behavior="echo">A</div><ul data-layout-behavior="list"></ul><p>A</p>';
  const scene = await openScene(driver, { floats, options: `{ worker: new URL('${worker}') }` });
  await scene.scrollTo(600);
  const heard = await driver.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('scrollwork:echo', ({ detail }) => resolve([detail.at.getTime(), page.thread, detail.said]));
        sw.send($('#echo'), new Date(5));
      }),
  );
  const said = [
    '"no name"',
    'Item 1 in the list',
    '"> ul" as defaultFor',
    'style.color',
    'as css',
    '"echo" has an object as dependsOn',
  ];
  expect(heard).toEqual([5, 'worker', said.map((text) => expect.stringContaining(text))]);
  expect([(await scene.rect('#bar')).bottom, await scene.errors()]).toEqual([56, []]);
});
