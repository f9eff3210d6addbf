import { obtainBrowser } from '../../../e2e/support/browsers.js';
import { launchPlaywright } from '../../../e2e/support/playwright-backend.js';
import { launchWebKitGtk } from '../../../e2e/support/webkitgtk-backend.js';

const VIEWPORT = [500, 800];

/** Gives `action` one of the browser tests' back ends, with a browser of its own, and closes that afterwards. */
export async function inEngine(engine, action) {
  const installed = obtainBrowser(engine);
  if (!installed) throw new Error(`${engine} was not found and could not be installed.`);
  const backend = await (engine === 'webkit' && installed.path ? launchWebKitGtk : launchPlaywright)(installed, {});
  try {
    await backend.resize(...VIEWPORT);
    return await action(backend);
  } finally {
    await backend.close();
  }
}
