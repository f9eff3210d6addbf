import { readFileSync } from 'node:fs';
import { root } from '../../../scripts/workspace.mjs';
import { html } from '../../pages/scene.js';
import { SPIES } from '../../pages/spies.js';
import { expect, test } from '../../support/test.js';

const CHUNKS = [
  'stock-worker',
  'main-thread',
  'engine',
  'common',
  'extras',
  'triggers',
  'page-sides',
  'sheets',
  'tabs',
  'swipe',
  'pull-to-refresh',
];
const floats =
  '<dialog id="modal" data-layout-behavior="bottom-sheet"><section style="height: 200px"></section></dialog>';

/** Serves the library from a folder of its own, where no browser has anything cached. `answer` sends each chunk. */
async function openWith(driver, folder, answer) {
  for (const name of ['browser', ...CHUNKS]) {
    const send = (response) => response.end(readFileSync(`${root}packages/dom/dist/${name}.js`));
    driver.serve(`/${folder}/${name}.js`, (_, response) =>
      name === 'browser' ? send(response) : answer(name, response, () => send(response)),
    );
  }
  await driver.open(
    html({ head: SPIES, floats, start: false }).replace('/packages/dom/dist/browser', `/${folder}/browser`),
  );
  await driver.evaluate(() => {
    window.outcome = start().then(
      () => 'ready',
      () => 'failed',
    );
    window.dismissed = sw.sheet($('#modal')).open();
    sw.appBar($('#bar')).setExpanded(false, { animate: false });
  });
}

test('commands given before any chunk has come are carried out', async ({ driver }) => {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await openWith(driver, 'late', (_name, _response, send) => released.then(send));
  await driver.frames(5);
  expect(await driver.evaluate(() => [counts.workers, $('#modal').dataset.state ?? null])).toEqual([0, null]);
  release();
  const seen = () =>
    page.settled().then(() => [page.thread, $('#modal').dataset.state, $('#bar').dataset.state, errors]);
  expect(await driver.evaluate(seen)).toEqual(['worker', 'collapsed', 'collapsed', []]);
});

test('all that a first snackbar needs is fetched at once', async ({ driver }) => {
  const NEEDED = ['common', 'extras', 'page-sides', 'snackbar'];
  const asked = new Map();
  for (const name of ['browser', 'stock-worker', ...NEEDED]) {
    driver.serve(`/at-once/${name}.js`, (_, response) => {
      const send = () => response.end(readFileSync(`${root}packages/dom/dist/${name}.js`));
      if (NEEDED.includes(name)) asked.set(name, send);
      else send();
    });
  }
  await driver.open(html().replace('/packages/dom/dist/browser', '/at-once/browser'));
  await driver.evaluate(() => loaded);
  expect(asked.size).toBe(0);
  await driver.evaluate(() => void sw.snackbar($('#page'), { text: 'Saved', duration: 'indefinite' }).show());
  await expect.poll(() => [...asked.keys()].sort()).toEqual(NEEDED);
  for (const send of asked.values()) send();
  await driver.waitFor(() => $('[data-layout-behavior=snackbar]').dataset.state === 'shown');
});

for (const [missing, outcome] of [
  [['stock-worker'], 'ready'],
  [['sheets'], 'failed'],
  [['common'], 'failed'],
  [['extras'], 'failed'],
  [CHUNKS, 'failed'],
]) {
  test(`without ${missing.join(', ')} there is one error, and the page scrolls`, async ({ driver }) => {
    await openWith(driver, `lacks-${missing.join('-')}`, (name, response, send) =>
      missing.includes(name) ? response.writeHead(404).end() : send(),
    );
    expect(await driver.evaluate(() => outcome)).toBe(outcome);
    await driver.evaluate(async () => {
      sw.sheet($('#modal')).close();
      await Promise.all([dismissed, page.settled()]);
      await sw.snackbar($('#page'), { text: 'Saved', duration: 1 }).show();
    });
    const before = await driver.evaluate(() => scrollY);
    await driver.wheel(250, 400, 0, 300);
    await driver.waitFor((before) => scrollY > before + 100, before);
    expect(await driver.evaluate(() => [errors, warnings])).toEqual([
      [expect.stringMatching(/^<div#page> could not load one of its scripts .* Serve every file/)],
      [],
    ]);
  });
}
