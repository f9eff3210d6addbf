import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const gzipped = (text) => gzipSync(text, { level: 9 }).length;

/** Gzipped bytes of each file that an app's script is split into, by the name of what it holds. The first is `main`. */
export async function chunksOf(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: here('.') },
    alias: {
      '@scrollwork/core': here('../../../packages/core/dist'),
      '@scrollwork/dom': here('../../../packages/dom/dist'),
    },
    bundle: true,
    format: 'esm',
    metafile: true,
    minify: true,
    outdir: 'unwritten',
    splitting: true,
    write: false,
  });
  const sizes = Object.values(metafile.outputs).map(({ entryPoint = '' }, index) => [
    /([\w-]+)\.js$/.exec(entryPoint)?.[1] ?? `main${entryPoint ? '' : index}`,
    gzipped(outputFiles[index].text),
  ]);
  return Object.fromEntries(sizes);
}
