// How often things are where they belong on the screen of a heavy page, beside the peers.
import { loadName, watchScene } from '../probes/watch-scene.mjs';
import { barChart } from '../report/bar-chart.mjs';
import { peersAhead, percent, pick, px, table, verdict } from '../report/cells.mjs';
import { header } from '../scenes/header.mjs';
import { madeHeavy, SCROLL_LIBRARIES } from '../scenes/markup.mjs';
import { reversals, turns } from '../scenes/quick-return.mjs';

const HEAVIEST_MS = 200;
const LOADS = [0, 50, HEAVIEST_MS];
const TRIALS = [
  [header, LOADS],
  [reversals, LOADS],
  [turns, [0, HEAVIEST_MS]],
];
const WATCHED = Object.assign({}, ...TRIALS.map(([scene]) => scene.watched));

/** How a bar that is late catches up. */
function jumpTable(figures) {
  const [name] = Object.keys(turns.watched);
  const byLibrary = figures[name]?.[loadName(HEAVIEST_MS)];
  if (!byLibrary) return '';
  const cells = Object.values(pick(byLibrary, 'jump')).map(px);
  return table(['largest jump', ...SCROLL_LIBRARIES], [[`${name}, ${loadName(HEAVIEST_MS)}`, ...cells]]);
}

export const glue = {
  async measure(lab, { firstRun, choose }) {
    const chosen = choose(LOADS.map(loadName));
    const figures = {};
    for (const [scene, loads] of TRIALS) {
      for (const taskMs of loads.filter((load) => chosen.includes(loadName(load)))) {
        // To save time, the peers are repeated only under the load that the chart shows.
        for (const library of firstRun || taskMs === HEAVIEST_MS ? SCROLL_LIBRARIES : ['Scrollwork']) {
          for (const [name, seen] of Object.entries(await watchScene(lab, madeHeavy(scene), library, taskMs))) {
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
    return `${table(['scene', 'page', ...SCROLL_LIBRARIES, 'target', 'peers ahead'], rows)}\n\n${jumpTable(figures)}`;
  },

  manual: (figures) =>
    `${table(
      ['frames within 1 px', 'page', ...SCROLL_LIBRARIES],
      Object.entries(figures).flatMap(([name, byLoad]) =>
        [0, HEAVIEST_MS]
          .map(loadName)
          .map((load) => [name, load, ...Object.values(pick(byLoad[load], 'exact')).map(percent)]),
      ),
    )}\n\n${jumpTable(figures)}`,

  chart(figures) {
    const load = loadName(HEAVIEST_MS);
    const groups = Object.entries(figures).map(([name, byLoad]) => [name, pick(byLoad[load], 'exact')]);
    return barChart(`Frames within 1 px, under ${load} back to back (higher is better)`, Object.fromEntries(groups));
  },
};
