// Keeps every change to the public API visible in review. `npm run api` rewrites the reports.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { packages, root, rootPackage } from '../scripts/workspace.mjs';

const fenced = (title, language, text) => `## ${title}\n\n\`\`\`${language}\n${text.trim()}\n\`\`\`\n`;

/** Rewording a comment is no change to the API. */
function withoutComments(path) {
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  return ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed }).printFile(source);
}

function declarationsIn(dist) {
  const files = readdirSync(dist).filter((file) => file.endsWith('.d.ts'));
  return files.sort().map((file) => fenced(file, 'ts', withoutComments(`${dist}/${file}`)));
}

for (const each of [rootPackage, ...packages]) {
  const { name, exports, sideEffects, peerDependencies } = each.manifest;
  const file = `api/${name.split('/').at(-1)}.md`;

  test(`${name} is as ${file} says; if the change is meant, run "npm run api"`, async () => {
    const report = [
      `# ${name}\n\nThe public API, as written by \`npm run api\` and checked by \`npm test\`.\n`,
      fenced('package.json', 'json', JSON.stringify({ exports, sideEffects, peerDependencies }, null, 2)),
      ...(each === rootPackage ? [] : declarationsIn(`${root}${each.folder}/dist`)),
    ];
    await expect(report.join('\n')).toMatchFileSnapshot(root + file);
  });
}
