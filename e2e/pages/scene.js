// Pages for the coordinator's specs. Each has `sw` (the library), `page` (the coordinator), `errors`, `$` and `rect`.

/** The CSS that makes each kind of element the scroller. */
export const SCROLLERS = {
  document: '',
  root: '#page { height: 100vh; overflow: auto }',
  list: '#page { height: 100vh } #list { height: 100%; overflow: auto }',
};

/** For `head`. */
export const THEME = '<link rel="stylesheet" href="/packages/dom/dist/theme.css">';

export const QUICK_RETURN =
  '<div id="row" data-scroll-flags="scroll enterAlways" style="height: 56px"><button id="up">Up</button></div>';

export const collapsingRow = (attributes = '', title = 'Title') => `
  <div id="row" data-scroll-flags="scroll exitUntilCollapsed" style="height: 200px; min-height: 56px" ${attributes}>
    <div id="picture" data-collapse-mode="parallax" style="background: linear-gradient(#fc6, #f66)"></div>
    <div id="toolbar" data-collapse-mode="pin" style="height: 56px; text-align: end"><button id="menu-button">Menu</button></div>
    <h1 id="title" data-collapse-mode="title">${title}</h1>
  </div>`;

export const items = (count) =>
  Array.from(
    { length: count },
    (_, index) => `<p id="item-${index}"><a href="#item-${index}">Item ${index}</a></p>`,
  ).join('');

export function markup({
  rows = collapsingRow(),
  bar = '',
  view = '',
  before = '',
  content = items(60),
  floats = '',
  root = '',
} = {}) {
  return `
    <div id="page" data-coordinator ${root}>
      <header id="bar" data-layout-behavior="app-bar" ${bar}>${rows}</header>
      <main id="view" data-layout-behavior="scrolling-view" ${view}>${before}<div id="list"><div id="content">${content}</div></div></main>
      ${floats}
    </div>`;
}

export const STYLE = `
  body { margin: 0; font: 16px/1.5 sans-serif }
  #bar { background: #cde }
  #content p { height: 50px; margin: 0 }`;

export function html({
  scroller = 'document',
  css = '',
  head = '',
  start = true,
  options = '{}',
  body,
  ...parts
} = {}) {
  return `
    <link rel="stylesheet" href="/packages/dom/dist/style.css">
    <style>${STYLE} ${SCROLLERS[scroller]} ${css}</style>
    ${head}
    ${body ?? markup(parts)}
    <script type="module">
      import * as sw from '/packages/dom/dist/browser.js';
      const $ = (selector) => document.querySelector(selector);
      const errors = [];
      addEventListener('scrollwork:error', (event) => { event.preventDefault(); errors.push(event.detail.message); });
      addEventListener('error', (event) => errors.push('uncaught: ' + event.message));
      addEventListener('unhandledrejection', (event) => errors.push('unhandled: ' + event.reason));
      Object.assign(window, {
        sw, $, errors,
        rect: (selector) => $(selector).getBoundingClientRect().toJSON(),
        scroller: () => ({ document: document.scrollingElement, root: $('#page'), list: $('#list') })['${scroller}'],
        start: (options = ${options}) => (window.page = sw.coordinate($('#page'), options)).ready,
      });
      window.loaded = ${start} ? start().then(() => page.settled()) : Promise.resolve();
    </script>`;
}

/** Opens a page and returns the verbs that most specs need. */
export async function openScene(driver, setup = {}, openOptions) {
  await driver.open(html(setup), openOptions);
  await driver.evaluate(() => loaded);
  const settled = () => driver.evaluate(() => page.settled());
  return {
    settled,
    errors: () => driver.evaluate(() => errors),
    position: () => driver.evaluate(() => scroller().scrollTop),
    rect: (selector) => driver.evaluate((selector) => rect(selector), selector),
    attribute: (selector, name) =>
      driver.evaluate(([selector, name]) => $(selector).getAttribute(name), [selector, name]),
    async scrollTo(top) {
      await driver.evaluate((top) => {
        scroller().scrollTo({ top, behavior: 'instant' });
        return page.settled();
      }, top);
    },
    /** Runs `change` in the page and waits for the coordinator to follow. */
    async change(change, argument) {
      const result = await driver.evaluate(change, argument);
      await settled();
      return result;
    },
    /** Turns the wheel over the content, and waits for the scroll that follows. */
    async wheel(delta) {
      const before = await driver.evaluate(() => scroller().scrollTop);
      await driver.evaluate(() => {
        window.scrolled = new Promise((resolve) =>
          addEventListener('scroll', resolve, { once: true, capture: true }),
        ).then(() => true);
      });
      await driver.wheel(250, 500, 0, delta);
      await driver.evaluate(() => scrolled);
      await settled();
      return (await driver.evaluate(() => scroller().scrollTop)) - before;
    },
  };
}

/** The id of what has the focus, once the coordinator is at rest. */
export const focused = (driver) => driver.evaluate(() => page.settled().then(() => document.activeElement.id));
