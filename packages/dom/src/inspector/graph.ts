import type { InspectedNode } from '@scrollwork/core/shared';
import type { Lane } from './lane.js';

export interface GraphRow extends InspectedNode {
  readonly lane: Lane;
  readonly consumed: string;
}

/** Pixels. The arrows are drawn by it, so the panel's styles take it from here. */
export const ROW_HEIGHT = 38;
/** The arrows' column. */
export const GUTTER = 34;
const MAX_ROWS = 40;
const SVG = 'http://www.w3.org/2000/svg';

function arrows(document: Document, rows: readonly GraphRow[]): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  const middle = (index: number): number => (index + 0.5) * ROW_HEIGHT;
  const lines = rows.flatMap(({ dependencies }, to) =>
    dependencies.map((id) => {
      const from = rows.findIndex((row) => row.id === id);
      const bend = Math.max(2, GUTTER - 12 - 5 * (to - from));
      const [x, y] = [GUTTER - 4, middle(to)];
      return `M${x} ${middle(from)} C${bend} ${middle(from)} ${bend} ${y} ${x} ${y} m-5 -4 l5 4 l-5 3`;
    }),
  );
  const path = svg.appendChild(document.createElementNS(SVG, 'path'));
  path.setAttribute('d', lines.join(' '));
  svg.setAttribute('height', String(rows.length * ROW_HEIGHT));
  svg.setAttribute('aria-hidden', 'true');
  return svg;
}

/** One row for each node, dependencies first, with an arrow from each dependency to its dependent. */
export function drawGraph(container: HTMLElement, all: readonly GraphRow[]): void {
  const document = container.ownerDocument;
  const rows = all.slice(0, MAX_ROWS);
  const make = (tag: string, className: string, textContent = ''): HTMLElement =>
    Object.assign(document.createElement(tag), { className, textContent });
  const list = make('ul', '');
  for (const { label, behavior = 'layout only', failed, lane, consumed, dependencies } of rows) {
    const item = list.appendChild(make('li', ''));
    const after = all.filter(({ id }) => dependencies.includes(id)).map((row) => row.label);
    item.dataset.lane = failed ? 'failed' : lane.name;
    item.title = `${lane.why}${after.length > 0 ? `; depends on ${after.join(', ')}` : ''}`;
    item.append(
      make('b', 'name', `${label} ${behavior}`),
      make('span', 'consumed', consumed),
      make('span', 'lane', failed ? 'switched off: it failed' : `${lane.name}: ${lane.why}`),
    );
  }
  if (all.length > rows.length) list.append(make('li', '', `and ${all.length - rows.length} more`));
  container.replaceChildren(arrows(document, rows), list);
}
