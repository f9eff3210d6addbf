// Each package's scripts are built twice.
// - For an app's bundler: `index.js` and `modules/`, not minified. They import Comlink and tabbable, and read
//   `process.env.NODE_ENV`.
// - For a script tag: `browser.js`, minified, with those two inside and the warnings on. Rollup splits it at each `import()`.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { coreTypes, finish, inlineText, typescript } from './scripts/rollup-plugins.mjs';

const CORE = 'packages/core';
const DOM = 'packages/dom';
const LOADING = 'packages/loading';
const REACT = 'packages/react';
const VUE = 'packages/vue';

/** A draft is for running tests and the gallery. It has no types, and is not minified. */
const isDraft = Boolean(process.env.DRAFT);

/** Workers are bundled first. The page's scripts import them as text, which needs no setup in an app's bundler. */
const WORKERS = [
  { specifier: 'inline:worker', input: `${CORE}/src/worker.ts`, file: `${DOM}/dist/worker.js` },
  {
    specifier: 'inline:timeline-worker',
    input: `${DOM}/src/inspector/timeline-worker.ts`,
    file: `${DOM}/build/timeline-worker.js`,
  },
  {
    specifier: 'inline:indicator-worker',
    input: `${LOADING}/src/indicator/worker.ts`,
    file: `${LOADING}/dist/worker.js`,
  },
];

const sources = [typescript, inlineText(Object.fromEntries(WORKERS.map(({ specifier, file }) => [specifier, file])))];
const standalone = (mode) => [...sources, nodeResolve(), finish(mode, { minify: !isDraft })];

/** The chunks whose names the docs give, by the modules that they are made from. */
const DOCUMENTED_CHUNKS = { 'stock-host': 'engine', 'keep-drawn': 'indicator' };

const chunkName = ({ name }) => `${DOCUMENTED_CHUNKS[name] ?? name}.js`;

/** As each package.json says, importing a module does nothing by itself. */
const treeshake = { moduleSideEffects: false };

const worker = ({ input, file }) => ({ input, output: { file, format: 'iife' }, plugins: standalone('production') });

/**
 * Each module stays a file, since a bundler leaves out whole files more surely than parts of one. So an app carries only
 * the features that it imports, and no diagnostics in production.
 */
const forBundlers = (folder, input) => ({
  input,
  treeshake,
  external: ['comlink', 'tabbable'],
  output: {
    dir: `${folder}/dist`,
    preserveModules: true,
    entryFileNames: ({ isEntry, name }) => (isEntry ? '[name].js' : `modules/${name.replace('/src/', '/')}.js`),
    sourcemap: true,
  },
  plugins: sources,
});

/** The entry, every feature's page side and all that they import are in `browser.js`, so a page waits for one file. */
const isInBrowserFile = (id) => /dom[\\/]src[\\/](index\.ts$|features[\\/])/.test(id);

const forScriptTags = (folder, input) => ({
  input,
  treeshake,
  // Chunks import what they share from `browser.js`, so that there is one copy of each module.
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: `${folder}/dist`,
    chunkFileNames: chunkName,
    minifyInternalExports: false,
    manualChunks: (id) => (isInBrowserFile(id) ? 'browser' : undefined),
    sourcemap: true,
  },
  plugins: standalone('development'),
});

/** Installed from a git URL, the packages are folders of one, and cannot import each other by name. */
const SIBLINGS = {
  '@scrollwork/dom': '../../../dom/dist/index.js',
  '@scrollwork/loading': '../../../loading/dist/index.js',
};

const framework = (folder, input, file, output, plugins) => ({
  input,
  external: ['react', 'react-dom', 'react/jsx-runtime', 'vue', ...Object.keys(SIBLINGS)],
  output: [
    { ...output, file: `${folder}/dist/${file}` },
    { ...output, file: `${folder}/dist/git/${file}`, paths: SIBLINGS },
  ],
  plugins,
});

const scripts = [
  ...WORKERS.map(worker),

  forBundlers(CORE, { index: `${CORE}/src/index.ts`, testing: `${CORE}/src/testing.ts` }),
  forScriptTags(CORE, { browser: `${CORE}/src/index.ts` }),

  forBundlers(DOM, { index: `${DOM}/src/index.ts`, 'modules/inspector': `${DOM}/src/inspector/index.ts` }),
  forScriptTags(DOM, { browser: `${DOM}/src/index.ts`, inspector: `${DOM}/src/inspector/index.ts` }),

  forBundlers(LOADING, { index: `${LOADING}/src/index.ts` }),
  forScriptTags(LOADING, { browser: `${LOADING}/src/index.ts` }),
  // Bundled alone it imports nothing, so the same file serves bundlers and script tags.
  {
    input: `${LOADING}/src/scrolling/index.ts`,
    output: { file: `${LOADING}/dist/scrolling.js`, sourcemap: true },
    plugins: sources,
  },

  framework(REACT, `${REACT}/src/index.ts`, 'index.js', { banner: "'use client';", sourcemap: true }, sources),
  framework(VUE, `${VUE}/src/index.ts`, 'index.js', { sourcemap: true }, sources),
];

/** Bundles the declarations that `tsc --build` has written. The plugin loads TypeScript, which a draft need not wait for. */
async function declarations() {
  const { dts } = await import('rollup-plugin-dts');
  const types = (folder, entries) => ({
    input: Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, `${folder}/build/${path}.d.ts`])),
    external: ['comlink'],
    output: { dir: `${folder}/dist`, chunkFileNames: 'shared.d.ts' },
    plugins: [coreTypes, dts()],
  });
  return [
    types(CORE, { index: 'index', testing: 'testing' }),
    types(DOM, { index: 'index' }),
    types(DOM, { inspector: 'inspector/index' }),
    types(LOADING, { index: 'index', scrolling: 'scrolling/index' }),
    framework(REACT, `${REACT}/build/index.d.ts`, 'index.d.ts', {}, [coreTypes, dts()]),
    framework(VUE, `${VUE}/build/index.d.ts`, 'index.d.ts', {}, [coreTypes, dts()]),
  ];
}

export default isDraft ? scripts : [...scripts, ...(await declarations())];
