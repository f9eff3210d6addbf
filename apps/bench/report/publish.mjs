import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { SECTIONS } from '../sections.mjs';
import { listFigures } from './cells.mjs';

const RESULTS = new URL('../results.json', import.meta.url);
const DOCS = new URL('../../../docs/', import.meta.url);
const PAGE = new URL('performance.md', DOCS);

function store(name, result) {
  const results = existsSync(RESULTS) ? JSON.parse(readFileSync(RESULTS, 'utf8')) : {};
  const text = JSON.stringify({ ...results, [name]: result }, null, 2);
  // One line for each figure keeps a diff readable.
  writeFileSync(RESULTS, `${text.replace(/\{\s+"median"[^}]*\}/g, (figure) => figure.replace(/\s+/g, ' '))}\n`);
}

/** A section that has no markers yet gets them at the end of the page. */
function rewrite(name, markdown) {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  let page = readFileSync(PAGE, 'utf8');
  if (!page.includes(open)) page += `\n## ${name}\n\n${open}\n${close}\n`;
  if (!page.includes(close)) throw new Error(`docs/performance.md has ${open} but not ${close}.`);
  writeFileSync(
    PAGE,
    `${page.slice(0, page.indexOf(open))}${open}\n\n${markdown}\n\n${page.slice(page.indexOf(close))}`,
  );
}

/** Writes one section's result to results.json, the docs and its chart, and leaves the others. Returns its Markdown. */
export function publish(name, result) {
  const { report = listFigures, chart } = SECTIONS[name];
  const { figures, runs, date, browser, machine, load } = result;
  const conditions = `${runs} ${runs === 1 ? 'run' : 'runs'} on ${date}: ${browser}, ${machine}, load average ${load} at the start.`;
  const markdown = `${report(figures)}\n\n${conditions}`;
  store(name, result);
  rewrite(name, markdown);
  if (chart) writeFileSync(new URL(`images/${name}.svg`, DOCS), chart(figures));
  return markdown;
}
