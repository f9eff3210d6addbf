import { trace } from './trace.mjs';

/** Tasks and marks only, so that tracing adds next to nothing to a task. */
const CATEGORIES = ['toplevel', 'blink.user_timing'];
const END = 'end of span';

/**
 * Runs `action(span)`, in which `span(name, work)` runs `work` under a name. Gives the processor time in ms of the
 * main thread's longest task under each name.
 */
export async function longestTasks(lab, action) {
  const names = new Set();
  const mark = (name) => lab.page.evaluate((name) => void performance.mark(name), name);
  async function span(name, work) {
    names.add(name);
    await mark(name);
    const result = await work();
    await mark(END);
    return result;
  }
  const events = await trace(lab, () => action(span), CATEGORIES);
  const marks = events.filter(({ name }) => name === END || names.has(name)).sort((a, b) => a.ts - b.ts);
  const tasks = events.filter(({ pid, tid, tdur }) => tdur && pid === marks[0]?.pid && tid === marks[0].tid);
  const longest = {};
  for (let at = 0; at < marks.length; at += 2) {
    const [{ name, ts: from }, { ts: to }] = marks.slice(at);
    for (const { ts, tdur } of tasks)
      if (ts > from && ts < to) longest[name] = Math.max(longest[name] ?? 0, tdur / 1000);
  }
  const lost = [...names].find((name) => !(name in longest));
  if (lost) throw new Error(`The trace holds no task for "${lost}".`);
  return longest;
}
