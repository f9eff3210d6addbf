// From a tap to the first frame of a sheet or a snackbar on a heavy page, beside the peers.
import { openHeavy } from '../probes/open-heavy.mjs';
import { putAway, tapDelay } from '../probes/tap-delay.mjs';
import { ms, peersAhead, pick, table, verdict } from '../report/cells.mjs';
import { median } from '../report/summarise.mjs';
import { tapPage } from '../scenes/taps.mjs';

const ELEMENTS = 10_000;
const LIBRARIES = { sheet: ['Scrollwork', 'vaul', 'Base UI'], snackbar: ['Scrollwork', 'sonner'] };
const TAPS = 3;
const FRAME_MS = 1000 / 60;
const LABELS = { first: 'the first tap', later: 'later taps' };

async function delaysOf(lab, library, thing) {
  await openHeavy(lab, tapPage(library, thing, ELEMENTS));
  const first = await tapDelay(lab);
  const later = [];
  while (later.length < TAPS - 1) {
    await putAway(lab);
    later.push(await tapDelay(lab));
  }
  return { first, later: median(later) };
}

function reportRow(thing, byLibrary, key) {
  const { Scrollwork, ...peers } = pick(byLibrary, key);
  const best = Math.min(...Object.values(peers).map((delay) => delay.median));
  return [
    `${thing}, ${LABELS[key]}`,
    ms(Scrollwork),
    Object.entries(peers)
      .map(([peer, delay]) => `${peer} ${ms(delay)}`)
      .join(', '),
    verdict(Scrollwork.median <= best + FRAME_MS),
    peersAhead({ Scrollwork, ...peers }, 'lower'),
  ];
}

export const heavyTaps = {
  async measure(lab, { choose }) {
    const figures = {};
    for (const thing of choose(Object.keys(LIBRARIES))) {
      figures[thing] = {};
      for (const library of LIBRARIES[thing]) figures[thing][library] = await delaysOf(lab, library, thing);
    }
    return figures;
  },

  report: (figures) =>
    table(
      ['tap to first frame', 'Scrollwork', 'peers', 'within a frame of the best', 'peers ahead'],
      Object.entries(figures).flatMap((entry) => Object.keys(LABELS).map((key) => reportRow(...entry, key))),
    ),

  manual: (figures) =>
    table(
      ['opens', 'library', ...Object.values(LABELS)],
      Object.entries(figures).flatMap(([thing, byLibrary]) =>
        Object.entries(byLibrary).map(([library, { first, later }]) => [`a ${thing}`, library, ms(first), ms(later)]),
      ),
    ),
};
