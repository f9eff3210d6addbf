import { relaysWheel } from '@scrollwork/core/shared';
import { pathWithin } from '../../helpers/event-path.js';
import { wheelPixels } from './scroll-input.js';
import type { Scrollers } from './scrollers.js';

const scrollsVertically = (element: HTMLElement): boolean =>
  element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);

/** A header outside its list gets no native scrolling, so this passes its wheel on. */
export function relayWheel(root: HTMLElement, scrollers: Scrollers, signal: AbortSignal): void {
  const relay = (event: WheelEvent): void => {
    const path = pathWithin(event, root);
    const { kind, element } = scrollers.main;
    if (!element || path.at(-1)?.dataset.scrollworkRole !== 'header') return;
    if (!relaysWheel({ scroller: kind, zooms: event.ctrlKey, isTaken: path.some(scrollsVertically) })) return;
    scrollers.input.interactions++;
    scrollers.input.end.mayMove(true);
    element.scrollBy({ top: wheelPixels(event).y, behavior: 'instant' });
  };
  root.addEventListener('wheel', relay, { passive: true, signal });
}
