import { pageOf } from './scenes/markup.mjs';
import { openScreen } from './screen.mjs';
import { serveRepository } from './serve.mjs';

/** What every section measures with: one browser on one screen, and a server for its pages. */
export async function openLab() {
  const screen = await openScreen();
  const server = await serveRepository();
  const { page } = screen;
  const devtools = await page.context().newCDPSession(page);
  return {
    screen,
    server,
    devtools,
    browser: (await devtools.send('Browser.getVersion')).product.replace('Chrome/', 'Chromium '),

    /** Shows `scene` as `library` builds it, at rest and with its ruler. Resolves with what its script returned. */
    async open(scene, library = 'Scrollwork') {
      await page.goto(server.show(pageOf(scene, library)));
      const started = await page.evaluate(
        () => window.started ?? Promise.reject(new Error('The scene did not start.')),
      );
      if (scene.ruler !== null) await screen.mark(scene.ruler ?? '#content');
      await page.evaluate(() => window.coordinator?.settled());
      return started;
    },

    async play(drags) {
      for (const drag of drags) await screen.drag(...drag);
    },

    async close() {
      server.close();
      await screen.close();
    },
  };
}
