import { tabStopsIn } from './focus.js';
import { isElement } from './label.js';
import { ancestry } from './popups.js';

/** An element that had the focus, and what lay around it. A list may drop those rows at any time. */
export interface FocusOrigin {
  readonly opener: WeakRef<HTMLElement>;
  readonly id: string;
  /** Nearest first: the opener's two neighbours and its parent, then the parent's, and so on. */
  readonly neighbours: readonly WeakRef<HTMLElement>[];
}

/** Notes an element's place while it still has one. Neighbours are looked for only inside `limit`. */
export function originAt(opener: HTMLElement, limit: Element = opener.ownerDocument.body): FocusOrigin {
  const levels = ancestry(opener);
  const neighbours = levels
    .slice(0, levels.indexOf(limit))
    .flatMap((each) => [each.nextElementSibling, each.previousElementSibling, each.parentElement])
    .filter(isElement)
    .map((each) => new WeakRef(each));
  return { opener: new WeakRef(opener), id: opener.id, neighbours };
}

function* candidatesFor({ opener, id, neighbours }: FocusOrigin, leaving: HTMLElement): Generator<HTMLElement> {
  const original = opener.deref();
  if (original) yield original;
  // A list that has been rendered anew has another element in the opener's place.
  const successor = id && leaving.ownerDocument.getElementById(id);
  if (successor) yield successor;
  for (const neighbour of neighbours.map((each) => each.deref())) {
    const stop = neighbour?.isConnected && tabStopsIn(neighbour).find((each) => !leaving.contains(each));
    if (stop) yield stop;
  }
}

/** Moves the focus out of `leaving`, to the first of the origins or their neighbours after which it is no longer lost. */
export function focusOrigin(origins: readonly FocusOrigin[], leaving: HTMLElement, isLost: () => boolean): void {
  if (!isLost()) return;
  for (const origin of origins) {
    for (const candidate of candidatesFor(origin, leaving)) {
      candidate.focus({ preventScroll: true });
      if (!isLost()) return;
    }
  }
}
