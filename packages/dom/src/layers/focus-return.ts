import { focusedIn, holdsFocus } from '../helpers/focus.js';
import { type FocusOrigin, focusOrigin, originAt } from '../helpers/focus-origin.js';
import { isElement } from '../helpers/label.js';
import { ancestry } from '../helpers/popups.js';

/** Sheets that keep replacing each other must not make the list grow for ever. */
const MOST_ORIGINS = 8;

/** By layer. An opener that is in another layer, which may have closed by then, is followed by that layer's origins. */
const origins = new WeakMap<Element, readonly FocusOrigin[]>();

/** Notes where the focus is to return to when the layer `element` closes. */
export function noteOpener(element: HTMLElement, opener: EventTarget | null | undefined): void {
  const levels = isElement(opener) ? ancestry(opener) : [];
  if (levels.includes(element)) return;
  const outerLayer = levels.find((each) => origins.has(each));
  const own = isElement(opener) ? [originAt(opener, outerLayer)] : [];
  origins.set(element, [...own, ...((outerLayer && origins.get(outerLayer)) ?? [])].slice(0, MOST_ORIGINS));
}

/** Gives the focus back if the layer still has it or, with `evenFromNowhere`, if nothing has. */
export function returnFocus(element: HTMLElement, evenFromNowhere: boolean): void {
  const isLost = (): boolean => holdsFocus(element) || (evenFromNowhere && !focusedIn(element.ownerDocument.body));
  focusOrigin(origins.get(element) ?? [], element, isLost);
}
