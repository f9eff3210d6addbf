import type { Stance } from '@scrollwork/core/features/sheets/shared';
import type { Axis } from '@scrollwork/core/shared';
import type { PageContext } from '../../kernel/public.js';
import { isDialog } from './any-sheet.js';

/** Returns the function that tells how the sheet stands, which is undefined until the engine has laid it out. */
export function followStance(page: PageContext, onChange?: (stance: Stance) => void): () => Stance | undefined {
  let last: Stance | undefined;
  const hear = (stance: Stance): void => {
    last = stance;
    onChange?.(stance);
  };
  page.on('sheet-stance', hear, { private: true });
  return () => last;
}

/** Whether a boolean `data-` option is on. */
export const isOn = (element: Element, name: string): boolean =>
  (element.getAttribute(`data-${name}`) ?? 'false').trim().toLowerCase() !== 'false';

export const isModal = (sheet: HTMLElement): boolean => isDialog(sheet) || isOn(sheet, 'modal');

export const isShown = (sheet: HTMLElement): boolean =>
  isDialog(sheet) ? sheet.open : (sheet.dataset.state ?? 'hidden') !== 'hidden';

export const axisOf = (sheet: HTMLElement, page: PageContext): Axis => (page.has(sheet, 'side-sheet') ? 'x' : 'y');

/** From the scroller's start, whichever side that is on. */
export const positionOf = (scroller: Element, axis: Axis): number =>
  axis === 'x' ? Math.abs(scroller.scrollLeft) : scroller.scrollTop;

export const windowOf = (element: Element): Window & typeof globalThis =>
  element.ownerDocument.defaultView as Window & typeof globalThis;

export function hasTouchScreen(element: Element): boolean {
  const window = windowOf(element);
  return window.navigator.maxTouchPoints > 0 || 'ontouchstart' in window;
}

/** Returns an `addEventListener` for `target`. Its listeners are passive unless they say otherwise, and end with `signal`. */
export function listenTo(target: EventTarget, signal: AbortSignal) {
  return <Type extends keyof HTMLElementEventMap>(
    types: Type | Type[],
    listener: (event: HTMLElementEventMap[Type]) => unknown,
    options?: AddEventListenerOptions,
  ): void => {
    for (const type of [types].flat())
      target.addEventListener(type, listener as EventListener, { signal, passive: true, ...options });
  };
}

/** For a listener that prevents defaults. */
export const BLOCKING = { passive: false };
/** For one that has to hear of an event, whatever the page does with it. */
export const FIRST = { capture: true };

/** Milliseconds after its last event in which a wheel or a key may still be scrolling. */
export const AFTERGLOW = 300;
