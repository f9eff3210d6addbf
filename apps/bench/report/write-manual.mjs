import { readFileSync, writeFileSync } from 'node:fs';
import { SECTIONS } from '../sections.mjs';
import { conditionsOf, readResults } from './results.mjs';

const DOCS = new URL('../../../docs/', import.meta.url);
const PAGE = new URL('performance.md', DOCS);

function fill(page, name, markdown) {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const missing = [open, close].find((marker) => !page.includes(marker));
  if (missing) throw new Error(`docs/performance.md lacks ${missing}.`);
  return `${page.slice(0, page.indexOf(open))}${open}\n\n${markdown}\n\n${page.slice(page.indexOf(close))}`;
}

/** Writes the tables and charts of docs/performance.md from results.json. */
export function writeManual() {
  const results = readResults();
  let page = readFileSync(PAGE, 'utf8');
  for (const [name, { manual, chart }] of Object.entries(SECTIONS)) {
    const result = results[name];
    if (manual) {
      const command = `\`npm run bench -- ${name}\``;
      const measured = result && `${manual(result.figures)}\n\n${command}, ${conditionsOf(result)}`;
      page = fill(page, name, measured ?? `Not measured. Run ${command}.`);
    }
    if (chart && result) writeFileSync(new URL(`images/${name}.svg`, DOCS), chart(result.figures));
  }
  writeFileSync(PAGE, page);
}
