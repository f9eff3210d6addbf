// Keeps the manual true to the built packages. A block that cannot be type-checked, and that another test runs, says
// so on its fence: ```js unchecked
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages, root, workspaces } from '../scripts/workspace.mjs';
import { modulesOf, pageAt, pages } from './docs/read-pages.js';

const SCRATCH = `${root.replaceAll('\\', '/')}test/build/docs`;
const EXTENSIONS = { js: 'js', javascript: 'js', jsx: 'jsx', ts: 'ts', typescript: 'ts', tsx: 'tsx' };
/** JavaScript has nowhere to state a parameter's type. */
const UNTYPED_PARAMETER = [7006, 7031];

const entries = new Map(
  packages.flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([, entry]) => entry.types)
      .map(([subpath, entry]) => [
        manifest.name + subpath.slice(1),
        { types: root + posix.join(folder, entry.types), script: root + posix.join(folder, entry.default) },
      ]),
  ),
);

function write(path, text) {
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const examples = pages.flatMap(({ path, blocks }) =>
  blocks
    .filter(({ language, unchecked }) => language in EXTENSIONS && !unchecked)
    .map(({ language, code, line, file = `line-${line}.${EXTENSIONS[language]}` }) => ({
      name: `${path}:${line}`,
      file: posix.join(SCRATCH, 'checked', path, file),
      code,
    })),
);

let program;
beforeAll(() => {
  for (const { file, code } of examples) write(file, code);
  // Whatever else an example imports, such as React, is installed in some workspace.
  const installed = ['@types/*', '*'].flatMap((name) => workspaces.map((at) => `${root}${at}/node_modules/${name}`));
  const paths = Object.fromEntries([...entries].map(([specifier, { types }]) => [specifier, [types]]));
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      allowJs: true,
      checkJs: true,
      noEmit: true,
      // So that an example fails if it exports something whose type has no public name.
      declaration: true,
      skipLibCheck: true,
      target: 'ES2023',
      module: 'preserve',
      moduleDetection: 'force',
      jsx: 'react-jsx',
      types: [],
      paths: { ...paths, '*': installed },
    },
    root,
  );
  program = ts.createProgram([`${root}test/docs/given.d.ts`, ...examples.map(({ file }) => file)], options);
}, 60_000);

test.each(examples)('the example at $name type-checks', ({ file }) => {
  const source = program.getSourceFile(file);
  const problems = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
    ...program.getDeclarationDiagnostics(source),
  ]
    .filter(({ code }) => !(/\.jsx?$/.test(file) && UNTYPED_PARAMETER.includes(code)))
    .map(({ start, messageText }) => {
      const { line } = source.getLineAndCharacterOfPosition(start);
      return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  expect(problems).toEqual([]);
});

describe("the guide's own test", async () => {
  const locate = (specifier) => entries.get(specifier).script.replaceAll('\\', '/');
  for (const { file, code } of modulesOf(pageAt('docs/writing-behaviors.md'), locate))
    write(`${SCRATCH}/run/${file}`, code);
  await import(`${SCRATCH}/run/banner.test.js`);
});

/** The fragments that GitHub gives a page's headings. */
function fragmentsOf({ prose }) {
  return [...prose.matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(pages)('the links in $path lead somewhere', ({ path, prose }) => {
  const links = [...prose.matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [file, fragment] = link.split('#');
    const target = file ? posix.join(posix.dirname(path), file) : path;
    const page = pageAt(target);
    return page && fragment ? !fragmentsOf(page).includes(fragment) : !existsSync(root + target);
  });
  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  const [readme, ...others] = pages;
  expect(others.map(({ path }) => path).filter((path) => !readme.prose.includes(`](${path})`))).toEqual([]);
});

test.each([
  ['ElementOptions', 'scrollFlags', (name) => `data-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`],
  ['ScrollworkEventMap', 'scrollwork:state', (name) => name],
])('every member of %s is in some page', (type, known, asWritten) => {
  const checker = program.getTypeChecker();
  const library = program.getSourceFile(entries.get('@scrollwork/dom').types);
  const symbol = checker.getExportsOfModule(checker.getSymbolAtLocation(library)).find(({ name }) => name === type);
  const members = checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .map(({ name }) => name);
  const mentioned = new Set(pages.flatMap(({ text }) => text.match(/(?:data-|scrollwork:)[a-z-]+/g) ?? []));
  expect(members).toContain(known);
  expect(members.map(asWritten).filter((name) => !mentioned.has(name))).toEqual([]);
});
