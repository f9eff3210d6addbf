import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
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

test('view types and their data are checked', () => {
  const options = { strict: true, noEmit: true, types: [], module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram([fileURLToPath(at('usage.ts'))], options);
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(errors).toEqual([]);
});
