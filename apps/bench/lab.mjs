import { obtainOnTouchScreen, TOUCH_SCREEN_DEBS } from '../../e2e/support/browsers.js';
import { createDriver } from '../../e2e/support/driver.js';
import { launchPlaywright } from '../../e2e/support/playwright-backend.js';
import { launchOnTouchScreen } from '../../e2e/support/touch-screen/backend.js';
import { launchWebKitGtk } from '../../e2e/support/webkitgtk-backend.js';
import { pageOf } from './scenes/markup.mjs';
import { createScreen, HEIGHT, WIDTH } from './screen.mjs';

/** By the names that the browser tests use. */
export const ENGINE_NAMES = { chromium: 'Chromium', firefox: 'Firefox', webkit: 'WebKit' };

function launch(engine, server) {
  const installed = obtainOnTouchScreen(engine);
  if (!installed) {
    throw new Error(
      `${ENGINE_NAMES[engine]} cannot run on the touch screen. That needs Linux, the browser as e2e/README.md lists it, ` +
        `and these Debian packages: ${TOUCH_SCREEN_DEBS.join(' ')}`,
    );
  }
  const start = engine === 'webkit' ? launchWebKitGtk : launchPlaywright;
  return launchOnTouchScreen((env) => start(installed, {}, env), server, [WIDTH, HEIGHT]);
}

/**
 * What a section measures with: one browser on the browser tests' touch screen, and their `driver` for it.
 * Only Chromium's has `devtools`, and WebKit's has no Playwright `page`.
 */
export async function openLab(engine, server) {
  const backend = await launch(engine, server);
  const { driver } = createDriver({ engine, touchScreen: true }, backend, server);
  await driver.setViewport(WIDTH, HEIGHT);
  const screen = createScreen(driver, backend);

  /** Shows a page that sets `window.started`, and resolves with that. */
  async function show(html) {
    await driver.open(html);
    return driver.evaluate(() => window.started ?? Promise.reject(new Error('The page did not start.')));
  }

  return {
    driver,
    screen,
    page: backend.page,
    devtools: driver.can.cdp ? await driver.cdp() : undefined,
    browser: `${ENGINE_NAMES[engine]} ${backend.version}`,
    show,
    close: backend.close,

    /** Shows `scene` as `library` builds it, at rest and with its ruler. Resolves with what its script returned. */
    async open(scene, library = 'Scrollwork') {
      const started = await show(pageOf(scene, library));
      if (scene.ruler !== null) await screen.mark(scene.ruler ?? '#content');
      await driver.evaluate(() => window.coordinator?.settled());
      return started;
    },

    async play(drags) {
      for (const drag of drags) await screen.drag(...drag);
    },
  };
}
