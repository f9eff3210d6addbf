// A snackbar comes and goes between the two taps of a double tap, so the second would hit something else than the first.
import { isDoublePress, type Press } from '@scrollwork/core/shared';
import { lastInputIn, pressOf } from '../../helpers/last-input.js';
import { BLOCKING, FIRST, listenTo, windowOf } from '../../helpers/listen.js';

/** Whether this click is the second of a double tap, the first of which was `opening` and showed the snackbar. */
export function repeatsOpening(opening: Press | undefined, document: Document): boolean {
  const { press } = lastInputIn(document);
  return opening !== undefined && press !== undefined && press !== opening && isDoublePress(opening, press);
}

/** Keeps the next press from the page, if it makes a double tap with the one that has just ended. It can still scroll. */
export function swallowSecondTap(root: HTMLElement, signal: AbortSignal): void {
  const { press: first } = lastInputIn(root.ownerDocument);
  if (!first) return;
  const watching = new AbortController();
  const stop = (): void => watching.abort();
  signal.addEventListener('abort', stop, { signal: watching.signal });
  const on = listenTo(windowOf(root), watching.signal);
  let isSwallowing = false;
  const onPress = (event: PointerEvent): void => {
    if (isSwallowing || !isDoublePress(first, pressOf(event))) stop();
    else isSwallowing = true;
  };
  const swallow = (event: MouseEvent): void => {
    if (!isSwallowing || !event.isTrusted) return;
    event.stopImmediatePropagation();
    event.preventDefault();
  };
  // A screen reader's click comes without a press, and has no count.
  on('click', ({ detail }) => detail === 0 && stop(), FIRST);
  on(['keydown', 'pointercancel'], stop, FIRST);
  on('pointerdown', onPress, FIRST);
  on(['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick'], swallow, { ...FIRST, ...BLOCKING });
}
