// A chunk of its own, which a collapsing bar on a page that simply scrolls does without.
import { PointerInput, type PointerSink } from '../input/pointer-input.js';
import type { ViewIds } from '../measure/view-ids.js';
import { Runway } from '../scroll/runway.js';
import { FootholdWriter } from '../write/foothold-writer.js';

/** The parts for pointers and keys, for an element that scrolls, and for a header that returns. */
export interface Extras {
  readonly pointers: PointerInput;
  readonly runway: Runway;
  readonly foothold: FootholdWriter;
}

export function createExtras(root: HTMLElement, viewIds: ViewIds, input: PointerSink): Extras {
  return { pointers: new PointerInput(root, viewIds, input), runway: new Runway(), foothold: new FootholdWriter(root) };
}
