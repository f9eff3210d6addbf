// Builds every package. It is also `prepare`, which npm runs when installing from a git URL with only the root's
// dependencies in place. So it installs nothing, and whatever the build needs belongs in the root's package.json.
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
  'scripts/build.mjs',
  'scripts/css',
  'scripts/short-names.mjs',
  ...inEachPackage(...CONFIGURATION, 'src'),
];
const outputs = inEachPackage('dist');

function tool(script, ...args) {
  const { status } = spawnSync(process.execPath, [`node_modules/${script}`, ...args], { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

unlessUnchanged('build', { inputs, outputs }, () => {
  tool('typescript/bin/tsc', '--build');
  for (const folder of outputs) rmSync(root + folder, { recursive: true, force: true });
  tool('rollup/dist/bin/rollup', '--config', '--silent', '--failAfterWarnings');
  for (const { folder, manifest } of packages) {
    const isUsed = Object.values(manifest.exports).some(({ types }) => types === `./${ASSET_TYPES}`);
    if (isUsed) writeFileSync(`${root}${folder}/${ASSET_TYPES}`, 'export {};\n');
  }
});
