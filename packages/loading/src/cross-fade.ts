import { windowOf } from './elements.js';
import type { Swap } from './types.js';

const DURATION_MS = 200;

// Lets a swap that interrupts another carry on from what is on screen.
const interruptedAt = new WeakMap<Element, string>();

/** The stock swap animation: one view fades out while the other fades in. */
export function crossFade({ from, to, signal }: Swap): Animation[] {
  signal.addEventListener('abort', () => {
    for (const view of [from, to]) {
      interruptedAt.set(view, windowOf(view).getComputedStyle(view).opacity);
      setTimeout(() => interruptedAt.delete(view));
    }
  });
  const fade = (view: Element, start: number, end: number): Animation =>
    view.animate(
      { opacity: [`${interruptedAt.get(view) ?? start}`, `${end}`] },
      { duration: DURATION_MS, fill: 'both' },
    );
  return [fade(from, 1, 0), fade(to, 0, 1)];
}
