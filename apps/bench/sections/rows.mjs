// Rows with actions: a swipe that starts on a frozen page, and what a thousand of them cost a scroll.
import { frozenDrag } from '../probes/frozen-drag.mjs';
import { count, percent, table, verdict } from '../report/cells.mjs';
import { plainRows, readSwipe, rowsWithActions, SWIPED_Y } from '../scenes/rows.mjs';

const ROWS = 1000;
const TARGET = 0.95;
const SWIPE = { from: [40, SWIPED_Y], by: [400, 0], read: readSwipe };
const SCROLLS = Array(2).fill([760, -640]);

async function framesOfSwipe(lab, frozen) {
  await lab.open({ ...rowsWithActions(ROWS), ruler: null });
  return (await frozenDrag(lab, { ...SWIPE, frozen })).length - 1;
}

async function framesOfScroll(lab, scene) {
  await lab.open(scene);
  return (await lab.screen.record(() => lab.play(SCROLLS))).length - 1;
}

function compare(baseline, frames) {
  if (baseline <= 0) throw new Error('The finger moved nothing in the scene that is compared with.');
  return { baseline, frames, share: frames / baseline };
}

const LABELS = {
  swipe: 'a swipe that starts on a frozen page, against an idle one',
  scroll: `scrolling ${ROWS.toLocaleString('en')} rows with actions, against plain rows`,
};

const HEADS = ['frames shown', 'measured', 'compared with', 'share'];
const cellsOf = (name, { frames, baseline, share }) => [LABELS[name], count(frames), count(baseline), percent(share)];

export const rows = {
  measure: async (lab) => ({
    swipe: compare(await framesOfSwipe(lab, false), await framesOfSwipe(lab, true)),
    scroll: compare(await framesOfScroll(lab, plainRows(ROWS)), await framesOfScroll(lab, rowsWithActions(ROWS))),
  }),

  report: (figures) =>
    table(
      [...HEADS, `target of ${TARGET * 100}%`],
      Object.entries(figures).map(([name, each]) => [...cellsOf(name, each), verdict(each.share.median >= TARGET)]),
    ),

  manual: (figures) =>
    table(
      HEADS,
      Object.entries(figures).map(([name, each]) => cellsOf(name, each)),
    ),
};
