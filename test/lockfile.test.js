import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { root } from '../scripts/workspace.mjs';

test('the lockfile holds no URL, so it installs from whichever registry is configured', () => {
  const lines = readFileSync(`${root}pnpm-lock.yaml`, 'utf8').split('\n');
  expect(lines.filter((line) => /\btarball:|\w:\/\//.test(line))).toEqual([]);
});
