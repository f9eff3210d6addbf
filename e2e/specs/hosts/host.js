// One scene, and one account of how it must behave, for every kind of host.
import { markup, STYLE } from '../../pages/scene.js';
import { expect } from '../../support/test.js';

export const LIBRARY = '/packages/dom/dist/browser.js';
export const STYLESHEET = '<link rel="stylesheet" href="/packages/dom/dist/style.css">';

export const SCENE = markup({
  floats: `
    <button id="fab" data-layout-behavior="fab" data-anchor="bar" data-anchor-gravity="bottom end">+</button>
    <nav id="tabs" data-layout-behavior="hide-on-scroll" style="height: 48px"></nav>`,
});

/** For each kind of scroller, its selector and the CSS that makes it one. `#frame` is the root's parent. */
export const SCROLLERS = {
  document: [null, ''],
  ancestor: ['#frame', '#frame { height: 500px; overflow: auto }'],
  root: ['#page', '#page { height: 500px; overflow: auto }'],
  list: ['#list', '#page { height: 500px } #list { height: 100%; overflow: auto }'],
};

export const framedScene = (scroller) =>
  `${STYLESHEET}<style>${STYLE} ${SCROLLERS[scroller][1]}</style><div id="frame">${SCENE}</div>`;

/** Runs in the page. Coordinates `#page` in `scope`, with the library loaded into `realm`. */
export async function start({ library, options }) {
  window.scope ??= document;
  window.errors = [];
  window.sw = await (window.realm?.load ?? ((url) => import(url)))(library);
  const root = scope.querySelector('#page');
  root.addEventListener('scrollwork:error', ({ detail }) => errors.push(detail.message));
  addEventListener('error', ({ message }) => errors.push(message));
  window.page = sw.coordinate(root, options);
  await page.settled();
}

/** Runs in the page. Distances are in the root's own pixels, from the edges of what scrolls. */
async function lookAfter({ selector, top, expanded }) {
  const $ = (selector) => scope.querySelector(selector);
  const rect = (selector) => $(selector).getBoundingClientRect();
  const scale = rect('#page').width / $('#page').offsetWidth;
  const { scrollingElement } = $('#page').ownerDocument;
  const screen = selector ? rect('#frame') : { top: 0, bottom: scrollingElement.clientHeight };
  if (expanded) sw.appBar($('#bar')).setExpanded(true);
  // The document is the one scroller that a scaled ancestor leaves unscaled.
  else (selector ? $(selector) : scrollingElement).scrollTo(0, selector ? top : top * scale);
  await page.settled();
  const between = (from, to) => Math.round((to - from) / scale) + 0;
  return {
    bar: between(screen.top, rect('#bar').bottom),
    toolbar: between(screen.top, rect('#toolbar').top),
    list: between(screen.top, rect('#item-0').top),
    fab: getComputedStyle($('#fab')).opacity === '1' && [
      between(screen.top, rect('#fab').top),
      between(rect('#fab').right, rect('#bar').right),
    ],
    tabs: between(rect('#tabs').top, screen.bottom),
  };
}

/** Scrolls down and back, and checks the bar, the anchored FAB and the bottom bar at each stop. */
export async function expectUsualBehavior(driver, scroller = 'document', thread = 'worker') {
  const after = (step) => driver.evaluate(lookAfter, { selector: SCROLLERS[scroller][0], ...step });
  const expanded = { bar: 200, toolbar: 0, list: 200, fab: [172, 16], tabs: 48 };
  expect(await after({ top: 0 })).toEqual(expanded);
  expect(await after({ top: 60 })).toMatchObject({ bar: 140, toolbar: 0, list: 140, fab: [112, 16] });
  expect(await after({ top: 600 })).toEqual({ bar: 56, toolbar: 0, list: -400, fab: false, tabs: 0 });
  expect(await after({ top: 400 })).toEqual({ bar: 56, toolbar: 0, list: -200, fab: false, tabs: 48 });
  expect(await after({ top: 100 })).toMatchObject({ bar: 100, list: 100 });
  expect(await after({ expanded: true })).toEqual(expanded);
  expect(await driver.evaluate(() => [page.thread, errors])).toEqual([thread, []]);
}
