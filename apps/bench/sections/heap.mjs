// Whether the heaps grow with scrolling.
import { pageHeap, workerHeap } from '../probes/heap-size.mjs';
import { scriptedScroll } from '../probes/scripted-scroll.mjs';
import { kB, table, verdict } from '../report/cells.mjs';
import { header } from '../scenes/header.mjs';

const FRAMES = 120;
/** Caches fill early. */
const WARM_UP_FRAMES = 360;
/** Less than the smallest object for each frame. */
const ALLOWANCE_BYTES = 9 * FRAMES * 4;

// A header that returns has its tracks replaced at every turn, which is where a leak would be.
const scene = { ...header, body: header.body.replace('exitUntilCollapsed', 'enterAlways') };

export const heap = {
  once: true,

  async measure(lab) {
    const heapsAfter = async (frames) => {
      await scriptedScroll(lab, frames);
      return { page: await pageHeap(lab), worker: await workerHeap(lab) };
    };
    await lab.open(scene);
    return { early: await heapsAfter(WARM_UP_FRAMES + FRAMES), late: await heapsAfter(9 * FRAMES) };
  },

  report: ({ early, late }) =>
    table(
      ['heap', '', `after ${FRAMES} frames`, `after ${(10 * FRAMES).toLocaleString('en')}`, 'no growth'],
      Object.keys(early).flatMap((thread) => {
        const [before, after] = [early[thread], late[thread]];
        const met = verdict(after.data.median - before.data.median < ALLOWANCE_BYTES);
        return [
          [thread, 'data', kB(before.data), kB(after.data), met],
          [thread, 'with compiled code', kB(before.all), kB(after.all), ''],
        ];
      }),
    ),
};
