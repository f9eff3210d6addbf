// What one drag costs the main thread, with few and with many moving elements.
import { setTimeout as sleep } from 'node:timers/promises';
import { processorTime } from '../probes/processor-time.mjs';
import { ms, peersAhead, pick, table, verdict } from '../report/cells.mjs';
import { crowd } from '../scenes/crowd.mjs';
import { SCROLL_LIBRARIES } from '../scenes/markup.mjs';

const [FEW, MANY] = [10, 200];
/** How much more script time still counts as flat. */
const FLAT = 1.25;
const FIRST_PAINT_MS = 300;

async function costOf(lab, scene, library) {
  await lab.open(scene, library);
  await sleep(FIRST_PAINT_MS);
  return processorTime(lab, () => lab.play(scene.drags));
}

export const mainThread = {
  async measure(lab) {
    const figures = { [FEW]: {}, [MANY]: {} };
    for (const elements of [FEW, MANY]) {
      for (const library of SCROLL_LIBRARIES) figures[elements][library] = await costOf(lab, crowd(elements), library);
    }
    return figures;
  },

  report(figures) {
    const of = (elements, library, key) => figures[elements][library][key].median;
    const row = (label, elements, key, target) => [
      label,
      elements,
      ...SCROLL_LIBRARIES.map((library) => ms(figures[elements][library][key])),
      target,
      peersAhead(pick(figures[elements], key), 'lower'),
    ];
    const script = of(MANY, 'Scrollwork', 'script');
    const belowBoth = (elements) => {
      const best = Math.min(of(elements, 'GSAP', 'all'), of(elements, 'Motion', 'all'));
      return `below GSAP and Motion: ${verdict(of(elements, 'Scrollwork', 'all') < best)}`;
    };
    return table(
      ['time', 'elements', ...SCROLL_LIBRARIES, 'target', 'peers ahead'],
      [
        row(
          'script',
          FEW,
          'script',
          `at most ${FLAT}× this with ${MANY}: ${verdict(script <= FLAT * of(FEW, 'Scrollwork', 'script'))}`,
        ),
        row('script', MANY, 'script', `a fifth of GSAP’s: ${verdict(script <= of(MANY, 'GSAP', 'script') / 5)}`),
        ...[FEW, MANY].map((elements) => row('style', elements, 'style', 'none')),
        ...[FEW, MANY].map((elements) => row('all', elements, 'all', belowBoth(elements))),
      ],
    );
  },

  manual: (figures) =>
    table(
      ['time', 'moving elements', ...SCROLL_LIBRARIES],
      [MANY, FEW].flatMap((elements) =>
        ['all', 'script'].map((key) => [
          key,
          elements,
          ...SCROLL_LIBRARIES.map((library) => ms(figures[elements][library][key])),
        ]),
      ),
    ),
};
