import { cpSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, rootPackage, specifiersOf } from '../../../scripts/workspace.mjs';
import { expect, test } from '../../support/test.js';
import { FRAMEWORKS, INSTALL_TIMEOUT, install, run, typeCheck, usageOf, withFolder } from './project.js';

const GENERATED = /^(\.git|node_modules|dist|build|test-results|.*\.tsbuildinfo)$/;

/** A repository of the files as they are now, so that what is not yet committed is tested too. */
async function commitCopy(folder) {
  cpSync(root, folder, { recursive: true, filter: (file) => file === root || !GENERATED.test(path.basename(file)) });
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) => run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--quiet', '--message', 'Copy');
}

const inspect = (specifiers) => `
  import { existsSync } from 'node:fs';
  const missing = ${JSON.stringify(specifiers)}.filter((each) => !existsSync(new URL(import.meta.resolve(each))));
  const functions = [
    (await import('scrollwork')).coordinate,
    (await import('scrollwork/core')).serve,
    (await import('scrollwork/core/testing')).createHarness,
    (await import('scrollwork/loading')).setToolbar,
    (await import('scrollwork/react')).CoordinatorLayout,
    (await import('scrollwork/inspector')).inspect,
    (await import('scrollwork/vue')).useSnackbar,
  ];
  console.log(JSON.stringify({ missing, kinds: functions.map((each) => typeof each) }));`;

test('installed from a git URL, the root package builds itself and has every entry, with types', async () => {
  test.setTimeout(INSTALL_TIMEOUT);
  await withFolder(async (folder) => {
    const [repository, app] = [`${folder}/repository`, `${folder}/app`];
    await commitCopy(repository);
    mkdirSync(app);
    await install(app, `git+${pathToFileURL(repository)}`, ...FRAMEWORKS);

    const specifiers = specifiersOf(rootPackage.manifest);
    expect(specifiers).toContain('scrollwork/style.css');
    const found = JSON.parse(await run(app, process.execPath, '--input-type=module', '-e', inspect(specifiers)));
    expect(found).toEqual({ missing: [], kinds: Array(7).fill('function') });
    const usage = usageOf({
      dom: 'scrollwork',
      core: 'scrollwork/core',
      loading: 'scrollwork/loading',
      react: 'scrollwork/react',
      vue: 'scrollwork/vue',
    });
    expect(await typeCheck(app, specifiers, usage)).toBe('');
  });
});
