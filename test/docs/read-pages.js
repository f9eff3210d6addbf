// The README and the pages under docs/, as the tests of their examples see them.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { root } from '../../scripts/workspace.mjs';

const FENCE = /^( *)```(.*)\n([\s\S]*?)^\1```$/gm;

function readPage(path) {
  const text = readFileSync(root + path, 'utf8').replaceAll('\r\n', '\n');
  const blocks = [...text.matchAll(FENCE)].map(({ 2: info, 3: code, index }) => {
    const [language, ...words] = info.trim().split(/\s+/);
    return {
      language,
      code,
      line: text.slice(0, index).split('\n').length,
      unchecked: words.includes('unchecked'),
      // A first line such as `// banner.ts` lets the page's other blocks import it.
      file: /^\/\/ ([\w./-]+\.[jt]sx?)\n/.exec(code)?.[1],
    };
  });
  return { path, text, prose: text.replace(FENCE, ''), blocks };
}

const inDocs = readdirSync(`${root}docs`).filter((file) => file.endsWith('.md'));
export const pages = ['README.md', ...inDocs.map((file) => `docs/${file}`)].map(readPage);

export const pageAt = (path) => pages.find((page) => page.path === path);

/** A page's named blocks as JavaScript, with each `@scrollwork/…` import replaced by what `locate` gives for it. */
export function modulesOf({ blocks }, locate) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return blocks
    .filter(({ file, unchecked }) => file && !unchecked)
    .map(({ file, code }) => ({
      file: file.replace(/\.ts$/, '.js'),
      code: ts.transpile(code, compilerOptions, file).replace(/(?<=from ')@scrollwork\/[\w/]+/g, locate),
    }));
}
