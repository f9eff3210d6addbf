/** Markup with things that a careless swap would lose. */
export const CONTENT = `
  <main id="content">
    <label>Note <input id="note"></label>
    <button id="count" onclick="this.dataset.clicks = Number(this.dataset.clicks ?? 0) + 1">Count</button>
    <div id="list" tabindex="0" style="height: 150px; overflow: auto"><p style="height: 2000px">List</p></div>
  </main>`;

/** Runs in the page: the package's exports and a few tools become globals. */
async function install(entry) {
  Object.assign(window, await import(entry));
  window.$ = (selector) => document.querySelector(selector);
  window.part = (name) => $(`.scrollwork-loading-${name}`);
  window.box = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map(Math.round);
  };
  window.isShown = (element) => Boolean(element?.checkVisibility());
  window.make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  window.bar = (id, height = 40) => ({
    onCreateView: () => make('div', { id, textContent: id, style: `height: ${height}px` }),
  });
  window.frame = (style = '') => ({
    onCreateDecorView: () => make('section', { className: 'frame', style }),
    getContentParent: (view) => view,
  });
  window.thrown = (action) => {
    try {
      action();
    } catch (error) {
      return error.message;
    }
  };
  window.problems = [];
  addEventListener('error', (event) => problems.push(event.message));
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
}

/** Opens a page with the stylesheet and the package, and no helper yet. */
export async function openPage(driver, body = CONTENT, { headers, entry = '/packages/loading/dist/browser.js' } = {}) {
  driver.serve('/page.css', ':root { color-scheme: light dark; font-family: sans-serif } body { margin: 0 }');
  const styles = ['/page.css', '/packages/loading/dist/style.css'].map(
    (url) => `<link rel="stylesheet" href="${url}">`,
  );
  await driver.open(`${styles.join('')}<body>${body}`, { headers });
  await driver.evaluate(install, entry);
}

/** The same, with `helper` made on `#content`. */
export async function openHelper(driver, body, options) {
  await openPage(driver, body, options);
  await driver.evaluate(() => {
    window.content = $('#content');
    window.original = document.body.innerHTML;
    window.helper = new LoadingHelper(content);
  });
}
