// What the shipped stylesheets add to an app's own changes in each engine, since each invalidates style in its own way.
import { setTimeout as sleep } from 'node:timers/promises';
import { ENGINES } from '../../../e2e/support/browsers.js';
import { CHANGES, CONTAINER_CHANGES } from '../pages/heavy/changes.js';
import { inEngine } from '../probes/in-engine.mjs';
import { fineMs, table, verdict } from '../report/cells.mjs';
import { isUnnoticed, UNNOTICED } from '../report/own-changes.mjs';
import { heavyPage } from '../scenes/heavy.mjs';

const ELEMENTS = 10_000;
const PATIENCE_MS = 20_000;
const NAMES = { chromium: 'Chromium', firefox: 'Firefox', webkit: 'WebKit' };
const STAGES = { without: 'without', linked: 'stylesheets linked', running: 'coordinator running' };

async function costsIn({ goto, run }, server, changes) {
  const costs = Object.fromEntries(changes.map((name) => [name, {}]));
  const open = async (withUs) => {
    await goto('about:blank');
    await goto(server.show(heavyPage('list', ELEMENTS, withUs)));
    // WebKit's driver can return before the page's modules have run.
    for (const end = Date.now() + PATIENCE_MS; !(await run('window.started')); await sleep(50)) {
      if (Date.now() > end) throw new Error('The page did not start.');
    }
    await run('perform.painted()');
  };
  async function timeAll(stage) {
    for (const name of changes) costs[name][stage] = await run(`perform.timeChange(${JSON.stringify(name)})`);
  }
  await open(false);
  await timeAll('without');
  await open(true);
  await timeAll('linked');
  await run('perform.start()');
  await timeAll('running');
  return costs;
}

export const stylesheets = {
  async measure({ screen, server }, { choose }) {
    // The last section's page may still be keeping a core busy.
    await screen.page.goto('about:blank');
    const changes = choose(Object.keys({ ...CHANGES, ...CONTAINER_CHANGES }));
    const figures = {};
    for (const engine of choose(ENGINES)) {
      figures[engine] = await inEngine(engine, (backend) => costsIn(backend, server, changes));
    }
    return figures;
  },

  report: (figures) =>
    table(
      ['engine', 'change', ...Object.values(STAGES), `both ${UNNOTICED}`],
      Object.entries(figures).flatMap(([engine, costs]) =>
        Object.entries(costs).map(([name, { without, linked, running }]) => [
          NAMES[engine],
          name,
          ...[without, linked, running].map(fineMs),
          verdict(isUnnoticed(linked, without) && isUnnoticed(running, without)),
        ]),
      ),
    ),

  manual(figures) {
    const engines = Object.values(figures);
    return table(
      ['with a coordinator running', ...Object.keys(figures).flatMap((engine) => [NAMES[engine], 'without'])],
      Object.keys(engines[0]).map((name) => [
        name,
        ...engines.flatMap((costs) => [costs[name].running, costs[name].without].map(fineMs.median)),
      ]),
    );
  },
};
