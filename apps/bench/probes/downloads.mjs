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
  const files = Object.entries(metafile.outputs).map(([path, { entryPoint, imports }], index) => ({
    path,
    // A page side is named after its feature.
    name: entryPoint && (/([\w-]+)(?:\/page-side)?\.js$/.exec(entryPoint)?.[1] ?? 'main'),
    needs: imports.filter(({ kind }) => kind === 'import-statement').map((each) => each.path),
    bytes: gzipped(outputFiles[index].text),
  }));

  // Code that several files share is a file of its own. It counts for the first that needs it, and last for the engine.
  const order = ({ name }) => (name === 'main' ? 0 : name === 'stock-host' ? 2 : 1);
  const counted = new Set();
  const weigh = ({ path, needs, bytes }) => {
    if (counted.has(path)) return 0;
    counted.add(path);
    return files.filter((file) => needs.includes(file.path)).reduce((sum, file) => sum + weigh(file), bytes);
  };
  const entries = files.filter(({ name }) => name).sort((a, b) => order(a) - order(b));
  return Object.fromEntries(entries.map((entry) => [entry.name, weigh(entry)]));
}
