import { isElement } from './label.js';

/** The elements that `event` passes before it reaches `container`, innermost first. */
export function pathWithin(event: Event, container: EventTarget): HTMLElement[] {
  const path = event.composedPath();
  return path.slice(0, Math.max(0, path.indexOf(container))).filter(isElement);
}
