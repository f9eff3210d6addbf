// What a browser really fetches of a production build, gzipped, beyond the bundler's own code. A kB is 1,000 bytes.
// The sizes are printed, and only a jump fails. `npm run sizes` records them anew.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { root } from '../../../scripts/workspace.mjs';
import { expect } from '../../support/test.js';
import { test } from './project.js';
import { BUNDLERS } from './servers.js';

const RECORD = new URL('sizes.json', import.meta.url);
const recorded = () => JSON.parse(readFileSync(RECORD, 'utf8'));
/** A size may be this many times the recorded one. */
const MOST_GROWTH = 1.1;
/** Only the stock worker and the sheets' page side have this in them. */
const OF_SHEETS = 'sheet-dismiss';

/** The first example that anyone copies. */
const README = /```html\n(.*?)```/s.exec(readFileSync(`${root}README.md`, 'utf8'))[1];
const showing = (markup) => (page) => page.replace(/<div id="page".*<\/div>/s, markup);
const AS_IT_IS = { 'a collapsing bar': (page) => page };
/** For each app in `consumer/`, the pages that it is weighed with, as changes to the usual one. */
const PAGES = {
  bare: AS_IT_IS,
  default: {
    ...AS_IT_IS,
    'the README’s example': showing(README),
    'a FAB on a bar that returns and snaps': showing(README.replace('"scroll ', '"scroll enterAlways snap ')),
  },
  'app-bar': AS_IT_IS,
};

const bytes = (text) => gzipSync(text, { level: 9 }).length;

/** Runs in the page. */
async function scrollDown() {
  await coordinator.ready;
  scrollTo(0, 500);
  await coordinator.settled?.();
  const bar = document.querySelector('#bar').getBoundingClientRect().bottom;
  return { thread: coordinator.thread, bar, main: document.querySelector('script[src]').src };
}

async function download(driver, server) {
  server.requests.length = 0;
  await driver.goto(server.url);
  const { main, ...seen } = await driver.evaluate(scrollDown);
  // The coordinator does not wait for every chunk.
  await driver.page.waitForLoadState('networkidle');
  // From the server, since a browser does not tell a page what its worker fetches.
  const paths = [...new Set(server.requests)].filter((path) => /\.(js|css)$/.test(path));
  const texts = await Promise.all(paths.map(async (path) => (await fetch(server.url + path)).text()));
  await driver.open('');
  return {
    ...seen,
    main: bytes(texts[paths.indexOf(new URL(main).pathname)]),
    all: texts.reduce((sum, text) => sum + bytes(text), 0),
    hasSheets: texts.some((text) => text.includes(OF_SHEETS)),
  };
}

/** Builds one app, and downloads each of its pages. */
async function weigh(driver, serve, app, name) {
  cpSync(`${app}/index.html`, `${app}/${name}/index.html`);
  const server = await serve(`${app}/${name}`);
  const built = readFileSync(`${server.folder}/index.html`, 'utf8');
  const weights = [];
  try {
    for (const [what, change] of Object.entries(PAGES[name])) {
      writeFileSync(`${server.folder}/index.html`, change(built));
      weights.push({ what: `${what} in the ${name} app`, ...(await download(driver, server)) });
    }
  } finally {
    await server.close();
  }
  return weights;
}

const kB = (size) => `${(size / 1000).toFixed(1)} kB`;

for (const bundler of ['Vite build', 'webpack 5']) {
  test(`under ${bundler}, an app fetches only what it uses, and at most a tenth more than it did`, async ({
    app,
    driver,
  }) => {
    test.slow();
    const [bare] = await weigh(driver, BUNDLERS[bundler], app, 'bare');
    const sizes = {};
    for (const name of ['default', 'app-bar']) {
      for (const { what, main, all, ...seen } of await weigh(driver, BUNDLERS[bundler], app, name)) {
        expect(seen, what).toEqual({ thread: 'worker', bar: 56, hasSheets: name === 'default' });
        sizes[what] = { main: main - bare.main, all: all - bare.all };
        console.log(`${bundler}, ${what}: ${kB(sizes[what].main)} in the main bundle, ${kB(sizes[what].all)} in all`);
      }
    }

    if (process.env.SCROLLWORK_RECORD_SIZES) {
      writeFileSync(RECORD, `${JSON.stringify({ ...recorded(), [bundler]: sizes }, null, 2)}\n`);
    }
    for (const [what, measured] of Object.entries(sizes)) {
      for (const [part, size] of Object.entries(measured)) {
        const message = `"${part}" for ${what}. If the growth is meant, run "npm run sizes"`;
        expect.soft(size, message).toBeLessThanOrEqual(MOST_GROWTH * recorded()[bundler]?.[what]?.[part]);
      }
    }
  });
}
