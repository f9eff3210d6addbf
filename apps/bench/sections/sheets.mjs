// Frames shown during a sheet drag with the main thread frozen, against idle.
import { frozenDrag } from '../probes/frozen-drag.mjs';
import { count, peersAhead, percent, pick, table, verdict } from '../report/cells.mjs';
import { sheet } from '../scenes/gestures.mjs';

const LIBRARIES = ['Scrollwork', 'vaul', 'pure-web-bottom-sheet'];
const DRAG = { from: [250, 760], lead: [0, -40], by: [0, -480] };
const TARGET = 0.95;

async function framesShown(lab, library, frozen) {
  await lab.open(sheet, library);
  return (await frozenDrag(lab, { ...DRAG, frozen })).length - 1;
}

export const sheets = {
  async measure(lab) {
    const figures = {};
    for (const library of LIBRARIES) {
      const idle = await framesShown(lab, library, false);
      if (idle === 0) throw new Error(`The finger did not move ${library}'s sheet on an idle page.`);
      const frozen = await framesShown(lab, library, true);
      figures[library] = { idle, frozen, share: frozen / idle };
    }
    return figures;
  },

  report(figures) {
    const row = (label, key, cell, target) => [
      label,
      ...LIBRARIES.map((library) => cell(figures[library][key])),
      target,
      peersAhead(pick(figures, key), 'higher'),
    ];
    return table(
      ['', ...LIBRARIES, 'target', 'peers ahead'],
      [
        row('frames, idle', 'idle', count, 'none'),
        row('frames, frozen', 'frozen', count, 'none'),
        row(
          'frozen against idle',
          'share',
          percent,
          `${TARGET * 100}%: ${verdict(figures.Scrollwork.share.median >= TARGET)}`,
        ),
      ],
    );
  },

  manual: (figures) =>
    table(
      ['frames shown', ...LIBRARIES],
      ['idle', 'frozen'].map((key) => [`${key} page`, ...Object.values(pick(figures, key)).map(count)]),
    ),
};
