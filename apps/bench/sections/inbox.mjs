// How often the inbox's bar is where it belongs on screen while its own searches block the page, one after another.

import { drift } from '../drift.mjs';
import { ms, percent, px, table, verdict } from '../report/cells.mjs';

/** A 32-bit float has steps of 0.25 px at the second, and of 1 px at the third. */
const DEPTHS = [0, 3_000_000, 10_000_000];
const TARGET = 0.9;
const RULER_HEIGHT = 4000;

/** As the row that the finger lands on and how far it moves. It never passes where it began, which would be a pull. */
const REVERSALS = [
  [760, -480],
  [300, 200],
  [600, -300],
  [300, 160],
  [600, -240],
  [240, 480],
];

/** Runs in the page. Scrolls there, and makes a place for the ruler. */
function goTo([depth, height]) {
  const list = document.querySelector('#inbox');
  const host = Object.assign(document.createElement('div'), { id: 'ruler' });
  host.style.cssText = `position: absolute; z-index: 2; top: ${Math.max(0, depth - 500)}px; width: 8px; height: ${height}px`;
  list.append(host);
  list.scrollTo(0, depth);
  // The bar's shadow would tint the ruler.
  document.querySelector('#bar').style.boxShadow = 'none';
  const heightOf = (id) => document.getElementById(id).offsetHeight;
  return { banner: heightOf('banner'), range: heightOf('banner') + heightOf('toolbar') };
}

/** Runs in the page. Both queries match every message, so the list stays as it is. */
function keepSearching() {
  const field = document.querySelector('#search');
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const searchAgain = () => {
    set.call(field, field.value === 'e' ? 'a' : 'e');
    field.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const start = performance.now();
  const tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
    type: 'longtask',
  });
  window.blocking = () => ({
    blocked: tasks.reduce((sum, each) => sum + each, 0) / (performance.now() - start),
    longestTaskMs: Math.max(...tasks),
  });
  // The summary quotes the query, so it changes as each search ends.
  const changes = { characterData: true, childList: true, subtree: true };
  new MutationObserver(() => setTimeout(searchAgain, 10)).observe(document.querySelector('#summary'), changes);
  searchAgain();
}

async function measureAt({ driver, page, screen }, depth) {
  await driver.goto('/apps/inbox/dist/');
  await page.waitForSelector('#inbox[data-scrollwork-runway] .message');
  if (page.workers().length === 0) throw new Error('The inbox did not run in the worker.');
  const { banner, range } = await page.evaluate(goTo, [depth, RULER_HEIGHT]);
  const hiddenAtFirst = Math.min(depth, range);
  await page.waitForFunction(
    (hidden) => Math.abs(document.querySelector('#bar').getBoundingClientRect().top + hidden) <= 1,
    hiddenAtFirst,
  );
  await screen.mark('#ruler', '#bar');
  await page.evaluate(keepSearching);
  const frames = await screen.record(async () => {
    for (const [from, by] of REVERSALS) await screen.drag(from, by);
  });

  // The search field follows every change of direction. The banner returns only at the top.
  const rule = (moved, delta, scroll) =>
    Math.min(range, Math.max(hiddenAtFirst + moved + delta, Math.min(banner, depth + scroll))) - hiddenAtFirst;
  return { ...drift(frames, rule), ...(await page.evaluate(() => blocking())) };
}

export const inbox = {
  async measure(lab) {
    const figures = {};
    for (const depth of DEPTHS) figures[depth] = await measureAt(lab, depth);
    return figures;
  },

  report: (figures) =>
    table(
      ['down the list', 'frames within 1 px', 'worst frame', 'time in long tasks', 'longest task', 'target'],
      DEPTHS.map((depth) => {
        const { exact, max, blocked, longestTaskMs } = figures[depth];
        const met = `${TARGET * 100}%: ${verdict(exact.median >= TARGET)}`;
        return [`${depth.toLocaleString('en')} px`, percent(exact), px(max), percent(blocked), ms(longestTaskMs), met];
      }),
    ),

  manual: (figures) =>
    table(
      ['down the list', 'frames within 1 px', 'worst frame', 'time in long tasks'],
      DEPTHS.map((depth) => {
        const { exact, max, blocked } = figures[depth];
        return [`${depth.toLocaleString('en')} px`, percent(exact), px(max), percent(blocked)];
      }),
    ),
};
