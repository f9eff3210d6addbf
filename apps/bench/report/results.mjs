import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const RESULTS = new URL('../results.json', import.meta.url);

/** The last recorded result of each section. */
export const readResults = () => (existsSync(RESULTS) ? JSON.parse(readFileSync(RESULTS, 'utf8')) : {});

/** Records one section's result, and leaves the others. */
export function storeResult(name, result) {
  const text = JSON.stringify({ ...readResults(), [name]: result }, null, 2);
  // One line for each figure keeps a diff readable.
  writeFileSync(RESULTS, `${text.replace(/\{\s+"median"[^}]*\}/g, (figure) => figure.replace(/\s+/g, ' '))}\n`);
}

/** When and on what a result was measured. */
export const conditionsOf = ({ runs, date, browser, machine, load }) =>
  `${runs} ${runs === 1 ? 'run' : 'runs'} on ${date}: ${browser}, ${machine}, load average ${load} at the start.`;
