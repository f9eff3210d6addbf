import { setTimeout as sleep } from 'node:timers/promises';
import { processorTime } from './processor-time.mjs';

const QUIET = { forMs: 100, busyMs: 3 };
const MOST_WAITS = 100;

export async function untilQuiet(lab) {
  for (let waits = 0; (await processorTime(lab, () => sleep(QUIET.forMs))).all > QUIET.busyMs; waits++) {
    if (waits === MOST_WAITS) throw new Error('The page never came to rest.');
  }
}

/** Shows a page, and waits until its first paint, and collecting the page before it, are over. */
export async function openHeavy(lab, html) {
  await lab.show(html);
  await lab.driver.frames();
  await lab.devtools.send('HeapProfiler.collectGarbage');
  await untilQuiet(lab);
}
