// Warnings are for development. specs/runtime/diagnostics.spec.js shows that a script tag gets them too.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { expect } from '../../support/test.js';
import { test } from './project.js';
import { BUNDLERS } from './servers.js';

/** Words from the warnings of the page's side, of a definition, and of a hook that is run twice. */
const WORDS_OF_WARNINGS = /which nothing reads|which nothing will|gave two results/;

/** Runs in the page. */
async function scrollDown() {
  await coordinator.ready;
  scrollTo(0, 500);
  await coordinator.settled();
  const { offset, hasRunTwice } = document.querySelector('#own').dataset;
  return { thread: coordinator.thread, errors, offset, hasRunTwice };
}

/** Visits the flawed app under a bundler, and gives `check` the page's warnings and what it saw. */
async function visit({ app, driver }, bundler, check) {
  test.slow();
  cpSync(`${app}/index.html`, `${app}/flawed/index.html`);
  const server = await BUNDLERS[bundler](`${app}/flawed`);
  const warnings = [];
  const onConsole = (message) => message.type() === 'warning' && warnings.push(message.text());
  driver.page.on('console', onConsole);
  try {
    await driver.goto(server.url);
    const { hasRunTwice, ...seen } = await driver.evaluate(scrollDown);
    // In either mode the bad value is an error, and the behavior follows the bar although `dependsOn` is not a list.
    expect(seen).toEqual({ thread: 'worker', errors: [expect.stringContaining('data-keyline="x"')], offset: '-144' });
    // With sheets in its main bundle, the app is over the size at which webpack gives advice.
    expect(server.warnings.filter((text) => !/size limit|performance recommendations/.test(text))).toEqual([]);
    await check({ warnings, hasRunTwice, folder: server.folder });
  } finally {
    driver.page.off('console', onConsole);
    await driver.open('');
    await server.close();
  }
}

test('in development, the page and its own worker warn', ({ app, driver }) =>
  visit({ app, driver }, 'Vite dev', async ({ warnings, hasRunTwice }) => {
    expect(hasRunTwice).toBe('true');
    for (const words of ['Did you mean data-gravity?', 'Did you mean onDependencyChanged?', 'as dependsOn']) {
      await expect.poll(() => warnings).toContainEqual(expect.stringContaining(words));
    }
  }));

for (const bundler of ['Vite build', 'webpack 5']) {
  test(`under ${bundler}, no file has the warnings in it, and no hook runs twice`, ({ app, driver }) =>
    visit({ app, driver }, bundler, ({ warnings, hasRunTwice, folder }) => {
      expect([warnings, hasRunTwice]).toEqual([[], 'false']);
      const scripts = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));
      expect(scripts.length).toBeGreaterThan(1);
      expect(scripts.filter((file) => WORDS_OF_WARNINGS.test(readFileSync(`${folder}/${file}`, 'utf8')))).toEqual([]);
    }));
}
