// The worker's time and memory, and the time to mount, from 100 to 1,000 nodes.
import { workerHeap } from '../probes/heap-size.mjs';
import { scriptedScroll } from '../probes/scripted-scroll.mjs';
import { count, kB, ms, table, times, verdict } from '../report/cells.mjs';
import { median } from '../report/summarise.mjs';
import { crowd } from '../scenes/crowd.mjs';

const [FEW, MANY] = [100, 1000];
const FRAMES = 60;
const QUARTER_FRAME_MS = 1000 / 60 / 4;
const MOST_GROWTH = 12;
/** No report counts as quicker than this, which keeps the ratios finite. */
const CLOCK_STEP_MS = 0.1;

async function costOf(lab, nodes) {
  const scene = crowd(nodes);
  const mount = await lab.open(scene);
  const takeReports = () =>
    lab.page
      .workers()
      .at(-1)
      .evaluate(() => reportTimes.splice(0));
  const mounting = await takeReports();
  const scrollTimes = async () => (await takeReports()).filter(({ scroll }) => scroll).map((report) => report.ms);
  await scriptedScroll(lab, FRAMES);
  const scrolling = await scrollTimes();
  await lab.play(scene.drags);
  await lab.page.evaluate(() => coordinator.settled());
  const dragging = await scrollTimes();
  return {
    reports: scrolling.length,
    report: Math.max(CLOCK_STEP_MS, median(scrolling) || 0),
    slowestReport: Math.max(CLOCK_STEP_MS, ...scrolling),
    dragReports: dragging.length,
    dragReport: Math.max(CLOCK_STEP_MS, median(dragging) || 0),
    drag: dragging.reduce((sum, each) => sum + each, CLOCK_STEP_MS),
    memory: (await workerHeap(lab, { withData: false })).all,
    mount,
    mountInWorker: mounting.reduce((sum, report) => sum + report.ms, 0),
  };
}

export const scale = {
  async measure(lab) {
    const empty = await costOf(lab, 0);
    const [few, many] = [await costOf(lab, FEW), await costOf(lab, MANY)];
    for (const cost of [few, many]) cost.memory -= empty.memory;
    return { few, many, growth: Object.fromEntries(Object.keys(few).map((key) => [key, many[key] / (few[key] || 1)])) };
  },

  report({ few, many, growth }) {
    const bounded = (key) => `at most ${MOST_GROWTH}×: ${verdict(growth[key].median <= MOST_GROWTH)}`;
    const quick = (key) =>
      `under ${QUARTER_FRAME_MS.toFixed(1)} ms with ${FEW}: ${verdict(few[key].median < QUARTER_FRAME_MS)}<br>${bounded(key)}`;
    const row = (label, key, cell, target) => [label, cell(few[key]), cell(many[key]), times(growth[key]), target];
    return table(
      ['', `${FEW} nodes`, `${MANY.toLocaleString('en')} nodes`, 'growth', 'target'],
      [
        row(`scroll reports in ${FRAMES} scripted frames`, 'reports', count, 'none'),
        row('worker time for a scroll report, median', 'report', ms, quick('report')),
        row('the slowest such report', 'slowestReport', ms, 'none'),
        row('scroll reports in one touch of 928 px', 'dragReports', count, 'none'),
        row('worker time for one of those, median', 'dragReport', ms, quick('dragReport')),
        row('worker time for all of those', 'drag', ms, 'none'),
        row('worker heap, over that of an empty scene', 'memory', kB, bounded('memory')),
        row('mount time', 'mount', ms, bounded('mount')),
        row('worker time while mounting', 'mountInWorker', ms, bounded('mountInWorker')),
      ],
    );
  },
};
