// Type-checks the inbox and bundles it into dist/, against the built packages.
import { spawnSync } from 'node:child_process';
import { unlessUnchanged } from '../../scripts/unless-unchanged.mjs';
import { packages, root } from '../../scripts/workspace.mjs';

const HERE = 'apps/inbox';
const inputs = [
  'pnpm-lock.yaml',
  'tsconfig.base.json',
  ...['build.mjs', 'index.html', 'tsconfig.json', 'vite.config.mjs', 'src'].map((path) => `${HERE}/${path}`),
  ...packages.map(({ folder }) => `${folder}/dist`),
];

function tool(script, ...args) {
  const { status } = spawnSync(process.execPath, [root + script, ...args], { cwd: root + HERE, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

unlessUnchanged('inbox', { inputs, outputs: [`${HERE}/dist`] }, () => {
  tool('node_modules/typescript/bin/tsc');
  tool(`${HERE}/node_modules/vite/bin/vite.js`, 'build');
});
