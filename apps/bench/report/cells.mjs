// What the sections write their Markdown tables with.

/** Columns are padded as the formatter would, so that a run leaves the docs passing the lint. */
export function table(heads, rows) {
  const widths = heads.map((head, column) => Math.max(3, head.length, ...rows.map((row) => `${row[column]}`.length)));
  const line = (cells) => `| ${cells.map((text, column) => `${text}`.padEnd(widths[column])).join(' | ')} |`;
  return [heads, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** A figure that has no range. */
export const plain = (number) => ({ median: number, min: number, max: number });

/** The result writes a figure with its range, and its `median` writes one without. */
const cell = (unit, digits, factor = 1) => {
  const text = (number) => (number * factor).toLocaleString('en', { maximumFractionDigits: digits });
  const write = ({ median, min, max }) => {
    const spread = text(min) === text(max) ? '' : ` (${text(min)} to ${text(max)})`;
    return `${text(median)}${unit}${spread}`;
  };
  return Object.assign(write, { median: ({ median }) => write(plain(median)) });
};

export const count = cell('', 1);
export const percent = cell('%', 1, 100);
export const px = cell(' px', 1);
export const ms = cell(' ms', 1);
export const fineMs = cell(' ms', 2);
export const kB = cell(' kB', 1, 1 / 1000);
export const times = cell('×', 2);

export const verdict = (met) => (met ? 'met' : '**missed**');

/** The libraries whose median is better than Scrollwork's. `byLibrary` holds one figure for each. */
export function peersAhead(byLibrary, better) {
  const lead = ({ median }) => (median - byLibrary.Scrollwork.median) * (better === 'higher' ? 1 : -1);
  const ahead = Object.keys(byLibrary).filter((library) => lead(byLibrary[library]) > 0);
  return ahead.join(', ') || 'none';
}

/** From `{ library: { key: figure } }` to `{ library: figure }`. */
export const pick = (byLibrary, key) =>
  Object.fromEntries(Object.entries(byLibrary).map(([library, figures]) => [library, figures[key]]));

function leaves(figures, path) {
  if (figures === null || typeof figures !== 'object') return [[path.join(', '), figures]];
  if (typeof figures.median === 'number') return [[path.join(', '), cell('', 3)(figures)]];
  return Object.entries(figures).flatMap(([key, inner]) => leaves(inner, [...path, key]));
}

/** The report of a section that has none of its own. */
export const listFigures = (figures) => table(['figure', 'value'], leaves(figures, []));
