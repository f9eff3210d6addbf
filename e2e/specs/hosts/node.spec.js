import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { packages, root } from '../../../scripts/workspace.mjs';
import { expect, test } from '../../support/test.js';

const STARTERS = ['setTimeout', 'setInterval', 'setImmediate', 'addEventListener', 'Worker', 'MessageChannel', 'fetch'];

const importAndReport = (url, prelude) => `
  ${prelude}
  const started = [];
  for (const name of ${JSON.stringify(STARTERS)}) {
    // What plain Node lacks stays missing, so that using it is an error.
    if (name in globalThis) globalThis[name] = function () { started.push(name); };
  }
  const before = Reflect.ownKeys(globalThis);
  await import(${JSON.stringify(url)});
  started.push(...Reflect.ownKeys(globalThis).filter((key) => !before.includes(key)).map(String));
  console.log(JSON.stringify(started));`;

for (const { folder, manifest } of packages) {
  test(`importing any script of ${manifest.name} in plain Node starts nothing`, () => {
    const scripts = readdirSync(`${root}${folder}/dist`).filter((file) => file.endsWith('.js'));
    expect(scripts).toContain('index.js');
    // Vue sets globals of its own, which are not ours to answer for.
    const prelude = manifest.peerDependencies?.vue ? "await import('vue');" : '';
    for (const file of scripts) {
      const script = importAndReport(pathToFileURL(`${root}${folder}/dist/${file}`).href, prelude);
      const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
        cwd: `${root}${folder}`,
        encoding: 'utf8',
        // Some settings of the terminal make Node itself print a warning.
        env: {},
      });
      expect({ file, stdout, stderr }).toEqual({ file, stdout: '[]\n', stderr: '' });
    }
  });
}
