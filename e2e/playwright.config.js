import { ENGINES, findBrowser } from './support/browsers.js';

export const ON_TOUCH_SCREEN = '**/*.touch.spec.js';

/** What these test does not depend on the engine, or only Chromium can count it. */
const RUN_ONCE = [
  '**/specs/packages/**',
  '**/specs/heavy/cost.spec.js',
  '**/specs/gallery/dev.spec.js',
  '**/specs/gallery/elsewhere.spec.js',
  '**/specs/hosts/node.spec.js',
  '**/specs/docs/markup.spec.js',
];

export default {
  testDir: 'specs',
  testMatch: '**/*.spec.js',
  // Tests wait for frames much of the time, so this many keep two cores busy.
  workers: 4,
  retries: 0,
  timeout: 60_000,
  // A wait is no test of speed, and one screenshot can take Firefox longer than the default of 5 s.
  expect: { timeout: 30_000 },
  forbidOnly: process.env.CI === 'true',
  reporter: 'dot',
  projects: ENGINES.filter((name) => findBrowser(name)).map((name) => ({
    name,
    use: { installed: findBrowser(name) },
    testIgnore: [ON_TOUCH_SCREEN, ...(name === 'chromium' ? [] : RUN_ONCE)],
  })),
};
