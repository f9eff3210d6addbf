import { percent } from './cells.mjs';

const WIDTH = 720;
const BAR_LEFT = 290;
const BAR_LENGTH = 360;
const ROW = 20;
const GROUP_GAP = 14;

// It has its own background, because the page around it may not follow the same colour scheme.
const STYLE = `
    text { font: 13px system-ui, sans-serif; fill: #1f2328 }
    .strong { font-weight: 600 } .paper { fill: #fff } .bar { fill: #8c959f } .first { fill: #4147a8 }
    path { stroke: #1f2328 }
    @media (prefers-color-scheme: dark) {
      text { fill: #e6edf3 } .paper { fill: #0d1117 } .bar { fill: #6e7681 } .first { fill: #a5abff }
      path { stroke: #e6edf3 }
    }`;

const lengthOf = (share) => Math.round(share * BAR_LENGTH);

function bar([label, { median, min, max }], y, first) {
  return [
    `<text x="${BAR_LEFT - 8}" y="${y + 12}" text-anchor="end">${label}</text>`,
    `<rect class="${first ? 'first' : 'bar'}" x="${BAR_LEFT}" y="${y}" width="${lengthOf(median) || 1}" height="15" rx="2"/>`,
    `<path d="M${BAR_LEFT + lengthOf(min)} ${y + 7.5}H${BAR_LEFT + lengthOf(max)}"/>`,
    `<text x="${BAR_LEFT + lengthOf(max) + 6}" y="${y + 12}">${percent.median({ median })}</text>`,
  ];
}

/** An SVG of `{ group: { label: share } }`. The first bar of each group stands out, and a line shows each range. */
export function barChart(title, groups) {
  const shapes = [];
  let y = 48;
  for (const [group, bars] of Object.entries(groups)) {
    shapes.push(`<text class="strong" x="16" y="${y + 12}">${group}</text>`);
    for (const [index, entry] of Object.entries(bars).entries()) {
      shapes.push(...bar(entry, y, index === 0));
      y += ROW;
    }
    y += GROUP_GAP;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" viewBox="0 0 ${WIDTH} ${y}" role="img">
  <title>${title}</title>
  <style>${STYLE}
  </style>
  <rect class="paper" width="100%" height="100%" rx="8"/>
  <text class="strong" x="16" y="28">${title}</text>
  ${shapes.join('\n  ')}
</svg>
`;
}
