import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A minified production bundle, made the same way for every library. Imports are relative to this folder. */
export async function bundle(contents, { loader = 'js', external = [] } = {}) {
  const { outputFiles } = await build({
    stdin: { contents, loader, resolveDir: here('.') },
    alias: { '@scrollwork/core': here('../../packages/core/dist/index.js') },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    external,
    format: 'esm',
    minify: true,
    // The packages' own tsconfig would lead from one package's build to another's sources.
    tsconfigRaw: {},
    write: false,
  });
  return outputFiles[0].text;
}
