import { fallback } from './sections/fallback.mjs';
import { gestures } from './sections/gestures.mjs';
import { glue } from './sections/glue.mjs';
import { heap } from './sections/heap.mjs';
import { inbox } from './sections/inbox.mjs';
import { loading } from './sections/loading.mjs';
import { mainThread } from './sections/main-thread.mjs';
import { ownScenes } from './sections/own-scenes.mjs';
import { scale } from './sections/scale.mjs';
import { sheets } from './sections/sheets.mjs';
import { size } from './sections/size.mjs';
import { waste } from './sections/waste.mjs';

/**
 * By the name that the command line, results.json and the markers in docs/performance.md use.
 *
 * - `measure(lab, { firstRun })` does one run, and returns numbers in objects or arrays of any depth.
 * - `report(figures)` gets the same shape with `{ median, min, max, runs }` for each number, and returns Markdown.
 *   Without it, the figures are simply listed.
 * - `once` leaves out the repeats.
 */
export const SECTIONS = {
  glue,
  scenes: ownScenes,
  sheets,
  gestures,
  inbox,
  'main-thread': mainThread,
  fallback,
  waste,
  scale,
  heap,
  size,
  loading,
};
