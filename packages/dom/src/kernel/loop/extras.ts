// A chunk of its own, which a collapsing bar on a page that simply scrolls does without.
import { FLOAT_SHAPES } from '../changes/float-shapes.js';
import { PointerInput, type PointerSink } from '../input/pointer-input.js';
import { AwakeNodes } from '../measure/awake-nodes.js';
import { markCrowd, needsReading } from '../measure/needs-reading.js';
import { readSites } from '../measure/read-sites.js';
import { OwnScrollers } from '../scroll/own-scrollers.js';
import { relayWheel } from '../scroll/relay-wheel.js';
import { Runway } from '../scroll/runway.js';
import { ScrollDriver } from '../scroll/scroll-driver.js';
import { FootholdWriter } from '../write/foothold-writer.js';
import { placeFloat } from '../write/place-float.js';
import type { Parts } from './parts.js';

export interface Extras {
  readonly pointers: PointerInput;
  readonly runway: Runway;
  readonly foothold: FootholdWriter;
}

/** Adds what is needed for floats and inline nodes, for pointers and keys, for scrolling of our own or of an element, and for a header that returns. */
export function addExtras(parts: Parts, root: HTMLElement, input: PointerSink, signal: AbortSignal): void {
  const foothold = new FootholdWriter(root);
  parts.extras = { pointers: new PointerInput(root, parts.viewIds, input), runway: new Runway(root), foothold };
  parts.extras.runway.use(parts.measurer.scroller);
  parts.measurer.extras = { markCrowd, needsReading, readSites, awakeNodes: new AwakeNodes() };
  parts.scrollers.driver = new ScrollDriver(parts.scrollers.input);
  parts.scrollers.own = new OwnScrollers(parts.viewIds, (view) => parts.scrollers.inputFor(view));
  Object.assign(parts.painter, { foothold, placeFloat });
  parts.changes.check.floats = FLOAT_SHAPES;
  relayWheel(root, parts.scrollers, signal);
}
