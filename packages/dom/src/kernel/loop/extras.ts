// A chunk of its own, which bars and buttons on a page that simply scrolls do without.
import { PointerInput, type PointerSink } from '../input/pointer-input.js';
import { AwakeNodes } from '../measure/awake-nodes.js';
import { markCrowd } from '../measure/mark-crowd.js';
import { readPlainChildren } from '../measure/read-plain-children.js';
import { OwnScrollers } from '../scroll/own-scrollers.js';
import { relayWheel } from '../scroll/relay-wheel.js';
import { Runway } from '../scroll/runway.js';
import type { Parts } from './parts.js';

export interface Extras {
  readonly pointers: PointerInput;
  readonly runway: Runway;
}

/** Adds what is needed for pointers and keys, for inline nodes and plain children, and for elements that scroll. */
export function addExtras(parts: Parts, root: HTMLElement, input: PointerSink, signal: AbortSignal): void {
  parts.extras = { pointers: new PointerInput(root, parts.viewIds, input), runway: new Runway(root) };
  parts.extras.runway.use(parts.measurer.scroller);
  parts.measurer.extras = { markCrowd, readPlainChildren, awakeNodes: new AwakeNodes() };
  parts.scrollers.own = new OwnScrollers(parts.viewIds, (view) => parts.scrollers.inputFor(view));
  relayWheel(root, parts.scrollers, signal);
}
