// Bundles what tsc emitted to build/ into dist/. The root configuration spreads this array.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';
import { minifyStylesheet } from '../../scripts/css/compile.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
// Properties that never reach a user's code or the DOM, and so can be shortened.
const INTERNAL =
  /^(adapter|area|bars|change|close|contentSize|detach|keys|layers|movedScrollers|pane|release|restoreFocus|restorePage|send|show|showResult|showWaiting|stage|usersScrollers|waitingSince)$/;
const minify = () =>
  terser({
    ecma: 2022,
    compress: { passes: 3, pure_getters: true, unsafe_arrows: true, unsafe_methods: true },
    mangle: { properties: { builtins: true, regex: INTERNAL } },
  });

// Two shorter spellings that terser does not use: `let` for `const`, and arrows for function declarations. So a function
// must be declared before the code that calls it runs. Lines keep their length, which keeps the source map true.
const shorten = {
  name: 'shorten',
  renderChunk: (code) => ({
    code: code
      .replace(/^(\s*(?:for \()?)const /gm, '$1let   ')
      .replace(/^(\s*)(async )?function (\w+)(\(.*\)) \{$/gm, '$1let $3 = $2$4=> {'),
    map: null,
  }),
};

const inlineWorker = {
  name: 'inline-worker',
  load(id) {
    if (id !== here('build/indicator/worker-source.js')) return null;
    const text = readFileSync(here('dist/worker.js'), 'utf8').trim();
    return { code: `export const workerSource = ${JSON.stringify(text)};`, map: { mappings: '' } };
  },
};

const copyStyle = (fileName) => ({
  name: 'copy-style',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName, source: minifyStylesheet(readFileSync(here(`src/${fileName}`), 'utf8')) });
  },
});

export default [
  // First, because the next one inlines it.
  {
    input: here('build/indicator/worker.js'),
    output: {
      file: here('dist/worker.js'),
      format: 'iife',
      strict: false,
      generatedCode: 'es2015',
      plugins: [shorten, minify()],
    },
  },
  {
    input: here('build/index.js'),
    plugins: [inlineWorker, copyStyle('style.css')],
    output: { file: here('dist/index.js'), sourcemap: true, inlineDynamicImports: true },
  },
  {
    input: { browser: here('build/index.js') },
    plugins: [inlineWorker],
    // The link to the map would take it over its 7 kB.
    output: { dir: here('dist'), chunkFileNames: 'indicator.js', sourcemap: 'hidden', plugins: [shorten, minify()] },
  },
  // It imports nothing, so the same file serves bundlers and script tags.
  {
    input: here('build/scrolling/index.js'),
    plugins: [copyStyle('scrolling.css')],
    output: { file: here('dist/scrolling.js'), sourcemap: true },
  },
  {
    input: { index: here('build/index.d.ts'), scrolling: here('build/scrolling/index.d.ts') },
    plugins: [dts()],
    output: { dir: here('dist'), chunkFileNames: 'shared.d.ts' },
  },
];
