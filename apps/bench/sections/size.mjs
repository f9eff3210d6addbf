// What each library costs to download.
import { readFileSync } from 'node:fs';
import { bundle } from '../bundle.mjs';
import { chunksOf, gzipped } from '../probes/downloads.mjs';
import { kB, table } from '../report/cells.mjs';

const PEERS = {
  'GSAP with ScrollTrigger': "export { gsap } from 'gsap'; export { ScrollTrigger } from 'gsap/ScrollTrigger'",
  'Motion’s `animate` and `scroll`': "export { animate, scroll } from 'motion'",
  'vaul without React': "export { Drawer } from 'vaul'",
  'pure-web-bottom-sheet': "export * from 'pure-web-bottom-sheet'",
};

const APP_BAR_WORKER =
  "import { appBar, scrollingView, serveOnly } from '@scrollwork/core'; serveOnly([appBar, scrollingView])";

/** `browser.js` has every feature and the warnings, since nothing leaves out what a page does not use. */
const BY_SCRIPT_TAG = ['browser.js', 'stock-worker.js', 'style.css'];
const shipped = (file) => gzipped(readFileSync(new URL(`../../../packages/dom/dist/${file}`, import.meta.url)));

const sum = (sizes) => Object.values(sizes).reduce((all, bytes) => all + bytes, 0);
const stylesheet = async (...names) =>
  gzipped(
    await bundle(names.map((name) => `@import '../../packages/dom/dist/${name}.css';`).join(''), { loader: 'css' }),
  );

export const size = {
  once: true,

  async measure() {
    const chunks = await chunksOf("export { coordinate } from '@scrollwork/dom'");
    // This is fetched only if the worker fails.
    const { 'stock-host': _engine, ...fetched } = chunks;
    const bar = fetched.main + fetched['stock-worker'] + (await stylesheet('style'));
    const ownWorker = fetched.main + sum(await chunksOf(APP_BAR_WORKER));
    const figures = {
      'Scrollwork: `coordinate` in the main bundle': fetched.main,
      'Scrollwork: all that a collapsing bar and a FAB fetch': bar,
      'Scrollwork: with every feature on one page': sum(fetched) + (await stylesheet('style')),
      'Scrollwork: with every feature, from a script tag': sum(BY_SCRIPT_TAG.map(shipped)),
      'Scrollwork: a collapsing bar, with its own worker and styles': ownWorker + (await stylesheet('base', 'app-bar')),
    };
    for (const [name, source] of Object.entries(PEERS))
      figures[name] = gzipped(await bundle(source, { external: ['react', 'react-dom'] }));
    return figures;
  },

  report: sizeTable,
  manual: sizeTable,
};

function sizeTable(figures) {
  return table(
    ['library', 'gzipped'],
    Object.entries(figures).map(([name, bytes]) => [name, kB(bytes)]),
  );
}
