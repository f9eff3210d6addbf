// Each usage.ts is a user's code against the built types, with `@ts-expect-error` on what has to be refused.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../scripts/workspace.mjs';

test.each([
  ['loading', 'view types and their data'],
  ['dom', "page sides' messages, events and options"],
])('in %s, %s are checked', (name) => {
  const options = { strict: true, noEmit: true, types: [], module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram([`${root}packages/${name}/test/usage.ts`], options);
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(errors).toEqual([]);
});
