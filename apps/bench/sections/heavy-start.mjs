// From `coordinate()` to `ready` on a heavy page, against the least that anything with a worker must wait.
import { openHeavy } from '../probes/open-heavy.mjs';
import { withUndebuggedWorkers } from '../probes/undebugged-workers.mjs';
import { ms, plain, table, times, verdict } from '../report/cells.mjs';
import { median } from '../report/summarise.mjs';
import { heavyPage } from '../scenes/heavy.mjs';

const ELEMENTS = 10_000;
const LOADS = 3;
const MOST_TIMES = 2;

// Each runs in the page.
const STARTS = {
  async ready() {
    const started = performance.now();
    await side.start();
    return performance.now() - started;
  },
  async emptyWorker() {
    const started = performance.now();
    const script = new Blob(['onmessage = () => postMessage(0)'], { type: 'text/javascript' });
    const worker = new Worker(URL.createObjectURL(script));
    await new Promise((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }).postMessage(0));
    return performance.now() - started;
  },
};

export const heavyStart = {
  measure: (lab) =>
    withUndebuggedWorkers(lab, async () => {
      const waits = { ready: [], emptyWorker: [] };
      for (let load = 0; load < LOADS; load++) {
        for (const [name, start] of Object.entries(STARTS)) {
          await openHeavy(lab, heavyPage('barFabAndSheet', ELEMENTS, true));
          waits[name].push(await lab.page.evaluate(start));
        }
      }
      return { ready: median(waits.ready), emptyWorker: median(waits.emptyWorker) };
    }),

  report({ ready, emptyWorker }) {
    const ratio = ready.median / emptyWorker.median;
    return table(
      ['`coordinate()` to `ready`', 'an empty worker’s answer', 'ratio', `under ${MOST_TIMES}×`],
      [[ms(ready), ms(emptyWorker), times(plain(ratio)), verdict(ratio < MOST_TIMES)]],
    );
  },

  manual: ({ ready, emptyWorker }) =>
    table(
      ['wait', 'time'],
      [
        ['`coordinate()` to `ready`', ms(ready)],
        ['starting an empty worker and getting one answer', ms(emptyWorker)],
      ],
    ),
};
