// The root commands. Each one installs and builds what it needs, so Node and npm are the only prerequisites.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { unlessUnchanged } from './unless-unchanged.mjs';
import { packages, root, rootPackage, tarballOf, workspaces } from './workspace.mjs';

const { packageManager } = rootPackage.manifest;

function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

// npm and npx are batch files on Windows, which only a shell can start.
const shell = process.platform === 'win32';
const npx = (args) => run('npx', args, { shell });
const tool = (...args) => npx(['--no', '--', ...args]);
const node = (...args) => run(process.execPath, args);

function install() {
  // Without scripts, or `prepare` would build for commands that need no build.
  const args = ['--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false', '--loglevel=error'];
  const files = {
    inputs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml', ...workspaces.map((folder) => `${folder}/package.json`)],
    outputs: ['node_modules/.pnpm/lock.yaml'],
    folders: workspaces.map((folder) => `${folder}/node_modules`),
  };
  unlessUnchanged('install', files, () => npx(['-y', packageManager, 'install', ...args]));
}

const buildPackages = () => node('scripts/build.mjs');

function build() {
  buildPackages();
  node('apps/inbox/build.mjs');
}

function check() {
  tool('biome', 'check', '--error-on-warnings');
  build();
  tool('vitest', 'run');
}

/** Runs `check`, while a fresh machine fetches the browsers that `e2e/install.mjs` is asked for. */
async function checkAndInstall(...engines) {
  const installer = spawn(process.execPath, ['e2e/install.mjs', ...engines], { cwd: root, stdio: 'inherit' });
  const installed = once(installer, 'exit');
  check();
  await installed;
}

const commands = {
  build,
  packages: buildPackages,
  tarballs([folder]) {
    buildPackages();
    const destination = folder ? resolve(process.env.INIT_CWD, folder) : `${root}tarballs`;
    // Those of an older version would be installed along with these.
    if (!folder) rmSync(destination, { recursive: true, force: true });
    mkdirSync(destination, { recursive: true });
    const args = ['pack', '--ignore-scripts', '--loglevel=error', ...packages.map(({ folder }) => `./${folder}`)];
    const env = { ...process.env, npm_config_pack_destination: destination };
    run('npm', args, { env, shell, stdio: ['ignore', 'ignore', 'inherit'] });
    // In full, since not every shell expands `*`.
    const files = packages.map(({ manifest }) => `"${resolve(destination, tarballOf(manifest))}"`);
    console.log(`In your app, run:\n\nnpm install ${files.join(' ')}`);
  },
  gallery() {
    build();
    node('apps/gallery/build.mjs');
  },
  format: () => tool('biome', 'check', '--write'),
  api() {
    buildPackages();
    tool('vitest', 'run', 'test/api-report.test.js', '--update');
  },
  sizes() {
    buildPackages();
    const env = { ...process.env, SCROLLWORK_RECORD_SIZES: 'true' };
    run(process.execPath, ['e2e/run.mjs', 'specs/packages/sizes', '--project=chromium'], { env });
  },
  start(args) {
    build();
    node('apps/gallery/serve.mjs', ...args);
  },
  dev() {
    build();
    node('scripts/dev.mjs');
  },
  async test() {
    console.log('Lint, types, unit tests, and every feature in Chromium, which is installed if it is missing.');
    await checkAndInstall('chromium');
    node('e2e/run.mjs', '--part=quick');
    console.log('`npm run test:all` has the rest: Firefox, WebKit, real touches, other hosts and the packed packages.');
  },
  async 'test:all'([option]) {
    if (option === '--after-test') {
      build();
      node('e2e/run.mjs', '--part=rest');
    } else {
      await checkAndInstall();
      node('e2e/run.mjs');
    }
  },
  bench(args) {
    build();
    node('apps/bench/run.mjs', ...args);
  },
  conformance(args) {
    buildPackages();
    // DIR is relative to where the command was typed, not to the root.
    run(process.execPath, [`${root}packages/core/conformance/run.mjs`, ...args], { cwd: process.env.INIT_CWD });
  },
};

const [name, ...args] = process.argv.slice(2);
install();
await commands[name](args);
