import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const at = (path) => new URL(path, import.meta.url);

test.each(['index.js', 'browser.js', 'scrolling.js', 'worker.js'])(
  'importing %s in plain Node starts nothing',
  (file) => {
    const script = `
    const before = Object.keys(globalThis).length;
    await import('${at(`../dist/${file}`)}');
    console.log(String(Object.keys(globalThis).length - before));`;
    expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })).toBe('0\n');
  },
);
