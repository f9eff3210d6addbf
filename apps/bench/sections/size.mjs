// What each library costs to download.
import { gzipSync } from 'node:zlib';
import { bundle } from '../bundle.mjs';
import { kB, table } from '../report/cells.mjs';

const DIST = '../../packages/dom/dist';
const CORE = '../../packages/core/build';

const WHOLE = 'Scrollwork: the dom package with worker and stylesheet';

const PEERS = {
  'GSAP with ScrollTrigger': "export { gsap } from 'gsap'; export { ScrollTrigger } from 'gsap/ScrollTrigger'",
  'Motion’s `animate` and `scroll`': "export { animate, scroll } from 'motion'",
  'vaul without React': "export { Drawer } from 'vaul'",
  'pure-web-bottom-sheet': "export * from 'pure-web-bottom-sheet'",
};

// engine.js is fetched only if the worker fails.
const external = ['react', 'react-dom', './engine.js'];
const gzipped = async (source, loader) => gzipSync(await bundle(source, { loader, external }), { level: 9 }).length;

const sizeTable = (ours, peers) =>
  table(
    ['library', 'gzipped'],
    Object.entries({ ...ours, ...peers }).map(([name, bytes]) => [name, kB(bytes)]),
  );

export const size = {
  once: true,

  async measure() {
    const script = await gzipped(`export * from '${DIST}/browser.js'`);
    const worker = await gzipped(`import '${DIST}/worker.js'`);
    const stylesheet = await gzipped(`@import '${DIST}/style.css';`, 'css');
    const engine = await gzipped(`export * from '${CORE}/engine.js'; export * from '${CORE}/host/registry.js'`);
    const peers = {};
    for (const [name, source] of Object.entries(PEERS)) peers[name] = await gzipped(source);
    return { all: script + stylesheet, worker, engine, stylesheet, peers };
  },

  report: ({ all, worker, engine, stylesheet, peers }) =>
    sizeTable(
      {
        [WHOLE]: all,
        'its worker alone': worker,
        'the engine in that, without any behavior': engine,
        'its stylesheet alone': stylesheet,
      },
      peers,
    ),

  manual: ({ all, peers }) => sizeTable({ [WHOLE]: all }, peers),
};
