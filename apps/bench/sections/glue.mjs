// How often things are where they belong on the screen of a heavy page, in each engine, beside the peers.
import { loadName, watchScene } from '../probes/watch-scene.mjs';
import { barChart } from '../report/bar-chart.mjs';
import { count, peersAhead, percent, pick, px, table, verdict } from '../report/cells.mjs';
import { header } from '../scenes/header.mjs';
import { madeHeavy, SCROLL_LIBRARIES } from '../scenes/markup.mjs';
import { reversals, turns } from '../scenes/quick-return.mjs';

const TASK_MS = 200;
const [IDLE, BUSY] = [0, TASK_MS].map(loadName);
const TRIALS = {
  'header, idle': [header, 0],
  'header, busy': [header, TASK_MS],
  'quick return': [reversals, TASK_MS],
  'quick return, no pause': [turns, TASK_MS],
};
const WATCHED = { ...header.watched, ...reversals.watched, ...turns.watched };
const IN_THE_README = ['parallax', 'a user’s straight ramp', 'a user’s curved path', 'quick return, no pause'];

/** From `{ engine: { load: { name: byLibrary } } }` to `[name, engine, byLibrary]` for one load. */
const rowsOf = (figures, load, names = Object.keys(WATCHED)) =>
  names.flatMap((name) =>
    Object.entries(figures).flatMap(([engine, byLoad]) =>
      byLoad[load]?.[name] ? [[name, engine, byLoad[load][name]]] : [],
    ),
  );

const shareTable = (heading, rows, cell) =>
  table(
    [heading, 'engine', ...SCROLL_LIBRARIES],
    rows.map(([name, engine, byLibrary]) => [name, engine, ...Object.values(pick(byLibrary, 'exact')).map(cell)]),
  );

function targetTable(figures, load) {
  const rows = rowsOf(figures, load);
  if (rows.length === 0) return [];
  return table(
    [`${load}: within 1 px, 95th percentile`, 'engine', ...Object.keys(rows[0][2]), 'frames', 'target', 'peers ahead'],
    rows.map(([name, engine, byLibrary]) => {
      const { exact, frames } = byLibrary.Scrollwork;
      const { target } = WATCHED[name];
      return [
        name,
        engine,
        ...Object.values(byLibrary).map((seen) => `${percent(seen.exact)}, ${px(seen.p95)}`),
        count(frames),
        `${target * 100}%: ${verdict(exact.median >= target)}`,
        peersAhead(pick(byLibrary, 'exact'), 'higher'),
      ];
    }),
  );
}

export const glue = {
  inEveryEngine: true,

  async measure(lab, { firstRun, choose }) {
    // To save time, the peers are run once.
    const peers = firstRun ? choose(SCROLL_LIBRARIES).filter((library) => library !== 'Scrollwork') : [];
    const figures = { [IDLE]: {}, [BUSY]: {} };
    for (const trial of choose(Object.keys(TRIALS))) {
      const [scene, taskMs] = TRIALS[trial];
      if (taskMs === 0 && !firstRun) continue;
      const byName = figures[loadName(taskMs)];
      for (const library of ['Scrollwork', ...peers]) {
        for (const [name, seen] of Object.entries(await watchScene(lab, madeHeavy(scene), library, taskMs))) {
          byName[name] = { ...byName[name], [library]: seen };
        }
      }
    }
    return figures;
  },

  report: (figures) => [IDLE, BUSY].flatMap((load) => targetTable(figures, load)).join('\n\n'),

  manual: (figures) =>
    [
      shareTable(`under ${BUSY}`, rowsOf(figures, BUSY), percent),
      shareTable('on an idle page', rowsOf(figures, IDLE, IN_THE_README), percent),
    ].join('\n\n'),

  readme: (figures) => shareTable('', rowsOf(figures, BUSY, IN_THE_README), percent.median),

  chart(figures) {
    const groups = rowsOf(figures, BUSY, ['parallax']).map(([, engine, seen]) => [engine, pick(seen, 'exact')]);
    return barChart(`Parallax: frames within 1 px, under ${BUSY} (higher is better)`, Object.fromEntries(groups));
  },
};
