import { test as base } from '@playwright/test';
import { capabilitiesOf, createDriver, DEFAULT_VIEWPORT } from './driver.js';
import { launchPlaywright } from './playwright-backend.js';
import { startServer } from './server.js';
import { launchOnTouchScreen } from './touch-screen/backend.js';
import { launchWebKitGtk } from './webkitgtk-backend.js';

export { expect } from '@playwright/test';

/** The reason to skip a test without `driver.can.touchPan`. */
export const NO_PAN = 'Automated touches do not scroll in this engine.';

// The reasons to skip a test on the touch screen, without `driver.can.touchSnap`, `touchCoast`, `touchPointers` or `frozenPan`.
export const NO_SNAP = 'WebKitGTK does not snap after a touch, on a plain page either.';
export const NO_COAST = 'WebKitGTK cuts some flings short, on a plain page too.';
export const NO_POINTERS = 'WebKitGTK makes no pointer events of a finger that moves, on a plain page either.';
export const NO_FROZEN_PAN = 'WebKitGTK does not scroll a frozen page, a plain one either.';

function launch(installed, settings, server) {
  const start = installed.engine === 'webkit' && installed.path ? launchWebKitGtk : launchPlaywright;
  if (!installed.touchScreen) return start(installed, settings);
  return launchOnTouchScreen((screenEnv) => start(installed, settings, screenEnv), server, DEFAULT_VIEWPORT);
}

/** Playwright's `test` with the `driver` and `driverWith` fixtures. Its own `page` cannot reach WebKitGTK. */
export const test = base.extend({
  installed: [null, { option: true, scope: 'worker' }],

  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      server.close();
    },
    { scope: 'worker' },
  ],

  // Starting a browser costs seconds, so each set of settings gets one for the worker's whole life.
  backendFor: [
    async ({ installed, server }, use) => {
      const backends = new Map();
      await use(async (settings) => {
        const key = JSON.stringify(settings);
        if (!backends.has(key)) backends.set(key, await launch(installed, settings, server));
        return backends.get(key);
      });
      await Promise.all([...backends.values()].map((backend) => backend.close()));
    },
    { scope: 'worker' },
  ],

  driverWith: async ({ installed, backendFor, server }, use, info) => {
    const cleanups = [];
    await use(async (settings) => {
      info.skip(Boolean(settings.pixelRatio) && !capabilitiesOf(installed).pixelRatio, 'No fractional pixel ratios.');
      const backend = await backendFor(settings);
      const { driver, reset } = createDriver(installed, backend, server);
      cleanups.push(async () => {
        if (info.status === 'failed') await driver.screenshot(info.outputPath('failure.png'));
        await reset();
        // A browser that is seldom used must not go on animating behind the other tests.
        if (Object.keys(settings).length > 0) await backend.goto('about:blank');
      });
      return driver;
    });
    for (const cleanup of cleanups) await cleanup();
    server.forgetRoutes();
  },

  driver: async ({ driverWith }, use) => use(await driverWith({})),
});
