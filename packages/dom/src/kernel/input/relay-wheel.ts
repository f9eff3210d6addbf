import { relaysWheel } from '@scrollwork/core/shared';
import { pathWithin } from '../../helpers/event-path.js';
import { wheelPixels } from '../../helpers/wheel.js';
import type { ScrollInput } from './scroll-input.js';

const scrollsVertically = (element: HTMLElement): boolean =>
  element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);

/** A header outside its list gets no native scrolling, so this passes its wheel on. */
export function relayWheel(root: HTMLElement, main: () => ScrollInput, signal: AbortSignal): void {
  const relay = (event: WheelEvent): void => {
    const path = pathWithin(event, root);
    const input = main();
    const { kind, element } = input.scroller;
    if (!element || path.at(-1)?.dataset.scrollworkRole !== 'header') return;
    const isTaken = event.defaultPrevented || path.some(scrollsVertically);
    if (!relaysWheel({ scroller: kind, zooms: event.ctrlKey, isTaken })) return;
    input.interactions++;
    input.tracker.expectScroll('wheel');
    input.tracker.end.mayMove(true);
    element.scrollBy({ top: wheelPixels(event).y, behavior: 'instant' });
  };
  root.addEventListener('wheel', relay, { passive: true, signal });
}
