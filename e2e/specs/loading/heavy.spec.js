import { rows } from '../../pages/heavy.js';
import { expect, test } from '../../support/test.js';
import { workDuring } from '../../support/work.js';
import { openHelper } from './page.js';

const ROW_COUNTS = [200, 1000];
const MORE_RESTYLED = 300;
const MOST_FORCED = 3;

const SCROLLING_CSS = '<link rel="stylesheet" href="/packages/loading/dist/scrolling.css">';
const LAYOUTS = {
  'in the flow': '',
  'that scrolls': 'height: 100vh; overflow: auto',
  'that is sticky': 'position: sticky; top: 0',
};

/** Runs in the page: counts reads of a scroll position, of which a walk over the content makes one an element. */
function installTools() {
  const { get, set } = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollTop');
  window.visits = 0;
  Object.defineProperty(Element.prototype, 'scrollTop', {
    set,
    get() {
      window.visits++;
      return get.call(this);
    },
  });
  window.fade = (...opacity) => content.animate({ opacity }, 200).finished;
  window.fadeTo = (type) => {
    helper.showView(type, undefined, crossFade);
    return Promise.all(document.getAnimations().map(({ finished }) => finished));
  };
}

/** The work of each action, in order. */
async function measure(driver, actions) {
  await driver.evaluate(installTools);
  await driver.frames();
  const results = [];
  for (const action of actions) {
    await driver.evaluate(() => (window.visits = 0));
    // A task of the page's own, since a trace does not say what DevTools' evaluation forced.
    const run = `() => new Promise(setTimeout).then(${action}).then(() => {})`;
    const work = await workDuring(driver, () => driver.evaluate(run));
    results.push({ ...work, visits: await driver.evaluate(() => visits) });
  }
  return results;
}

const nothing = () => {};
const hide = () => (content.hidden = true);
const show = () => (content.hidden = false);
const fadeOut = () => fade(1, 0).then(() => (content.hidden = true));
const fadeIn = () => {
  content.hidden = false;
  return fade(0, 1);
};

/** Each step is a name, what is done with the helper, and what a page without one would do. */
async function compare(driver, body, steps, prepare = nothing) {
  await driver.open(`<body style="margin: 0">${body}`);
  const without = await measure(
    driver,
    steps.map(([, , plain = nothing]) => plain),
  );
  await openHelper(driver, SCROLLING_CSS + body);
  await driver.evaluate(prepare);
  const ours = await measure(
    driver,
    steps.map(([, action]) => action),
  );
  steps.forEach(([name, , , { moves } = {}], index) => {
    const { restyled, forced, forcedBy, visits } = ours[index];
    expect.soft(restyled - without[index].restyled, `${name}: restyled`).toBeLessThanOrEqual(MORE_RESTYLED);
    expect.soft(forced, `${name}: layouts forced by ${forcedBy.join(', ')}`).toBeLessThanOrEqual(MOST_FORCED);
    if (!moves) expect.soft(visits, `${name}: elements visited`).toBeLessThanOrEqual(MORE_RESTYLED);
  });
}

const SWAPS = [
  ['the loading view', () => helper.showLoadingView(), hide],
  ['the error view', () => helper.showErrorView('Offline')],
  ['the content', () => helper.showContentView(), show],
  ['a swap with the focus inside', () => content.querySelector('a').focus() ?? helper.showEmptyView(), hide],
  ['the content and its focus', () => helper.showContentView(), show],
  ['a quick load', () => helper.load(() => 1)],
  [
    'a slow load',
    // The answer waits for the indicator's worker. Its first picture changes the layout, and if that came just before
    // the answer, the swap's first read would be counted as forcing it.
    () =>
      helper.load(
        async () => {
          const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
          do await frame();
          while (!document.querySelector('[data-renderer=worker]'));
          for (let count = 0; count < 3; count++) await frame();
        },
        { delay: 0, minDuration: 0 },
      ),
    async () => {
      content.hidden = true;
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      content.hidden = false;
    },
  ],
];
const FADES = [
  ['a fade out', () => fadeTo('empty'), fadeOut],
  ['a fade in', () => fadeTo('content'), fadeIn],
];
const BARS = [
  ['a header', () => helper.setDecorHeader(bar('a'))],
  ['a footer', () => helper.setDecorFooter(bar('z'))],
  ['a toolbar', () => setToolbar(content, 'Title', { back: true })],
  ['a resize', () => dispatchEvent(new Event('resize'))],
];
const reframe = () => document.body.appendChild(document.createElement('section')).moveBefore(content, null);
const FRAMES = [
  ['a frame', () => helper.setDecorAdapter(frame()), reframe, { moves: true }],
  ['a nested header', () => helper.addChildDecorHeader(bar('b')), reframe, { moves: true }],
  ['the empty view in a frame', () => helper.showEmptyView(), hide],
  [
    'a frame around hidden content',
    () => helper.setDecorAdapter(frame()),
    // A move loses scroll positions, which can be read only while the content shows.
    () => {
      content.hidden = false;
      content.dataset.top = content.scrollTop;
      content.hidden = true;
      document.body.appendChild(document.createElement('section')).moveBefore(content, null);
    },
    { moves: true },
  ],
  ['the content in a frame', () => helper.showContentView(), show],
];

for (const count of ROW_COUNTS) {
  test.describe(`with ${count} rows`, () => {
    test.beforeEach(({ driver }) => test.skip(!driver.can.cdp, 'Only Chromium counts its work.'));

    test("the page's own attributes cost it no more for our stylesheets", async ({ driver }) => {
      const names = ['inert', 'hidden', 'aria-busy', 'data-fill', 'data-boxed', 'data-renderer', 'aria-valuenow'];
      const toggle = (name) => `() => page.toggleAttribute('${name}')`;
      const steps = names.flatMap((name) =>
        ['set', 'remove'].map((verb) => [`${verb} ${name}`, toggle(name), toggle(name)]),
      );
      await compare(driver, `<p id="content">Card</p><div id="page">${rows(count)}</div>`, steps);
    });

    test('a helper beside heavy content leaves it alone', async ({ driver }) => {
      const body = `<div id="content"><a href="#">Card</a></div><div>${rows(count)}</div>`;
      await compare(driver, body, [...SWAPS, ...FADES, ...BARS, ...FRAMES]);
    });

    for (const [name, style] of Object.entries(LAYOUTS)) {
      const main = `<main id="content" style="${style}">${rows(count)}</main>`;

      test(`swaps around bare heavy content ${name} cost what hiding it does`, async ({ driver }) => {
        await compare(driver, main, SWAPS);
      });

      test(`swaps and decor around heavy content ${name} cost what the page's own would`, async ({ driver }) => {
        await compare(driver, main, [...BARS, ...SWAPS, ...FADES, ...FRAMES], () => void setToolbar(content, 'Title'));
      });
    }

    test('in a flex parent, fading bare content and giving it a first header restyle none of it', async ({
      driver,
    }) => {
      const body = `<div style="display: flex; flex-direction: column"><main id="content">${rows(count)}</main></div>`;
      await compare(driver, body, [...FADES, ...BARS, ['no bars', () => helper.setDecorHeader().setDecorFooter()]]);
    });

    test('in a block parent, the first box restyles the content no more than once', async ({ driver }) => {
      // Chromium restyles all that is under an element which becomes a flex container, as the wrapper does.
      const box = () => (document.body.style.display = 'flex');
      await compare(driver, `<main id="content">${rows(count)}</main>`, [
        ['a fade out', () => fadeTo('empty'), box],
        ['a fade in', () => fadeTo('content'), () => (document.body.style.display = '')],
        ['a first header', () => helper.setDecorHeader(bar('a')), box],
      ]);
    });
  });
}
