import { STYLE } from '../../pages/scene.js';
import { startServer } from '../../support/server.js';
import { expect, test } from '../../support/test.js';
import { expectUsualBehavior, framedScene, LIBRARY, SCENE, STYLESHEET, start } from './host.js';

const STRICT = "default-src 'self'; require-trusted-types-for 'script'; trusted-types scrollwork";

/** The policy forbids inline styles and scripts, so the page is made of files. */
async function openStrict(driver, options) {
  const heights = '#row { height: 200px; min-height: 56px } #toolbar { height: 56px } #tabs { height: 48px }';
  driver.serve('/page.css', STYLE + heights);
  driver.serve(
    '/page.js',
    `window.violations = [];
    addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));
    window.started = (${start})(${JSON.stringify({ library: LIBRARY, options })});`,
  );
  const body = SCENE.replace(/ style="[^"]*"/g, '');
  await driver.open(`${STYLESHEET}<link rel="stylesheet" href="/page.css">${body}<script src="/page.js"></script>`, {
    headers: { 'content-security-policy': STRICT },
  });
  await driver.evaluate(() => started);
}

test("under default-src 'self' with Trusted Types, the hosted worker causes no violation", async ({ driver }) => {
  await openStrict(driver, { worker: '/packages/dom/dist/worker.js' });
  await expectUsualBehavior(driver);
  await driver.evaluate(async () => {
    await sw.snackbar(document.querySelector('#page'), { text: 'Saved', duration: 1 }).show();
    page.destroy();
    // Violations are reported in order, so once this one of our own has come there are no more to wait for.
    document.body.append(Object.assign(new Image(), { src: 'data:,' }));
  });
  await driver.waitFor(() => violations.includes('img-src'));
  expect(await driver.evaluate(() => violations)).toEqual(['img-src']);
});

test("under default-src 'self' with Trusted Types and no hosted worker, the main thread takes over", async ({
  driver,
}) => {
  await openStrict(driver, {});
  await expectUsualBehavior(driver, 'document', 'main');
});

test('destroying under a strict policy leaves a style attribute as it was, with no violation', async ({ driver }) => {
  await openStrict(driver, { worker: '/packages/dom/dist/worker.js' });
  const [before, after] = await driver.evaluate(async () => {
    page.destroy();
    const bar = document.querySelector('#bar');
    bar.style.color = 'red';
    const before = bar.outerHTML;
    window.page = sw.coordinate(document.querySelector('#page'), { worker: '/packages/dom/dist/worker.js' });
    await page.settled();
    page.destroy();
    document.body.append(Object.assign(new Image(), { src: 'data:,' }));
    return [before, bar.outerHTML];
  });
  expect(after).toBe(before);
  await driver.waitFor(() => violations.includes('img-src'));
  expect(await driver.evaluate(() => violations)).toEqual(['img-src']);
});

for (const [name, worker] of [
  ['its own worker', undefined],
  ['the worker file from there too', '/packages/dom/dist/worker.js'],
]) {
  test(`loaded from another origin, it runs in ${name}`, async ({ driver }) => {
    const other = await startServer();
    try {
      await driver.open(framedScene('document').replace('href="', `href="${other.origin}`));
      const options = { worker: worker && other.origin + worker };
      await driver.evaluate(start, { library: other.origin + LIBRARY, options });
      await expectUsualBehavior(driver);
    } finally {
      other.close();
    }
  });
}
