import { ENGINES, findBrowser } from './support/browsers.js';

// run.mjs passes on what it found or installed; an editor that starts Playwright itself gets what is there.
const browsers = process.env.SCROLLWORK_BROWSERS
  ? JSON.parse(process.env.SCROLLWORK_BROWSERS)
  : Object.fromEntries(ENGINES.map((engine) => [engine, findBrowser(engine)]));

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
  projects: Object.entries(browsers)
    .filter(([, installed]) => installed)
    .map(([name, installed]) => ({ name, use: { installed }, testIgnore: name === 'chromium' ? [] : RUN_ONCE })),
};
