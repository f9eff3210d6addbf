// What the shipped stylesheets add to an app's own changes in each engine, since each invalidates style in its own way.
import { CHANGES, CONTAINER_CHANGES } from '../pages/heavy/changes.js';
import { fineMs, table, verdict } from '../report/cells.mjs';
import { isUnnoticed, UNNOTICED } from '../report/own-changes.mjs';
import { heavyPage } from '../scenes/heavy.mjs';

const ELEMENTS = 10_000;
const STAGES = { without: 'without', linked: 'stylesheets linked', running: 'coordinator running' };

export const stylesheets = {
  inEveryEngine: true,

  async measure({ driver, show }, { choose }) {
    const changes = choose(Object.keys({ ...CHANGES, ...CONTAINER_CHANGES }));
    const costs = Object.fromEntries(changes.map((name) => [name, {}]));
    async function timeAll(stage) {
      await driver.frames();
      for (const name of changes) costs[name][stage] = await driver.evaluate((name) => perform.timeChange(name), name);
    }
    await show(heavyPage('list', ELEMENTS, false));
    await timeAll('without');
    await show(heavyPage('list', ELEMENTS, true));
    await timeAll('linked');
    await driver.evaluate(() => perform.start());
    await timeAll('running');
    return costs;
  },

  report: (figures) =>
    table(
      ['engine', 'change', ...Object.values(STAGES), `both ${UNNOTICED}`],
      Object.entries(figures).flatMap(([engine, costs]) =>
        Object.entries(costs).map(([name, { without, linked, running }]) => [
          engine,
          name,
          ...[without, linked, running].map(fineMs),
          verdict(isUnnoticed(linked, without) && isUnnoticed(running, without)),
        ]),
      ),
    ),

  manual(figures) {
    const engines = Object.values(figures);
    return table(
      ['with a coordinator running', ...Object.keys(figures).flatMap((engine) => [engine, 'without'])],
      Object.keys(engines[0]).map((name) => [
        name,
        ...engines.flatMap((costs) => [costs[name].running, costs[name].without].map(fineMs.median)),
      ]),
    );
  },
};
