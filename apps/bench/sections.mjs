import { gestures } from './sections/gestures.mjs';
import { glue } from './sections/glue.mjs';
import { heap } from './sections/heap.mjs';
import { heavy } from './sections/heavy.mjs';
import { heavyStart } from './sections/heavy-start.mjs';
import { heavyTaps } from './sections/heavy-taps.mjs';
import { inbox } from './sections/inbox.mjs';
import { loading } from './sections/loading.mjs';
import { mainThread } from './sections/main-thread.mjs';
import { ownScenes } from './sections/own-scenes.mjs';
import { rows } from './sections/rows.mjs';
import { scale } from './sections/scale.mjs';
import { sheets } from './sections/sheets.mjs';
import { size } from './sections/size.mjs';
import { stylesheets } from './sections/stylesheets.mjs';
import { thresholds } from './sections/thresholds.mjs';
import { waste } from './sections/waste.mjs';

/**
 * By the name that the command line, results.json and the markers in docs/performance.md use. They run in this
 * order, the most important first.
 *
 * - `measure(lab, { firstRun, choose })` does one run, and returns numbers in objects or arrays of any depth.
 *   `choose(names)` narrows a list to what `--only` asked for.
 * - `report(figures)` gets the same shape with `{ median, min, max, runs }` for each number, and returns Markdown for
 *   the console, with our targets. Without it, the figures are simply listed.
 * - `manual(figures)` returns the section's tables for docs/performance.md, if it has any there. They hold no targets.
 * - `readme(figures)` does the same for README.md.
 * - `chart(figures)` returns an SVG for docs/images/.
 * - `once` leaves out the repeats.
 * - `inEveryEngine` runs it in Firefox and WebKit too. Its figures are then by the engine's name.
 */
export const SECTIONS = {
  glue,
  heavy,
  size,
  sheets,
  'main-thread': mainThread,
  'heavy-taps': heavyTaps,
  'heavy-start': heavyStart,
  scenes: ownScenes,
  inbox,
  rows,
  stylesheets,
  loading,
  gestures,
  thresholds,
  waste,
  scale,
  heap,
};
