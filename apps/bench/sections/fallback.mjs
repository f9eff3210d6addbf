// Drift where there is no ScrollTimeline, simulated by deleting it from Chromium.
import { loadName, watchScene } from '../probes/watch-scene.mjs';
import { peersAhead, percent, pick, px, table, verdict } from '../report/cells.mjs';
import { header } from '../scenes/header.mjs';
import { reversals } from '../scenes/quick-return.mjs';

const LIBRARIES = ['Scrollwork', 'listener'];
const TRIALS = [
  [header, 0],
  [reversals, 0],
  [header, 50],
  [reversals, 200],
];
/** Positions are read in whole pixels. */
const ROUNDING_PX = 1;

export const fallback = {
  async measure(lab) {
    const figures = {};
    for (const [scene, taskMs] of TRIALS) {
      for (const library of LIBRARIES) {
        const seen = await watchScene(lab, { ...scene, before: 'delete window.ScrollTimeline' }, library, taskMs);
        for (const [name, { mean, p95, exact }] of Object.entries(seen)) {
          const row = `${name}, ${loadName(taskMs)}`;
          figures[row] = { ...figures[row], [library]: { mean, p95, exact } };
        }
      }
    }
    return figures;
  },

  report: (figures) =>
    table(
      ['drift', 'statistic', ...LIBRARIES, `no worse, within ${ROUNDING_PX} px`, 'peers ahead'],
      Object.entries(figures).flatMap(([name, libraries]) =>
        Object.entries({ mean: 'mean', p95: '95th percentile' }).map(([key, label]) => {
          const { Scrollwork, listener } = pick(libraries, key);
          const met = verdict(Scrollwork.median <= listener.median + ROUNDING_PX);
          return [name, label, px(Scrollwork), px(listener), met, peersAhead({ Scrollwork, listener }, 'lower')];
        }),
      ),
    ),

  manual: (figures) =>
    table(
      ['frames within 1 px, and mean drift', ...LIBRARIES],
      Object.entries(figures).map(([name, libraries]) => [
        name,
        ...Object.values(libraries).map(({ exact, mean }) => `${percent(exact)}, ${px(mean)}`),
      ]),
    ),
};
