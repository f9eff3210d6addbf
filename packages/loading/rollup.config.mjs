// Bundles what tsc emitted to build/ into dist/. The root configuration spreads this array.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
// Properties that never reach a user's code or the DOM, and so can be shortened.
const INTERNAL = /^(adapter|area|bars|change|detach|layers|pane|release|showResult|showWaiting|waitingSince)$/;
const minify = () =>
  terser({ ecma: 2022, compress: { passes: 3 }, mangle: { properties: { builtins: true, regex: INTERNAL } } });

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
    this.emitFile({ type: 'asset', fileName, source: readFileSync(here(`src/${fileName}`)) });
  },
});

export default [
  // First, because the next one inlines it.
  {
    input: here('build/indicator/worker.js'),
    output: { file: here('dist/worker.js'), format: 'iife', plugins: [minify()] },
  },
  {
    input: here('build/index.js'),
    plugins: [inlineWorker, copyStyle('style.css')],
    output: [
      { file: here('dist/index.js'), sourcemap: true },
      // The link to the map would take it over its 7 kB.
      { file: here('dist/browser.js'), sourcemap: 'hidden', plugins: [minify()] },
    ],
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
