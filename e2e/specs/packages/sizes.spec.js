// What a browser really fetches of a production build, gzipped. A kB is 1,000 bytes.
import { cpSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '../../support/test.js';
import { test } from './project.js';
import { BUNDLERS } from './servers.js';

const MOST_BYTES = { main: 24_000, default: 68_000, 'app-bar': 50_000 };
/** Only the stock worker and the sheets' page side have this in them. */
const OF_SHEETS = 'sheet-rest';

async function download(driver, serve, folder) {
  const server = await serve(folder);
  const urls = [];
  driver.page.on('request', (request) => /^http.*\.(js|css)$/.test(request.url()) && urls.push(request.url()));
  try {
    await driver.goto(server.url);
    const seen = await driver.evaluate(async () => {
      await coordinator.ready;
      scrollTo(0, 500);
      await coordinator.settled();
      const bar = document.querySelector('#bar').getBoundingClientRect().bottom;
      return { thread: coordinator.thread, bar, main: document.querySelector('script[src]').src };
    });
    expect(seen).toMatchObject({ thread: 'worker', bar: 56 });
    const texts = await Promise.all([...new Set(urls)].map(async (url) => [url, await (await fetch(url)).text()]));
    const bytes = (text) => gzipSync(text, { level: 9 }).length;
    return {
      main: bytes(new Map(texts).get(seen.main)),
      all: texts.reduce((sum, [, text]) => sum + bytes(text), 0),
      hasSheets: texts.some(([, text]) => text.includes(OF_SHEETS)),
    };
  } finally {
    await driver.open('');
    await server.close();
  }
}

for (const bundler of ['Vite build', 'webpack 5']) {
  for (const name of ['default', 'app-bar']) {
    test(`under ${bundler}, the ${name} app is within its size`, async ({ app, driver }) => {
      test.slow();
      cpSync(`${app}/index.html`, `${app}/${name}/index.html`);
      const { main, all, hasSheets } = await download(driver, BUNDLERS[bundler], `${app}/${name}`);
      test.info().annotations.push({ type: 'bytes', description: `main ${main}, all ${all}` });
      expect.soft(main, 'the main bundle').toBeLessThanOrEqual(MOST_BYTES.main);
      expect.soft(all, 'all that is fetched').toBeLessThanOrEqual(MOST_BYTES[name]);
      expect(hasSheets).toBe(name === 'default');
    });
  }
}
