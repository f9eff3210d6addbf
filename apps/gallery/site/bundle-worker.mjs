import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { finish } from '../../../scripts/rollup-plugins.mjs';

/** The gallery's own behaviors as one module. Import maps do not reach workers, so bare imports have to go. */
export async function bundleWorker() {
  const input = fileURLToPath(new URL('../behaviors/worker.js', import.meta.url));
  const bundle = await rollup({
    input,
    plugins: [nodeResolve({ browser: true }), finish('development', { minify: false })],
  });
  const { output } = await bundle.generate({ format: 'es' });
  await bundle.close();
  return output[0].code;
}
