// Bundles what `tsc --build` has emitted into each package's dist folder.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { minifySync } from 'oxc-minify';
import { dts } from 'rollup-plugin-dts';
import { STYLESHEET_OF } from './packages/dom/build/features/stylesheets.js';
import loading from './packages/loading/rollup.config.mjs';
import { compileStylesheet } from './scripts/css/compile.mjs';
import { shorten } from './scripts/short-names.mjs';

const CORE = 'packages/core';
const DOM = 'packages/dom';
const REACT = 'packages/react';

/** The dom package carries the parts of core that it uses, so the two can never be of different versions. */
const coreModules = (extension) => ({
  name: 'core-modules',
  resolveId: (id) => (id.startsWith('@scrollwork/core/') ? resolve(CORE, 'build', id.slice(17) + extension) : null),
});

/** Workers that are bundled first, and then carried as strings. */
const WORKERS = {
  'inline:worker': `${DOM}/dist/worker.js`,
  'inline:timeline-worker': `${DOM}/build/timeline-worker.min.js`,
};

const inlineWorker = {
  name: 'inline-worker',
  resolveId: (id) => (id in WORKERS ? `\0${id}` : null),
  load: (id) =>
    id.slice(1) in WORKERS ? `export default ${JSON.stringify(readFileSync(WORKERS[id.slice(1)], 'utf8'))}` : null,
};

const featuresWith = (file) =>
  readdirSync(`${DOM}/src/features`).filter((feature) => existsSync(`${DOM}/src/features/${feature}/${file}`));

/** What the dom package loads on demand. Each is a bundle of its own, which index.js and browser.js share. */
const CHUNKS = {
  engine: `${CORE}/build/stock-host.js`,
  common: `${DOM}/build/kernel/loop/common.js`,
  extras: `${DOM}/build/kernel/loop/extras.js`,
  triggers: `${DOM}/build/kernel/write/triggers.js`,
  'page-sides': `${DOM}/build/kernel/page-side/runtime.js`,
  'main-thread': `${DOM}/build/kernel/engine/main-thread.js`,
  mistakes: `${DOM}/build/mistakes/check-markup.js`,
  headless: `${DOM}/build/headless/headless-loop.js`,
  'stock-worker': `${DOM}/build/kernel/engine/stock-worker.js`,
  ...Object.fromEntries(
    featuresWith('page-side.ts').map((feature) => [feature, `${DOM}/build/features/${feature}/page-side.js`]),
  ),
};

/**
 * Most pages fetch these, so index.js has versions that import the kernel's helpers rather than carry copies. To do that
 * for all chunks would put every helper that any of them needs into the main bundle.
 */
const LINKED = ['common', 'triggers'];

const onDemand = (linked = []) => ({
  name: 'on-demand',
  async resolveDynamicImport(specifier, importer) {
    if (typeof specifier !== 'string') return null;
    const { id } = await this.resolve(specifier, importer);
    const name = Object.keys(CHUNKS).find((each) => resolve(CHUNKS[each]) === id);
    return name && !linked.includes(name) ? { id: `./${name}.js`, external: 'absolute' } : null;
  },
});

/** A file for each of core's features, one for its checks and one for the roles, since bundlers drop whole files more surely than parts of one. */
function chunkOf(id) {
  const path = id.replaceAll('\\', '/').split('/build/').at(-1);
  if (/^(index|serve|testing)\b/.test(path)) return undefined;
  if (path === 'behavior/define-behavior.js') return 'roles';
  return /^(?:features\/|(?=mistakes\/|roles\/))([\w-]+)/.exec(path)?.[1] ?? 'kernel';
}

/** The whole stylesheet, the theme, and the pieces for a page that uses few features. */
const STYLESHEETS = {
  style: 'style.css',
  theme: 'theme.css',
  base: 'kernel/style.css',
  flow: 'kernel/flow.css',
  ...Object.fromEntries(featuresWith('style.css').map((feature) => [feature, `features/${feature}/style.css`])),
};

/** A rule by which the page can tell that the stylesheet `name` is there. A feature's counts only along with the base. */
function markOf(name) {
  const behaviors = Object.keys(STYLESHEET_OF).filter((each) => name === 'style' || STYLESHEET_OF[each] === name);
  const base = name === 'app-bar' ? 'flow' : 'base';
  const marks = behaviors.map((behavior) => `--scrollwork-has-${behavior}:var(--scrollwork-has-${base})`);
  if (['style', 'base', 'flow'].includes(name)) marks.push('--scrollwork-has-flow:1');
  if (['style', 'base'].includes(name)) marks.push('--scrollwork-has-base:1');
  return marks.length > 0 ? `[data-coordinator]{${marks.join(';')}}` : '';
}

const stylesheets = {
  name: 'stylesheets',
  async generateBundle() {
    for (const [name, from] of Object.entries(STYLESHEETS)) {
      const source = (await compileStylesheet(`${DOM}/src/${from}`)) + markOf(name);
      this.emitFile({ type: 'asset', fileName: `${name}.css`, source });
    }
  },
};

/** Carries on from tsc's source maps, so that ours lead to the TypeScript. */
const compiledMaps = {
  name: 'compiled-maps',
  load: (id) =>
    id.endsWith('.js') && !id.includes('\0') && existsSync(`${id}.map`)
      ? { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }
      : null,
};

const types = (folder, ...entries) => ({
  input: Object.fromEntries(entries.map((entry) => [entry, `${folder}/build/${entry}.d.ts`])),
  output: {
    dir: `${folder}/dist`,
    chunkFileNames: 'shared.d.ts',
    // `defineBehavior` has to stay beside the private types that it names.
    manualChunks: (id) => (folder === CORE && id.endsWith('checked.d.ts') ? 'shared' : undefined),
  },
  plugins: [coreModules('.d.ts'), dts()],
});

/** The page's bundles hand each other their objects. The stock worker shares none, so it can have the same names again. */
const shortNames = shorten(DOM, CORE);
const shortWorkerNames = shorten(CORE);

const minify = () =>
  terser({
    maxWorkers: 1,
    ecma: 2022,
    compress: { passes: 2, unsafe_arrows: true, unsafe_methods: true, lhs_constants: false },
    format: { comments: /webpackIgnore|@vite-ignore/ },
  });

/** An app's own minifier finds another per cent in what terser leaves, but cannot reach a worker that is carried as text. */
const minifyAgain = {
  name: 'oxc',
  renderChunk: (code, { fileName }) => minifySync(fileName, code, { compress: { target: 'es2022' } }).code,
};

/** Installed from a git URL, the packages are folders of one, and cannot import each other by name. */
const SIBLINGS = {
  '@scrollwork/dom': '../../../dom/dist/index.js',
  '@scrollwork/loading': '../../../loading/dist/index.js',
};

const reactBundle = (extension, output, plugins = []) => ({
  input: `${REACT}/build/index${extension}`,
  external: ['react', 'react-dom', 'react/jsx-runtime', ...Object.keys(SIBLINGS)],
  output: [
    { ...output, file: `${REACT}/dist/index${extension}` },
    { ...output, file: `${REACT}/dist/git/index${extension}`, paths: SIBLINGS },
  ],
  plugins: [coreModules(extension), ...plugins],
});

const bundles = [
  {
    input: [`${CORE}/build/index.js`, `${CORE}/build/testing.js`],
    output: {
      dir: `${CORE}/dist`,
      chunkFileNames: '[name].js',
      manualChunks: chunkOf,
      hoistTransitiveImports: false,
      sourcemap: true,
    },
  },
  {
    input: `${CORE}/build/index.js`,
    output: { file: `${CORE}/dist/browser.js`, sourcemap: true },
    plugins: [nodeResolve(), minify()],
  },
  types(CORE, 'index', 'testing'),

  // First, since the others inline it.
  {
    input: `${CORE}/build/worker.js`,
    output: { file: `${DOM}/dist/worker.js`, format: 'iife' },
    plugins: [nodeResolve(), shortWorkerNames, minify(), minifyAgain],
  },
  ...Object.entries(CHUNKS).map(([name, input]) => ({
    input,
    output: { file: `${DOM}/dist/${name}.js`, sourcemap: true },
    plugins: [onDemand(), coreModules('.js'), inlineWorker, shortNames, minify()],
  })),
  {
    input: `${DOM}/build/index.js`,
    output: {
      dir: `${DOM}/dist`,
      chunkFileNames: ({ name }) => `linked-${LINKED.includes(name) ? name : 'kernel'}.js`,
      hoistTransitiveImports: false,
      sourcemap: true,
    },
    plugins: [onDemand(LINKED), coreModules('.js'), shortNames, stylesheets],
  },
  {
    input: `${DOM}/build/index.js`,
    output: { file: `${DOM}/dist/browser.js`, sourcemap: true },
    plugins: [onDemand(), coreModules('.js'), nodeResolve(), shortNames, minify()],
  },
  types(DOM, 'index'),

  {
    input: `${DOM}/build/inspector/timeline-worker.js`,
    output: { file: WORKERS['inline:timeline-worker'], format: 'iife' },
    plugins: [minify()],
  },
  {
    input: `${DOM}/build/inspector/index.js`,
    output: { file: `${DOM}/dist/inspector.js`, sourcemap: true },
    plugins: [inlineWorker, shortNames],
  },
  { input: `${DOM}/build/inspector/index.d.ts`, output: { file: `${DOM}/dist/inspector.d.ts` }, plugins: [dts()] },

  ...loading,

  reactBundle('.js', { banner: "'use client';", sourcemap: true }),
  reactBundle('.d.ts', {}, [dts()]),
];

/** For `npm run dev`, which needs neither types nor small files. */
const asDraft = (bundle) =>
  bundle.plugins?.some(({ name }) => name === 'dts')
    ? []
    : { ...bundle, plugins: bundle.plugins?.filter(({ name }) => !/terser|oxc|short-names/.test(name)) };

export default (process.env.DRAFT ? bundles.flatMap(asDraft) : bundles).map((bundle) => ({
  ...bundle,
  plugins: [...(bundle.plugins ?? []), compiledMaps],
}));
