// What the benchmark calls on a heavy page. Each resolves when the page has done all the work that follows from it.
import { ACTIONS } from './actions.js';
import { CHANGES } from './changes.js';
import { timeChange } from './time-change.js';
import { frames, sleep } from './wait.js';

/** Enough for a change to be observed, measured, answered by the worker and applied. */
const FRAMES_AFTER_A_CHANGE = 4;
const LONGEST_PREPARATION_MS = 300;

const stepOf = ({ page, name, index }) => ACTIONS[page][name].steps[index];

/** `side` is with-us.js or by-hand.js. */
export function performer(side) {
  // Waiting for `settled()` runs frames, which an app would not do. So the motion gets its time on a timer first.
  async function rest(ms) {
    await frames(1);
    await sleep(ms);
    await side.settled();
    await frames(2);
  }

  return {
    async start() {
      await side.start();
      await rest(0);
    },

    rest: () => rest(0),

    timeChange,

    /** With no name, it only waits. */
    async change(name) {
      if (name) CHANGES[name]();
      await frames(FRAMES_AFTER_A_CHANGE);
    },

    async prepare(call) {
      await side[call]();
      await rest(LONGEST_PREPARATION_MS);
    },

    async step(which) {
      const { call, ms } = stepOf(which);
      // Not awaited, since some promises last until the next step.
      side[call](which.repeat);
      await rest(ms);
    },

    hasWorked: (which) => stepOf(which).hasWorked(which.repeat),
  };
}
