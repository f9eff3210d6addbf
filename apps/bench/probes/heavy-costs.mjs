// One visit to a heavy page, with Scrollwork or without, and the main thread's time for all that is done there.
import { ACTIONS } from '../pages/heavy/actions.js';
import { median } from '../report/summarise.mjs';
import { heavyPage } from '../scenes/heavy.mjs';
import { longestTasks } from './longest-tasks.mjs';
import { openHeavy } from './open-heavy.mjs';
import { processorTime } from './processor-time.mjs';

export const START = 'call `coordinate`';
const CHANGE_REPEATS = 5;
const ACTION_REPEATS = 3;

const call = ({ page }, method, argument) =>
  page.evaluate(([method, argument]) => perform[method](argument), [method, argument]);

const timeOf = async (lab, ...what) => (await processorTime(lab, () => call(lab, ...what))).all;

async function medianOf(repeats, measure) {
  const times = [];
  while (times.length < repeats) times.push(await measure());
  return median(times);
}

async function changeCosts(lab, names) {
  const timeChange = (name) =>
    medianOf(CHANGE_REPEATS, async () => {
      const time = await timeOf(lab, 'change', name);
      await call(lab, 'rest');
      return time;
    });
  const empty = await timeChange(null);
  const costs = {};
  for (const name of names) costs[name] = Math.max(0, (await timeChange(name)) - empty);
  return costs;
}

async function actionCost(lab, { page, name, empty }, span) {
  const { prepare, steps } = ACTIONS[page][name];
  if (prepare) await call(lab, 'prepare', prepare);
  const times = [];
  for (let repeat = 0; repeat < ACTION_REPEATS; repeat++) {
    let time = 0;
    for (const [index, step] of steps.entries()) {
      const which = { page, name, index, repeat };
      time += (await span(`${name} #${repeat}`, () => timeOf(lab, 'step', which))) - empty;
      if (!(await call(lab, 'hasWorked', which))) throw new Error(`${step.call} did not have its effect.`);
    }
    times.push(time);
  }
  return Math.max(0, median(times));
}

/**
 * The ms that each of `changes` and `actions` takes, less the cost of waiting for nothing. An action also has its
 * `longest` task: the median of the repeats' longest, and that of the `first`, which pays for whatever is made once.
 */
export async function heavyCosts(lab, { page, elements, withUs, changes, actions }) {
  await openHeavy(lab, heavyPage(page, elements, withUs));
  const costs = { changes: {}, actions: {} };
  const longest = await longestTasks(lab, async (span) => {
    const starting = await span(`${START} #0`, () => timeOf(lab, 'start'));
    const empty = await medianOf(ACTION_REPEATS, () => timeOf(lab, 'rest'));
    if (changes.length > 0) costs.changes = await changeCosts(lab, changes);
    for (const name of actions) {
      const time = name === START ? Math.max(0, starting - empty) : await actionCost(lab, { page, name, empty }, span);
      costs.actions[name] = { time };
    }
  });
  for (const [name, cost] of Object.entries(costs.actions)) {
    const repeats = Object.keys(longest).filter((span) => span.startsWith(`${name} #`));
    Object.assign(cost, { longest: median(repeats.map((span) => longest[span])), first: longest[`${name} #0`] });
  }
  return costs;
}
