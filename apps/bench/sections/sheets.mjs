// Frames shown during a sheet drag with the main thread frozen, against idle.
import { frozenDrag } from '../probes/frozen-drag.mjs';
import { firstIn, isRuler, RULER_COLUMN } from '../read-picture.mjs';
import { count, peersAhead, percent, pick, table, verdict } from '../report/cells.mjs';
import { sheet } from '../scenes/gestures.mjs';

const LIBRARIES = ['Scrollwork', 'vaul', 'pure-web-bottom-sheet'];
const DRAG = { from: [250, 760], lead: [0, -40], by: [0, -480] };
/** With no lead, the touch starts in the freeze. */
const LATE_DRAG = { from: DRAG.from, by: DRAG.by, read: readTop };
const TARGET = 0.95;

/** By the panel's top edge, so that content which scrolls under an edge that stands still does not count. */
async function readTop(camera) {
  const top = firstIn(await camera.column(RULER_COLUMN), isRuler);
  return top === null ? null : { top };
}

async function framesShown(lab, library, frozen, drag = DRAG) {
  await lab.open(sheet, library);
  return (await frozenDrag(lab, { ...drag, frozen })).length - 1;
}

export const sheets = {
  async measure(lab) {
    const figures = {};
    for (const library of LIBRARIES) {
      const idle = await framesShown(lab, library, false);
      if (idle === 0) throw new Error(`The finger did not move ${library}'s sheet on an idle page.`);
      const frozen = await framesShown(lab, library, true);
      const late = await framesShown(lab, library, true, LATE_DRAG);
      figures[library] = { idle, frozen, share: frozen / idle, late };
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
        row('frames, started while frozen', 'late', count, 'none'),
      ],
    );
  },

  manual: (figures) =>
    table(
      ['frames shown', ...LIBRARIES],
      Object.entries({ idle: 'idle page', frozen: 'frozen page', late: 'frozen before the touch starts' }).map(
        ([key, label]) => [label, ...Object.values(pick(figures, key)).map(count)],
      ),
    ),
};
