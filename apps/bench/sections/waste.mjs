// Layouts forced while scrolling, and work at rest.
import { setTimeout as sleep } from 'node:timers/promises';
import { callbacksIn, countForced, trace } from '../probes/trace.mjs';
import { count, table, verdict } from '../report/cells.mjs';
import { sheetWithFab } from '../scenes/gestures.mjs';
import { header } from '../scenes/header.mjs';
import { SCROLL_LIBRARIES } from '../scenes/markup.mjs';
import { turns } from '../scenes/quick-return.mjs';

const WINDING_DOWN_MS = 700;
const REST_MS = 1000;

const TRIALS = [
  ...SCROLL_LIBRARIES.map((library) => ['header', library, { ...header, drags: [[700, -256, 232]] }]),
  ['quick return', 'Scrollwork', turns],
  ['sheet with a FAB', 'Scrollwork', { ...sheetWithFab, drags: [[760, -400]] }],
];

export const waste = {
  once: true,

  async measure(lab) {
    const figures = [];
    for (const [name, library, scene] of TRIALS) {
      await lab.open(scene, library);
      const scrolling = await trace(lab, () => lab.play(scene.drags));
      await lab.page.evaluate(() => window.coordinator?.settled());
      await sleep(WINDING_DOWN_MS);
      const resting = await trace(lab, () => sleep(REST_MS));
      figures.push({
        name,
        library,
        layouts: countForced(scrolling, 'Layout'),
        restyles: countForced(scrolling, 'UpdateLayoutTree'),
        atRest: callbacksIn(resting).length,
      });
    }
    return figures;
  },

  report: (figures) =>
    table(
      ['scene', 'library', 'forced layouts', 'forced restyles', 'callbacks in 1 s at rest', 'no layout, no callback'],
      Object.values(figures).map(({ name, library, layouts, restyles, atRest }) => [
        name,
        library,
        ...[layouts, restyles, atRest].map(count),
        library === 'Scrollwork' ? verdict(layouts.median === 0 && atRest.median === 0) : '',
      ]),
    ),
};
