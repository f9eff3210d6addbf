// The same page under each library that the package supports.
import { fileURLToPath } from 'node:url';
import { root } from '../../../scripts/workspace.mjs';
import { bundle } from '../../support/bundle.js';
import { WATCH } from '../../support/complaints.js';

const installed = (name) => `${root}e2e/node_modules/${name}`;
const preact = (path) => fileURLToPath(import.meta.resolve(`preact/${path}`));
export const ALIASES = {
  'React 19': {},
  'React 18': { react: installed('react-18'), 'react-dom': installed('react-dom-18') },
  Preact: {
    'react/jsx-runtime': preact('jsx-runtime'),
    'react-dom/client': preact('compat/client'),
    'react-dom': preact('compat'),
    react: preact('compat'),
  },
};

const scripts = {};

/** Opens e2e/pages/`page`.js, bundled with `library`, and waits for the coordinator that it calls `page`. */
export async function open(driver, page, library, head = '') {
  scripts[page + library] ??= (await bundle(`${root}e2e/pages/${page}.js`, [], ALIASES[library])).script;
  await driver.open(`${WATCH}${head}
    <link rel="stylesheet" href="/packages/dom/dist/style.css">
    <link rel="stylesheet" href="/packages/loading/dist/style.css">
    <body style="margin: 0"><div id="app"></div><script src="${driver.serve('/app.js', scripts[page + library])}"></script>`);
  await driver.waitFor(() => window.page?.ready.then(() => page.settled()).then(() => true));
}

/** Opens e2e/pages/react-screens.js, with `first` in its first state. */
export const openScreens = (driver, library, first = {}, head = '') =>
  open(driver, 'react-screens', library, `${head}<script>first = ${JSON.stringify(first)}</script>`);

/** Changes that page's state, and waits until all has come to rest. */
export async function change(driver, changes) {
  await driver.evaluate((changes) => void set(changes), changes);
  await driver.frames();
  await driver.evaluate(() => page.settled());
}
