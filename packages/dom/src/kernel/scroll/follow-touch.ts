import type { PointerPhase } from '@scrollwork/core/shared';

export type TouchListener = (phase: PointerPhase, at: { x: number; y: number; time: number }) => void;

/** Follows the finger that `start` put down until it lifts. Pointer events stop once the browser scrolls; these go on. */
export function followTouch(start: TouchEvent, listener: TouchListener, stopped: AbortSignal): void {
  const identifier = start.changedTouches[0]?.identifier;
  const lifted = new AbortController();
  const forward = (phase: PointerPhase, event: TouchEvent): void => {
    const touch = [...event.changedTouches].find((each) => each.identifier === identifier);
    if (!touch) return;
    if (phase === 'up' || phase === 'cancel') lifted.abort();
    listener(phase, { x: touch.clientX, y: touch.clientY, time: event.timeStamp });
  };
  forward('down', start);

  // On the target itself, because a virtual list removes it mid-gesture and its events then bubble nowhere.
  const target = start.composedPath()[0] as HTMLElement;
  const options = { passive: true, signal: lifted.signal };
  stopped.addEventListener('abort', () => lifted.abort(), options);
  target.addEventListener('touchmove', (event) => forward('move', event), options);
  target.addEventListener('touchend', (event) => forward('up', event), options);
  target.addEventListener('touchcancel', (event) => forward('cancel', event), options);
}
