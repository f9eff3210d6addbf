// Builds every package. It is also `prepare`, which npm runs when installing from a git URL with only the root's
// dependencies in place. So it installs nothing, and whatever the build needs belongs in the root's package.json.
// With `--draft` it neither checks types, writes them nor minifies, which is enough for browser tests and the gallery.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { unlessUnchanged } from './unless-unchanged.mjs';
import { packages, root } from './workspace.mjs';

/** The types of stylesheets and worker scripts. TypeScript refuses even a bare import of a file that has none. */
const ASSET_TYPES = 'dist/asset.d.ts';

const CONFIGURATION = ['package.json', 'tsconfig.json', 'rollup.config.mjs'];
const inEachPackage = (...paths) => packages.flatMap(({ folder }) => paths.map((path) => `${folder}/${path}`));
const inputs = [
  ...CONFIGURATION,
  'tsconfig.base.json',
  'pnpm-lock.yaml',
  'packages/shared/src',
  'scripts/build.mjs',
  'scripts/css',
  'scripts/rollup-plugins.mjs',
  ...inEachPackage(...CONFIGURATION, 'src'),
];
const outputs = inEachPackage('dist');

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function bundle(...options) {
  node('node_modules/rollup/dist/bin/rollup', '--config', '--silent', '--failAfterWarnings', ...options);
  node('scripts/css/stylesheets.mjs');
}

function build() {
  node('node_modules/typescript/bin/tsc', '--build');
  for (const folder of outputs) rmSync(root + folder, { recursive: true, force: true });
  bundle();
  for (const { folder, manifest } of packages) {
    const isUsed = Object.values(manifest.exports).some(({ types }) => types === `./${ASSET_TYPES}`);
    if (isUsed) writeFileSync(`${root}${folder}/${ASSET_TYPES}`, 'export {};\n');
  }
}

// After a draft, the next full build sees that the output is not its own, and replaces it.
if (process.argv.includes('--draft')) bundle('--environment', 'DRAFT');
else unlessUnchanged('build', { inputs, outputs }, build);
