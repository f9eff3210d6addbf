import { readFileSync, writeFileSync } from 'node:fs';
import { SECTIONS } from '../sections.mjs';
import { conditionsOf, readResults } from './results.mjs';

const ROOT = new URL('../../../', import.meta.url);

/** Replaces what is between a section's markers in a file. */
function fill(file, name, markdown) {
  const page = readFileSync(new URL(file, ROOT), 'utf8');
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const missing = [open, close].find((marker) => !page.includes(marker));
  if (missing) throw new Error(`${file} lacks ${missing}.`);
  const [before, after] = [page.slice(0, page.indexOf(open)), page.slice(page.indexOf(close))];
  writeFileSync(new URL(file, ROOT), `${before}${open}\n\n${markdown}\n\n${after}`);
}

/** Writes the tables and charts of docs/performance.md and README.md from results.json. */
export function writeManual() {
  const results = readResults();
  for (const [name, { manual, readme, chart }] of Object.entries(SECTIONS)) {
    const result = results[name];
    const command = `\`npm run bench -- ${name}\``;
    const unmeasured = `Not measured. Run ${command}.`;
    if (manual) {
      const measured = result && `${manual(result.figures)}\n\n${command}, ${conditionsOf(result)}`;
      fill('docs/performance.md', name, measured ?? unmeasured);
    }
    if (readme) fill('README.md', name, result ? readme(result.figures) : unmeasured);
    if (chart && result) writeFileSync(new URL(`docs/images/${name}.svg`, ROOT), chart(result.figures));
  }
}
