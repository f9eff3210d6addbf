// A seeded monkey uses a page that has every feature: by finger, mouse, wheel, keys and commands, and by changing, hiding
// and destroying things, also in mid-gesture. Whenever it pauses, the page has to come to rest whole and usable.
// A seed fixes the steps, but not the machine's timing. e2e/README.md describes the settings.
import { SCROLLERS } from '../../pages/monkey/markup.js';
import { expect, test } from '../../support/test.js';
import { play, shrink } from './play.js';
import { stepsFor } from './steps.js';

/**
 * Faults that the library still has, whose steps the monkey leaves out. Each is a sentence and a test of a step, such as
 * `'A hidden sheet locks the page.': (name, id) => name === 'hide' && id === 'modal'`.
 */
const KNOWN_FAULTS = {};

const { MONKEY_SEEDS = '1-8', MONKEY_ROUNDS = 4, MONKEY_REPLAY, MONKEY_SHRINK } = process.env;

function seededGames() {
  const [first, last = first] = MONKEY_SEEDS.split('-').map(Number);
  const scrollers = Object.keys(SCROLLERS);
  const isSafe = (step) => !Object.values(KNOWN_FAULTS).some((isMetBy) => isMetBy(...step));
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).map((seed) => ({
    name: `seed ${seed}`,
    scroller: scrollers[seed % scrollers.length],
    steps: stepsFor(seed, Number(MONKEY_ROUNDS)).filter(isSafe),
  }));
}

test.describe.configure({ mode: 'parallel' });

for (const { name = 'a replay', scroller, steps } of MONKEY_REPLAY ? [JSON.parse(MONKEY_REPLAY)] : seededGames()) {
  test(`the page outlasts the monkey (${name}, ${scroller})`, async ({ driver }) => {
    test.setTimeout(MONKEY_SHRINK ? 0 : 60_000 + steps.length * 1000);
    let failure = await play(driver, scroller, steps);
    if (failure && MONKEY_SHRINK) failure = await shrink(driver, scroller, failure);
    expect(failure?.fault, `MONKEY_REPLAY='${JSON.stringify({ scroller, steps: failure?.steps })}'`).toBeUndefined();
  });
}
