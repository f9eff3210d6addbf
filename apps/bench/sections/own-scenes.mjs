// Glue on a heavy page with each kind of scroller, and for the gallery's example behaviors.
import { watchScene } from '../probes/watch-scene.mjs';
import { percent, px, table, verdict } from '../report/cells.mjs';
import { EXAMPLES, madeHeavy } from '../scenes/markup.mjs';
import { OWN_SCENES } from '../scenes/own.mjs';

const TASK_MS = 200;

export const ownScenes = {
  async measure(lab, { choose }) {
    const figures = {};
    const chosen = choose(OWN_SCENES.map(({ name }) => name));
    for (const { name, rule, leavesScreen, read, ...scene } of OWN_SCENES.filter(({ name }) => chosen.includes(name))) {
      const watched = { [name]: { column: 20, rule, leavesScreen, read } };
      Object.assign(
        figures,
        await watchScene(lab, madeHeavy({ ...scene, watched, worker: EXAMPLES }), 'Scrollwork', TASK_MS),
      );
    }
    return figures;
  },

  report: (figures) =>
    table(
      ['scene', 'frames within 1 px', 'drift, 95th percentile', 'target'],
      OWN_SCENES.filter(({ name }) => figures[name]).map(({ name, target }) => {
        const { exact, p95 } = figures[name];
        return [name, percent(exact), px(p95), `${target * 100}%: ${verdict(exact.median >= target)}`];
      }),
    ),

  manual: (figures) =>
    table(
      ['scene', 'frames within 1 px'],
      OWN_SCENES.map(({ name }) => [name, percent(figures[name].exact)]),
    ),
};
