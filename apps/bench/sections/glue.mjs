// How often things are where they belong on screen, beside the peers.
import { loadName, watchScene } from '../probes/watch-scene.mjs';
import { barChart } from '../report/bar-chart.mjs';
import { peersAhead, percent, pick, px, table, verdict } from '../report/cells.mjs';
import { header } from '../scenes/header.mjs';
import { SCROLL_LIBRARIES } from '../scenes/markup.mjs';
import { reversals, turns } from '../scenes/quick-return.mjs';

const HEAVIEST_MS = 200;
const TRIALS = [
  [header, [0, 50, HEAVIEST_MS]],
  [reversals, [0, 50, HEAVIEST_MS]],
  [turns, [0, HEAVIEST_MS]],
];
const WATCHED = Object.assign({}, ...TRIALS.map(([scene]) => scene.watched));

export const glue = {
  async measure(lab, { firstRun }) {
    const figures = {};
    for (const [scene, loads] of TRIALS) {
      for (const taskMs of loads) {
        // To save time, the peers are repeated only under the load that the chart shows.
        for (const library of firstRun || taskMs === HEAVIEST_MS ? SCROLL_LIBRARIES : ['Scrollwork']) {
          for (const [name, seen] of Object.entries(await watchScene(lab, scene, library, taskMs))) {
            figures[name] ??= {};
            figures[name][loadName(taskMs)] ??= {};
            figures[name][loadName(taskMs)][library] = seen;
          }
        }
      }
    }
    return figures;
  },

  report(figures) {
    const rows = Object.entries(figures).flatMap(([name, byLoad]) =>
      Object.entries(byLoad).map(([load, byLibrary]) => [
        name,
        load,
        ...Object.values(byLibrary).map(({ exact, p95 }) => `${percent(exact)}<br>${px(p95)}`),
        `${WATCHED[name].target * 100}%: ${verdict(byLibrary.Scrollwork.exact.median >= WATCHED[name].target)}`,
        peersAhead(pick(byLibrary, 'exact'), 'higher'),
      ]),
    );
    return table(['scene', 'page', ...SCROLL_LIBRARIES, 'target', 'peers ahead'], rows);
  },

  chart(figures) {
    const load = loadName(HEAVIEST_MS);
    const groups = Object.entries(figures).map(([name, byLoad]) => [name, pick(byLoad[load], 'exact')]);
    return barChart(`Frames within 1 px, under ${load} back to back (higher is better)`, Object.fromEntries(groups));
  },
};
