// Drift where there is no ScrollTimeline, simulated by deleting it from Chromium.
import { loadName, watchScene } from '../probes/watch-scene.mjs';
import { peersAhead, px, table, verdict } from '../report/cells.mjs';
import { header } from '../scenes/header.mjs';
import { reversals } from '../scenes/quick-return.mjs';

const LIBRARIES = ['Scrollwork', 'listener'];
const TRIALS = [
  [header, 0],
  [reversals, 0],
  [header, 50],
];
/** Positions are read in whole pixels. */
const ROUNDING_PX = 1;

export const fallback = {
  async measure(lab) {
    const figures = {};
    for (const [scene, taskMs] of TRIALS) {
      for (const library of LIBRARIES) {
        const seen = await watchScene(lab, { ...scene, before: 'delete window.ScrollTimeline' }, library, taskMs);
        for (const [name, { p95 }] of Object.entries(seen)) {
          const row = `${name}, ${loadName(taskMs)}`;
          figures[row] = { ...figures[row], [library]: p95 };
        }
      }
    }
    return figures;
  },

  report: (figures) =>
    table(
      ['drift, 95th percentile', ...LIBRARIES, `no worse, within ${ROUNDING_PX} px`, 'peers ahead'],
      Object.entries(figures).map(([name, { Scrollwork, listener }]) => [
        name,
        px(Scrollwork),
        px(listener),
        verdict(Scrollwork.median <= listener.median + ROUNDING_PX),
        peersAhead({ Scrollwork, listener }, 'lower'),
      ]),
    ),
};
