import { createHarness } from '../dist/testing.js';
import { near, ROUNDING, same, withoutErrors } from './compare.mjs';

/** The title's way across shows the collapse fraction. */
const TITLE_TRAVEL = 100;

function open({ height, minHeight, pinHeight, parallaxMultipliers }) {
  const layers = [
    { id: 'pin', y: 0, height: pinHeight, options: { collapseMode: 'pin' } },
    { id: 'title', x: TITLE_TRAVEL, y: 0, width: 0, options: { collapseMode: 'title' } },
    ...parallaxMultipliers.map((parallaxMultiplier, index) => ({
      id: `parallax-${index}`,
      y: 0,
      height,
      options: { collapseMode: 'parallax', parallaxMultiplier },
    })),
  ];
  const options = { scrollFlags: 'scroll' };
  const row = { id: 'row', height, minHeight, options, parts: { layers, scrim: [{}], collapsedTitle: [{ width: 0 }] } };
  return withoutErrors(createHarness({ children: [{ id: 'bar', behavior: 'app-bar', parts: { rows: [row] } }] }));
}

const scrimShown = (page) => 'scrim-shown' in page.data('row');

/** The least height at which the row still shows no scrim. */
function scrimTrigger(vector) {
  const page = open(vector);
  let [clear, covered] = [0, vector.height + 1];
  while (covered - clear > 1) {
    const middle = (clear + covered) >> 1;
    page.scroll(middle - page.position);
    if (scrimShown(page)) covered = middle;
    else clear = middle;
  }
  return vector.height - clear;
}

export default {
  cases(vector) {
    near('scrimTrigger', scrimTrigger(vector), vector.scrimTrigger);
    const page = open(vector);
    for (const { offset, pinOffset, parallaxOffsets, collapseFraction, scrimShown: shown } of vector.samples) {
      page.scroll(-offset - page.position);
      near(`at ${offset}: pinOffset`, page.view('pin').y, pinOffset);
      parallaxOffsets.forEach((expected, index) => {
        near(`at ${offset}: parallax ${index}`, page.view(`parallax-${index}`).y, expected, ROUNDING);
      });
      near(`at ${offset}: collapseFraction`, -page.view('title').x / TITLE_TRAVEL, collapseFraction);
      same(`at ${offset}: scrimShown`, scrimShown(page), shown);
    }
  },
};
