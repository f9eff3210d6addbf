// A chunk of its own, which most pages need, and a bar that only collapses does without.
import { FLOAT_SHAPES } from '../changes/float-shapes.js';
import { loneFloats, needsReading } from '../measure/needs-reading.js';
import { readSites } from '../measure/read-sites.js';
import { ScrollDriver } from '../scroll/scroll-driver.js';
import { FootholdWriter } from '../write/foothold-writer.js';
import { placeFloat } from '../write/place-float.js';
import type { Parts } from './parts.js';

/** Adds what is needed for floats, for a header that returns, and for scrolling of our own. */
export function addCommon({ measurer, painter, changes, scrollers }: Parts, root: HTMLElement): void {
  measurer.floats = { loneFloats, needsReading, readSites };
  painter.placeFloat = placeFloat;
  painter.foothold = new FootholdWriter(root);
  scrollers.driver = new ScrollDriver(scrollers.input);
  changes.check.floats = FLOAT_SHAPES;
}
