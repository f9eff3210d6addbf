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
  const sizes = {};
  for (const [index, { entryPoint = '' }] of Object.values(metafile.outputs).entries()) {
    // A page side is named after its feature. Code that several files share is counted as `main`, though a page may not need it all.
    const name = /([\w-]+)(?:\/page-side)?\.js$/.exec(entryPoint)?.[1] ?? 'main';
    sizes[name] = (sizes[name] ?? 0) + gzipped(outputFiles[index].text);
  }
  return sizes;
}
