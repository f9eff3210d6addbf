import { ON_TOUCH_SCREEN, QUICK, RUN_ONCE } from './plan.js';
import { ENGINES, findBrowser } from './support/browsers.js';

/** What Chromium runs, for each `--part` of run.mjs. */
const CHROMIUM_PARTS = {
  all: { testIgnore: [ON_TOUCH_SCREEN] },
  quick: { testIgnore: [ON_TOUCH_SCREEN], testMatch: QUICK },
  rest: { testIgnore: [ON_TOUCH_SCREEN, ...QUICK] },
};
const OTHER_ENGINES = { testIgnore: [ON_TOUCH_SCREEN, ...RUN_ONCE], grepInvert: /@once/ };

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
    ...(name === 'chromium' ? CHROMIUM_PARTS[process.env.SCROLLWORK_PART ?? 'all'] : OTHER_ENGINES),
  })),
};
