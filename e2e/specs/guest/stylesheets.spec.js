import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transform } from 'lightningcss';
import postcss from 'postcss';
import { compile } from 'tailwindcss';
import tailwind3 from 'tailwindcss-3';
import { collapsingRow, markup } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const read = (id) => readFileSync(createRequire(import.meta.url).resolve(id), 'utf8');
const OURS =
  read('@scrollwork/dom/style.css') + read('@scrollwork/dom/theme.css') + read('@scrollwork/loading/style.css');

const page = (barClass = '', fabClass = '') =>
  markup({
    rows: collapsingRow(),
    bar: `class="${barClass}"`,
    floats: `<button id="fab" data-layout-behavior="fab">+</button>
      <button id="styled" data-layout-behavior="fab" class="${fabClass}">+</button>`,
    content: `<div data-layout-behavior="tabs"><button id="tab">One</button><button>Two</button></div>
      <div id="data">Data</div><p id="text">Text</p>`,
  });

const TARGETS = { chrome: 111 << 16, safari: (16 << 16) | (4 << 8) };
/** One minified file, as Vite and Next make for production. */
const bundle = (...sheets) =>
  String(transform({ filename: 'app.css', code: Buffer.from(sheets.join('\n')), minify: true, targets: TARGETS }).code);

const open = (driver, sheets, body) => driver.open(sheets.map((css) => `<style>${css}</style>`).join('') + body);
const start = (driver) =>
  driver.evaluate(async () => {
    const { coordinate } = await import('/packages/dom/dist/browser.js');
    window.page = coordinate(document.querySelector('#page'));
    // Not `ready`: the runway can bring a scrollbar, after which the FAB is placed anew.
    await page.settled();
  });
const showError = (driver) =>
  driver.evaluate(async () => {
    const { LoadingHelper } = await import('/packages/loading/dist/browser.js');
    new LoadingHelper(document.querySelector('#data')).showErrorView('No luck', null);
  });
const styles = (driver, selector, ...names) =>
  driver.evaluate(
    ([selector, names]) => names.map((name) => getComputedStyle(document.querySelector(selector))[name]),
    [selector, names],
  );
const expectThemedFab = async (driver) =>
  expect(await styles(driver, '#fab', 'marginRight', 'borderTopLeftRadius', 'backgroundColor', 'fontSize')).toEqual([
    '16px',
    '16px',
    'rgb(224, 224, 255)',
    '24px',
  ]);

const RETRY = '.scrollwork-loading-error > .scrollwork-loading-button';
const HEADLINE = '.scrollwork-loading-headline';

async function expectOurDefaults(driver) {
  await expectThemedFab(driver);
  expect(await styles(driver, '#tab', 'paddingLeft')).toEqual(['12px']);
  await showError(driver);
  expect(await styles(driver, RETRY, 'paddingLeft', 'marginTop', 'borderTopWidth')).toEqual(['24px', '16px', '1px']);
  expect(await styles(driver, HEADLINE, 'marginBottom', 'fontWeight')).toEqual(['0px', '600']);
}

/** A sheet's handle and the refresh spinner are drawn as borders, which a preflight takes from every element. */
async function expectOurBorders(driver) {
  const widths = await driver.evaluate(async () => {
    const { pullToRefresh } = await import('/packages/dom/dist/browser.js');
    const root = document.querySelector('#page');
    root.insertAdjacentHTML('beforeend', '<div data-layout-behavior="bottom-sheet"><section>Panel</section></div>');
    pullToRefresh(root, () => {});
    while (!root.querySelector('.scrollwork-sheet-handle')) await new Promise(requestAnimationFrame);
    return ['.scrollwork-sheet-handle', '.scrollwork-refresh'].map((selector) =>
      Math.floor(Number.parseFloat(getComputedStyle(root.querySelector(selector), '::before').borderLeftWidth)),
    );
  });
  expect(widths).toEqual([2, 2]);
}

const BAR_UTILITIES = 'bg-black z-50';
const FAB_UTILITIES = 'size-20 m-8 bg-black hidden';
const UTILITIES = `${BAR_UTILITIES} ${FAB_UTILITIES}`;
const STYLED = page(BAR_UTILITIES, FAB_UTILITIES);

async function expectUtilitiesToWin(driver) {
  expect(await styles(driver, '#bar', 'backgroundColor', 'zIndex')).toEqual(['rgb(0, 0, 0)', '50']);
  expect(await styles(driver, '#styled', 'width', 'marginTop', 'backgroundColor', 'display')).toEqual([
    '80px',
    '32px',
    'rgb(0, 0, 0)',
    'none',
  ]);
}

const tailwind4 = async () => (await compile(read('tailwindcss/index.css'))).build(UTILITIES.split(' '));
const throughTailwind3 = async (css) =>
  (await postcss(tailwind3({ content: [{ raw: UTILITIES }] })).process(css, { from: undefined })).css;
const DIRECTIVES = '@tailwind base; @tailwind components; @tailwind utilities;';

/** An app's stylesheets, in each way that it may have put them together with ours. */
const WITH_TAILWIND = {
  '4, after ours': async () => [bundle(OURS, await tailwind4())],
  '4, before ours': async () => [bundle(await tailwind4(), OURS)],
  '4, in a file of its own': async () => [await tailwind4(), OURS],
  '3, which gets each file by itself': async () => [
    bundle(await throughTailwind3(DIRECTIVES), await throughTailwind3(OURS)),
  ],
  '3, in a file that imports ours': async () => [bundle(await throughTailwind3(OURS + DIRECTIVES))],
};

for (const [which, sheets] of Object.entries(WITH_TAILWIND)) {
  test(`with Tailwind ${which}, the utilities win and the preflight does not`, async ({ driver }) => {
    await open(driver, await sheets(), STYLED);
    await start(driver);
    await expectOurDefaults(driver);
    await expectUtilitiesToWin(driver);
    await expectOurBorders(driver);
  });
}

test('a page that names our layer among those of Tailwind 4 is right before any script runs', async ({ driver }) => {
  const order = '@layer theme, base, scrollwork, components, utilities;';
  for (const css of [bundle(order, OURS, await tailwind4()), bundle(order, await tailwind4(), OURS)]) {
    await open(driver, [css], STYLED);
    await expectThemedFab(driver);
    await expectUtilitiesToWin(driver);
    await start(driver);
    await expectThemedFab(driver);
    await expectUtilitiesToWin(driver);
  }
});

test('a reset in a layer does not win if it comes late, nor where only the loading package is used', async ({
  driver,
}) => {
  await open(driver, [OURS], STYLED);
  await start(driver);
  await driver.evaluate(
    (css) => void document.head.prepend(Object.assign(document.createElement('style'), { textContent: css })),
    await tailwind4(),
  );
  await driver.waitFor(() => getComputedStyle(document.querySelector('#styled')).display === 'none');
  // The reset also takes the body's margin away, after which the FAB is placed anew.
  await driver.waitFor(() => getComputedStyle(document.querySelector('#fab')).marginRight === '16px');
  await expectThemedFab(driver);

  await open(driver, [bundle(OURS, await tailwind4())], page());
  await showError(driver);
  expect(await styles(driver, RETRY, 'paddingLeft', 'borderTopWidth')).toEqual(['24px', '1px']);
});

const PLAIN_RESET =
  '* { margin: 0; padding: 0; box-sizing: border-box } button { font: inherit; background: none; border-radius: 0 }';
const OWN = `.square { border-radius: 0; margin: 0 } header { background: red } ${HEADLINE} { font-size: 10px }`;
const RESETS = {
  "Bootstrap's reboot": read('bootstrap/dist/css/bootstrap.css') + OWN,
  'a plain reset': PLAIN_RESET + OWN,
  'a reset in the same layer as the rest': `@layer app { ${PLAIN_RESET} ${OWN} }`,
  'a reset in a nested layer': `@layer vendor { @layer undo { ${PLAIN_RESET} } } @layer mine { ${OWN} }`,
};

for (const [reset, css] of Object.entries(RESETS)) {
  test(`${reset} does not win, and a class or a tag of the page's does, whichever comes first`, async ({ driver }) => {
    const titleMargin = () => styles(driver, '#title', 'marginLeft');
    await open(driver, [OURS], page());
    const usual = await titleMargin();
    for (const sheets of [bundle(OURS, css), bundle(css, OURS)]) {
      await open(driver, [sheets], page('', 'square'));
      await start(driver);
      await expectOurDefaults(driver);
      expect(await titleMargin()).toEqual(usual);
      expect(await styles(driver, '#styled', 'borderTopLeftRadius')).toEqual(['0px']);
      expect(await styles(driver, '#bar', 'backgroundColor')).toEqual(['rgb(255, 0, 0)']);
      expect(await styles(driver, HEADLINE, 'fontSize')).toEqual(['10px']);
    }
  });
}

test("the page's layers keep their order, whatever they are called", async ({ driver }) => {
  const SMALL = read('@scrollwork/dom/styles/flow.css') + read('@scrollwork/dom/theme.css');
  const NAMES = ['reset', 'base', 'theme', 'components', 'utilities', 'app'];
  const pairs = NAMES.flatMap((first) => NAMES.filter((second) => second !== first).map((second) => [first, second]));
  const layers = ([first, second]) =>
    `@layer ${first}, ${second}; @layer ${second} { p { color: green } } @layer ${first} { * { margin: 0 } p { color: red } }`;
  await driver.open('<body>');
  // Each shadow root has an order of its own.
  const colours = await driver.evaluate(
    async (sheets) => {
      const { LoadingHelper } = await import('/packages/loading/dist/browser.js');
      return sheets.flatMap((css) => {
        const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
        root.innerHTML = `<style>${css}</style><p>Text</p><div>Data</div>`;
        const colour = () => getComputedStyle(root.querySelector('p')).color;
        const before = colour();
        new LoadingHelper(root.querySelector('div')).showEmptyView();
        return [before, colour()];
      });
    },
    pairs.flatMap((pair) => [SMALL + layers(pair), layers(pair) + SMALL]),
  );
  expect([...new Set(colours)]).toEqual(['rgb(0, 128, 0)']);
});

test('the theme keeps its colours through Lightning CSS, and where light-dark() is unknown (simulated)', async ({
  driver,
}) => {
  const built = bundle(OURS);
  for (const css of [built, OURS.replaceAll('light-dark(', 'unknown(')]) {
    await open(driver, [css], page());
    await expectThemedFab(driver);
  }
  await open(driver, [built, 'html { color-scheme: dark }'], page());
  expect(await styles(driver, '#fab', 'backgroundColor')).toEqual(['rgb(50, 56, 159)']);
});
