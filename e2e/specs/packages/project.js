// Projects outside the checkout, where nothing resolves unless it was really installed.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { root } from '../../../scripts/workspace.mjs';
import { pageAt } from '../../../test/docs/read-pages.js';
import { test as base } from '../../support/test.js';

/** Installing can wait on a registry. */
export const INSTALL_TIMEOUT = 300_000;

const { devDependencies } = JSON.parse(readFileSync(`${root}e2e/package.json`, 'utf8'));
/** What a React app and a Vue app bring along. */
export const FRAMEWORKS = ['react', 'react-dom', '@types/react', 'vue'].map(
  (name) => `${name}@${devDependencies[name]}`,
);

/** Resolves with what the command printed, and rejects with that if it fails. */
export function run(cwd, command, ...args) {
  // `npm test` tells its children where its own project is, and a run of Vite leaves its mode behind.
  const env = { ...process.env, npm_config_local_prefix: undefined, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1' };
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

export async function withFolder(use) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'scrollwork-')));
  try {
    await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function install(folder, ...specs) {
  writeFileSync(`${folder}/package.json`, JSON.stringify({ name: 'app', private: true, type: 'module' }));
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs);
}

/** Type-checks an import of each specifier, then `usage`, with the libraries' declarations checked too. */
export async function typeCheck(folder, specifiers, usage) {
  writeFileSync(`${folder}/usage.ts`, specifiers.map((specifier) => `import '${specifier}';\n`).join('') + usage);
  const options = ['--strict', '--noEmit', '--noUncheckedSideEffectImports', '--module', 'nodenext'];
  return run(folder, process.execPath, `${root}node_modules/typescript/bin/tsc`, ...options, 'usage.ts');
}

/** Fails to compile both if the types are missing and if they have decayed to `any`. */
export const usageOf = ({ dom, core, loading, react, vue }) => `
  import { coordinate } from '${dom}';
  import { defineBehavior, serve } from '${core}';
  import { LoadingHelper } from '${loading}';
  import { layoutProps } from '${react}';
  import { useSnackbar } from '${vue}';
  export const thread: 'worker' | 'main' = coordinate(document.body).thread;
  export default serve([defineBehavior({ name: 'mine' })]);
  // @ts-expect-error
  coordinate(document.body, { worker: 1 });
  // @ts-expect-error
  serve([1]);
  // @ts-expect-error
  new LoadingHelper(1);
  // @ts-expect-error
  layoutProps({ peekHeight: true });
  // @ts-expect-error
  useSnackbar()({ text: 1 });`;

/**
 * Adds `home`, a folder in which `scrollwork/tarballs` is as after `npm run tarballs` in a clone, and `app`, a copy of
 * e2e/consumer with those installed in it.
 */
export const test = base.extend({
  home: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    ({}, use) =>
      withFolder(async (folder) => {
        await run(root, 'npm', 'run', 'tarballs', '--', `${folder}/scrollwork/tarballs`);
        await use(folder);
      }),
    { scope: 'worker', timeout: INSTALL_TIMEOUT },
  ],
  app: [
    async ({ home }, use) => {
      const [folder, tarballs] = [`${home}/app`, `${home}/scrollwork/tarballs`];
      cpSync(`${root}e2e/consumer`, folder, { recursive: true });
      await install(folder, ...readdirSync(tarballs).map((file) => `${tarballs}/${file}`), ...FRAMEWORKS);
      await use(folder);
    },
    { scope: 'worker', timeout: INSTALL_TIMEOUT },
  ],
});

const INSTALL = /^npm install [^#\n]+/m.exec(pageAt('README.md').text)[0];

/** Copies one of examples/ into `home`, and installs it by the README's own command. */
export async function installExample(home, name) {
  test.setTimeout(INSTALL_TIMEOUT);
  const folder = `${home}/${name}`;
  const filter = (file) => !/(node_modules|dist|\.next|package-lock\.json)$/.test(file);
  cpSync(`${root}examples/${name}`, folder, { recursive: true, filter });
  await run(folder, 'sh', '-c', `${INSTALL} --prefer-offline --no-audit --no-fund`);
  return folder;
}
