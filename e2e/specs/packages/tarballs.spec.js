import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename } from 'node:path';
import { packages, root, specifiersOf, tarballOf } from '../../../scripts/workspace.mjs';
import { expect } from '../../support/test.js';
import { run, test, typeCheck, usageOf } from './project.js';
import { BUNDLERS, SCRIPT_TAG } from './servers.js';

const tool = (name, ...args) => run(`${root}e2e`, `${root}e2e/node_modules/.bin/${name}`, ...args);
const read = (file) => readFileSync(file, 'utf8');

for (const { manifest, folder: source } of packages) {
  const { name } = manifest;

  test(`${name} is clean under publint and are-the-types-wrong, and plain npm pack makes the same`, async ({
    home,
  }) => {
    const tarball = `${home}/scrollwork/tarballs/${tarballOf(manifest)}`;
    await run(root + source, 'npm', 'pack', '--pack-destination', home);
    expect(readFileSync(`${home}/${tarballOf(manifest)}`).equals(readFileSync(tarball))).toBe(true);
    expect(await tool('publint', 'run', tarball, '--strict')).toContain('All good!');
    await expect(tool('attw', tarball, '--profile', 'esm-only')).resolves.toContain(name);
  });

  test(`${name} has a README, the licence, and source maps that lead to TypeScript`, ({ app }) => {
    const folder = `${app}/node_modules/${name}`;
    expect(read(`${folder}/README.md`)).toContain(`# ${name}\n`);
    expect(read(`${folder}/LICENSE`)).toBe(read(`${root}LICENSE`));

    // A worker's text is inlined into other scripts, where a link to a map would lead nowhere.
    const scripts = readdirSync(`${folder}/dist`, { recursive: true }).filter(
      (file) => file.endsWith('.js') && file !== 'worker.js',
    );
    expect(scripts).toContain('index.js');
    for (const file of scripts) {
      const code = read(`${folder}/dist/${file}`);
      expect(code, file).toContain(`//# sourceMappingURL=${basename(file)}.map`);
      const map = JSON.parse(read(`${folder}/dist/${file}.map`));
      const ours = map.sources.filter((source) => !source.includes('node_modules'));
      expect(ours.filter((source) => !/\/src\/.*\.tsx?$/.test(source))).toEqual([]);
      expect(map.sourcesContent.filter(Boolean)).toHaveLength(map.sources.length);
    }

    const landmark = /(?<=^\s+)return /;
    const entry = scripts.find((file) => new RegExp(landmark, 'm').test(read(`${folder}/dist/${file}`)));
    const lines = read(`${folder}/dist/${entry}`).split('\n');
    const line = lines.findLastIndex((text) => landmark.test(text));
    const { 0: words, index } = landmark.exec(lines[line]);
    const map = JSON.parse(read(`${folder}/dist/${entry}.map`));
    const { originalSource, originalLine } = new SourceMap(map).findEntry(line, index);
    expect(map.sourcesContent[map.sources.indexOf(originalSource)].split('\n')[originalLine]).toContain(words);
  });
}

test('the types of every entry resolve and check', async ({ app }) => {
  const specifiers = packages.flatMap(({ manifest }) => specifiersOf(manifest));
  const usage = usageOf({
    dom: '@scrollwork/dom',
    core: '@scrollwork/core',
    loading: '@scrollwork/loading',
    react: '@scrollwork/react',
    vue: '@scrollwork/vue',
  });
  expect(await typeCheck(app, specifiers, usage)).toBe('');
});

/** Runs in the page. */
async function scrollWith({ setup, hasOwnBehavior }) {
  const root = document.querySelector('#page');
  if (hasOwnBehavior) root.insertAdjacentHTML('beforeend', '<p id="own" data-layout-behavior="fader">Mine</p>');
  const page = app.coordinate(root, app.options[setup]);
  await page.ready;
  scrollTo(0, 500);
  await page.settled();
  const own = document.querySelector('#own');
  return {
    thread: page.thread,
    bar: document.querySelector('#bar').getBoundingClientRect().bottom,
    opacity: own && getComputedStyle(own).opacity,
  };
}

const SETUPS = { stock: 'worker', hosted: 'worker', own: 'worker', stockOnMain: 'main', ownOnMain: 'main' };

for (const [name, serve] of Object.entries({ ...BUNDLERS, ...SCRIPT_TAG })) {
  test(`under ${name}, a bar collapses with each kind of worker and without one`, async ({ app, driver }) => {
    test.slow();
    const server = await serve(app);
    const complaints = [];
    driver.page.on('pageerror', ({ message }) => complaints.push(message));
    driver.page.on('console', (message) => message.type() === 'warning' && complaints.push(message.text()));
    try {
      for (const [setup, thread] of Object.entries(name in BUNDLERS ? SETUPS : { ...SETUPS, ownFromAfar: 'worker' })) {
        const hasOwnBehavior = setup.startsWith('own');
        await driver.goto(`${server.url}?${setup}`);
        const seen = await driver.evaluate(scrollWith, { setup, hasOwnBehavior });
        expect(seen, setup).toEqual({ thread, bar: 56, opacity: hasOwnBehavior ? '0.25' : null });
      }
      await driver.evaluate(async () => {
        const { LoadingHelper } = await app.importLoading();
        scrollTo(0, 0);
        new LoadingHelper(document.querySelector('#content')).showLoadingView();
      });
      expect(await driver.waitFor(() => document.querySelector('[data-renderer=worker]')?.role)).toBe('progressbar');
      expect([...complaints, ...(server.warnings ?? [])]).toEqual([]);
    } finally {
      // Vite's client would go on looking for its server.
      await driver.open('');
      await server.close();
    }
  });
}
