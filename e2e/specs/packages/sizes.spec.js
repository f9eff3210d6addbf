// What a browser really fetches of a production build, gzipped, beyond the bundler's own code. A kB is 1,000 bytes.
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { root } from '../../../scripts/workspace.mjs';
import { expect } from '../../support/test.js';
import { test } from './project.js';
import { BUNDLERS } from './servers.js';

const MOST_BYTES = { main: 24_000, default: 68_000, 'app-bar': 50_000 };
/** Only the stock worker and the sheets' page side have this in them. */
const OF_SHEETS = 'sheet-rest';

/** The first example that anyone copies. */
const README = /```html\n(.*?)```/s.exec(readFileSync(`${root}README.md`, 'utf8'))[1];
const showing = (markup) => (page) => page.replace(/<div id="page".*<\/div>/s, markup);
/** The app in `consumer/`, what its page is, and how to make that of the usual one. */
const PAGES = [
  ['default', 'a collapsing bar'],
  ['default', 'the README’s example', showing(README)],
  [
    'default',
    'a FAB on a bar that returns and snaps',
    showing(README.replace('"scroll ', '"scroll enterAlways snap ')),
  ],
  ['app-bar', 'a collapsing bar with its own worker'],
];

const bytes = (text) => gzipSync(text, { level: 9 }).length;

/** Runs in the page. */
async function scrollDown() {
  await coordinator.ready;
  scrollTo(0, 500);
  await coordinator.settled?.();
  const bar = document.querySelector('#bar').getBoundingClientRect().bottom;
  return { thread: coordinator.thread, bar, main: document.querySelector('script[src]').src };
}

async function download(driver, serve, app, name, change = (page) => page) {
  writeFileSync(`${app}/${name}/index.html`, change(readFileSync(`${app}/index.html`, 'utf8')));
  const server = await serve(`${app}/${name}`);
  try {
    await driver.goto(server.url);
    const { main, ...seen } = await driver.evaluate(scrollDown);
    // From the server, since a browser does not tell a page what its worker fetches.
    const paths = [...new Set(server.requests)].filter((path) => /\.(js|css)$/.test(path));
    const texts = await Promise.all(paths.map(async (path) => (await fetch(server.url + path)).text()));
    return {
      ...seen,
      main: bytes(texts[paths.indexOf(new URL(main).pathname)]),
      all: texts.reduce((sum, text) => sum + bytes(text), 0),
      hasSheets: texts.some((text) => text.includes(OF_SHEETS)),
    };
  } finally {
    await driver.open('');
    await server.close();
  }
}

for (const bundler of ['Vite build', 'webpack 5']) {
  test(`under ${bundler}, an app fetches only what it uses, and no more than its size`, async ({ app, driver }) => {
    test.slow();
    const bare = await download(driver, BUNDLERS[bundler], app, 'bare');
    for (const [name, what, change] of PAGES) {
      const { main, all, ...seen } = await download(driver, BUNDLERS[bundler], app, name, change);
      expect(seen, what).toEqual({ thread: 'worker', bar: 56, hasSheets: name === 'default' });
      expect.soft(main - bare.main, `added to the main bundle for ${what}`).toBeLessThanOrEqual(MOST_BYTES.main);
      expect.soft(all - bare.all, `all that is fetched for ${what}`).toBeLessThanOrEqual(MOST_BYTES[name]);
    }
  });
}
