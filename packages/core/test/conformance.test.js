import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { SUITES } from '../conformance/replay.mjs';

const FIXTURES = fileURLToPath(new URL('../../../fixtures/conformance', import.meta.url));
const RUNNER = fileURLToPath(new URL('../conformance/run.mjs', import.meta.url));
const run = (...args) => spawnSync(process.execPath, [RUNNER, ...args], { encoding: 'utf8' });
const load = (name) => JSON.parse(readFileSync(join(FIXTURES, `${name}.json`), 'utf8'));

test.each(Object.keys(SUITES))('every %s vector passes', (name) => {
  const { upstreamBugCases, ...groups } = load(name);
  const { status, stdout, stderr } = run(FIXTURES, name);
  expect(stderr).toBe('');
  expect(stdout).toBe(`${name}: ${Object.values(groups).flat().length} passed, 0 failed\n`);
  expect(status).toBe(0);
});

test('a wrong vector, an empty folder and an unknown name all fail the command', () => {
  const folder = mkdtempSync(join(tmpdir(), 'vectors-'));
  expect(run(folder).status).toBe(1);
  expect(run(FIXTURES, 'app-bars').status).toBe(1);

  const [good, bad] = load('app-bar').cases;
  bad.steps[3].offset -= 2;
  writeFileSync(join(folder, 'app-bar.json'), JSON.stringify({ cases: [good, bad] }));
  expect(run(folder)).toMatchObject({ status: 1, stdout: 'app-bar: 1 passed, 1 failed\n' });
});
