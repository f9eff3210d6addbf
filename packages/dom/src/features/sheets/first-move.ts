import type { Axis } from '@scrollwork/core/shared';
import { BLOCKING, listenTo } from '../../helpers/listen.js';

/** An attempt to scroll. A positive delta moves the content up or to the left. */
export interface Push {
  readonly axis: Axis;
  readonly delta: number;
}

export const pushOf = (x: number, y: number): Push =>
  Math.abs(x) > Math.abs(y) ? { axis: 'x', delta: x } : { axis: 'y', delta: y };

/** Less than it takes any browser to start a scroll, and more than a tap strays. */
const SLOP = 5;

/** Keeps the browser from scrolling with a touch on `element`, if `stops` says so of its first move. */
export function stopTouches(
  element: Element,
  signal: AbortSignal,
  stops: (push: Push, event: TouchEvent) => boolean,
): void {
  const on = listenTo(element, signal);
  let start: Touch | undefined;
  let isStopped = false;
  on('touchstart', ({ touches }) => {
    // Two fingers are a pinch.
    start = touches.length === 1 ? touches[0] : undefined;
    isStopped = false;
  });
  const onMove = (event: TouchEvent): void => {
    const [now] = event.touches;
    const push = start && now && pushOf(start.clientX - now.clientX, start.clientY - now.clientY);
    if (push && Math.abs(push.delta) > SLOP) {
      start = undefined;
      isStopped = event.cancelable && stops(push, event);
    }
    if (isStopped && event.cancelable) event.preventDefault();
  };
  on('touchmove', onMove, BLOCKING);
}
