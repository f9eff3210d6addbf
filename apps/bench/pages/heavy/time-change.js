// Times a change from inside the page, which works in any engine.
import { CHANGES, CONTAINER_CHANGES, removeAddedRows } from './changes.js';
import { frames } from './wait.js';

const BATCHES = 5;
/** Firefox's and WebKit's clocks step by 1 ms, so a change is repeated until that is a small part of the time. */
const BATCH_MS = 25;

async function changeAndFlush(change) {
  change();
  // Mutation observers run here.
  await null;
  document.body.getBoundingClientRect();
}

/** The ms that a change takes with its style and layout. The quickest batch counts, since other processes only add. */
export async function timeChange(name) {
  const change = CHANGES[name] ?? CONTAINER_CHANGES[name];
  const times = [];
  while (times.length < BATCHES) {
    const started = performance.now();
    let repeats = 0;
    for (; performance.now() - started < BATCH_MS; repeats++) await changeAndFlush(change);
    times.push((performance.now() - started) / repeats);
    removeAddedRows();
    await frames(2);
  }
  return Math.min(...times);
}
