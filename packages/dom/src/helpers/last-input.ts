// What the user last did. A command that the app gives in answer comes too late to listen for that itself.
import type { Press } from '@scrollwork/core/shared';
import { type FocusOrigin, originAt } from './focus-origin.js';
import { isElement } from './label.js';
import { FIRST, listenTo, windowOf } from './listen.js';

/** A key's `origin` is noted before the app hears of it, and perhaps removes the element that has the focus. */
type LastInput = { readonly press?: Press; readonly key?: { readonly origin: FocusOrigin } };

const MODIFIER = /^(Shift|Control|Alt|Meta)$/;

const lastInputs = new WeakMap<Document, LastInput>();

export const lastInputIn = (document: Document): LastInput => lastInputs.get(document) ?? {};

export const pressOf = ({ clientX: x, clientY: y, timeStamp: time }: MouseEvent): Press => ({ x, y, time });

/** Keeps `lastInputIn` up to date for the element's document. Events that a script makes are not the user's. */
export function trackLastInput(element: Element, signal: AbortSignal): void {
  const document = element.ownerDocument;
  const on = listenTo(windowOf(element), signal);
  const noteKey = (event: KeyboardEvent): void => {
    const [target] = event.composedPath();
    if (event.isTrusted && isElement(target) && !MODIFIER.test(event.key))
      lastInputs.set(document, { key: { origin: originAt(target) } });
  };
  on('keydown', noteKey, FIRST);
  on('pointerdown', (event) => event.isTrusted && lastInputs.set(document, { press: pressOf(event) }), FIRST);
}
