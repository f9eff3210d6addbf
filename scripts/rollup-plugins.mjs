// The steps that rollup.config.mjs puts together.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { transformSync } from 'esbuild';

const CORE_MODULE = '@scrollwork/core/';

/** Compiles TypeScript without checking it, which is `tsc`'s job. */
export const compile = (code, file) =>
  transformSync(code, {
    loader: file.endsWith('x') ? 'tsx' : 'ts',
    target: 'es2022',
    jsx: 'automatic',
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: true } },
    sourcemap: true,
    sourcefile: file,
  });

/** Most files are in several bundles, and are compiled for the first. */
const compiled = new Map();

/** Lets Rollup read the sources. The dom package carries the parts of core that it uses, so their versions always match. */
export const typescript = {
  name: 'typescript',
  resolveId(id, importer) {
    if (id.startsWith(CORE_MODULE)) return resolve('packages/core/src', `${id.slice(CORE_MODULE.length)}.ts`);
    if (!importer || !id.startsWith('.')) return null;
    const path = resolve(dirname(importer), id.replace(/\.js$/, ''));
    return [`${path}.ts`, `${path}.tsx`].find(existsSync) ?? null;
  },
  transform(code, id) {
    if (!/\.tsx?$/.test(id)) return null;
    if (!compiled.has(id)) compiled.set(id, compile(code, id));
    return compiled.get(id);
  },
};

/** The same for the declarations that `tsc` has written. */
export const coreTypes = {
  name: 'core-types',
  resolveId: (id) =>
    id.startsWith(CORE_MODULE) ? resolve('packages/core/build', `${id.slice(CORE_MODULE.length)}.d.ts`) : null,
};

/** Makes each specifier in `files` a module whose default export is the text of that file. */
export const inlineText = (files) => ({
  name: 'inline-text',
  resolveId: (id) => (Object.hasOwn(files, id) ? `\0${id}` : null),
  load(id) {
    if (!Object.hasOwn(files, id.slice(1))) return null;
    return {
      code: `export default ${JSON.stringify(readFileSync(files[id.slice(1)], 'utf8'))};`,
      map: { mappings: '' },
    };
  },
});

/** For a file that goes to the browser as it is, this does what an app's bundler would: sets the mode, and minifies. */
export const finish = (mode, { minify }) => ({
  name: 'finish',
  transform(code, id) {
    if (!code.includes('process.env.NODE_ENV')) return null;
    const define = { 'process.env.NODE_ENV': JSON.stringify(mode) };
    return transformSync(code, { define, sourcemap: true, sourcefile: id });
  },
  renderChunk(code, { fileName }, { format }) {
    if (!minify) return null;
    // Only in a module may the names at the top level be shortened. A worker has none there.
    const options = { minify, format: format === 'es' ? 'esm' : undefined, target: 'es2022' };
    return transformSync(code, { ...options, sourcemap: true, sourcefile: fileName });
  },
});
