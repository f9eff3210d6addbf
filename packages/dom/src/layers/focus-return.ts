import { focusedIn, holdsFocus, tabStopsIn } from '../helpers/focus.js';
import { isElement } from '../helpers/label.js';
import { ancestry } from '../helpers/popups.js';

/** Sheets that keep replacing each other must not make the list grow for ever. */
const MOST_ORIGINS = 8;

/** What had the focus before a layer did, and what lay around that. A list may drop those rows at any time. */
interface Origin {
  readonly opener: WeakRef<HTMLElement>;
  readonly id: string;
  /** Nearest first: the opener's two neighbours and its parent, then the parent's, and so on. */
  readonly neighbours: readonly WeakRef<HTMLElement>[];
}

/** By layer. An opener that is in another layer, which may have closed by then, is followed by that layer's origins. */
const origins = new WeakMap<Element, readonly Origin[]>();

/** Notes where the focus is to return to when the layer `element` closes. */
export function noteOpener(element: HTMLElement, opener: EventTarget | null | undefined): void {
  const levels = isElement(opener) ? ancestry(opener) : [];
  if (levels.includes(element)) return;
  const outerLayer = levels.find((each) => origins.has(each));
  const neighbours = levels
    .slice(0, levels.indexOf(outerLayer ?? element.ownerDocument.body))
    .flatMap((each) => [each.nextElementSibling, each.previousElementSibling, each.parentElement])
    .filter(isElement)
    .map((each) => new WeakRef(each));
  const own = isElement(opener) ? [{ opener: new WeakRef(opener), id: opener.id, neighbours }] : [];
  origins.set(element, [...own, ...((outerLayer && origins.get(outerLayer)) ?? [])].slice(0, MOST_ORIGINS));
}

function* candidatesFor({ opener, id, neighbours }: Origin, layer: HTMLElement): Generator<HTMLElement> {
  const original = opener.deref();
  if (original) yield original;
  // A list that has been rendered anew has another element in the opener's place.
  const successor = id && layer.ownerDocument.getElementById(id);
  if (successor) yield successor;
  for (const neighbour of neighbours.map((each) => each.deref())) {
    const stop = neighbour?.isConnected && tabStopsIn(neighbour).find((each) => !layer.contains(each));
    if (stop) yield stop;
  }
}

/** Gives the focus back if the layer still has it or, with `evenFromNowhere`, if nothing has. */
export function returnFocus(element: HTMLElement, evenFromNowhere: boolean): void {
  const isLost = (): boolean => holdsFocus(element) || (evenFromNowhere && !focusedIn(element.ownerDocument.body));
  if (!isLost()) return;
  for (const origin of origins.get(element) ?? []) {
    for (const candidate of candidatesFor(origin, element)) {
      candidate.focus({ preventScroll: true });
      if (!isLost()) return;
    }
  }
}
