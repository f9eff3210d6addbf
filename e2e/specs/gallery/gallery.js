import { startGallery } from '../../../apps/gallery/server/start-gallery.mjs';
import { test as base } from '../../support/test.js';

export { expect } from '../../support/test.js';

/** `test` with a `gallery` fixture: its server, on a free port. */
export const test = base.extend({
  gallery: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const gallery = await startGallery();
      await use(gallery);
      gallery.close();
    },
    { scope: 'worker' },
  ],
});

/** Waits until every coordinator on a demo's page is at rest. */
export const settled = (driver) =>
  driver.evaluate(async () => {
    for (const coordinator of window.coordinators ?? []) {
      await coordinator.ready;
      await coordinator.settled();
    }
  });

/** Opens a demo full screen, and waits until it is at rest. */
export async function openDemo(driver, gallery, name) {
  await driver.goto(`${gallery.origin}/demos/${name}`);
  await settled(driver);
}

/** Clicks, and waits until the demo is at rest again. */
export async function press(driver, target) {
  await driver.click(target);
  await settled(driver);
}

export const textOf = (driver, selector) =>
  driver.evaluate((selector) => document.querySelector(selector).textContent, selector);

/** Waits until the element's text is `text`. */
export const waitForText = (driver, selector, text) =>
  driver.waitFor(([selector, text]) => document.querySelector(selector)?.textContent === text, [selector, text]);
