import { readdirSync, readFileSync } from 'node:fs';
import { openScene } from './scene.js';

const EXAMPLES = new URL('../../apps/gallery/behaviors/', import.meta.url);
export const CORE = '/packages/core/dist/browser.js';

/** Opens a scene whose worker has the gallery's behaviors. */
export function openExample(driver, setup) {
  for (const file of readdirSync(EXAMPLES)) {
    driver.serve(`/examples/${file}`, readFileSync(new URL(file, EXAMPLES), 'utf8').replace('@scrollwork/core', CORE));
  }
  return openScene(driver, { options: "{ worker: '/examples/worker.js' }", ...setup });
}

/** Opens a scene whose worker has these definitions, which are source text and can use `clamp`. */
export function openWith(driver, definitions, setup) {
  driver.serve(
    '/own.js',
    `import { clamp, defineBehavior, serve } from '${CORE}'; export default serve([${definitions}].map(defineBehavior));`,
  );
  return openScene(driver, { options: "{ worker: '/own.js' }", ...setup });
}

export const opacityOf = (driver, selector) =>
  driver.evaluate((selector) => Number(getComputedStyle($(selector)).opacity), selector);
