/** Far enough apart that only the last two moves count toward the velocity, and no longer than that needs. */
const STEP_MS = 60;
const PAST_SLOP = 20;

/** Puts a mouse down on the element `on`, and drags it out of the slop along `axis`, in the direction of `sign`. */
export function grab(page, on, axis, sign) {
  const at = (phase, x, y) => page.pointer(phase, { x, y, on, pointerType: 'mouse' });
  at('down', 0, 0);
  at('move', axis === 'x' ? sign * PAST_SLOP : 0, axis === 'y' ? sign * PAST_SLOP : 0);
  return {
    moveTo: (x, y) => at('move', x, y),
    /** Arrives at `x`, `y` with the given velocity, and lets go. */
    release(x, y, vx, vy) {
      for (const steps of [2, 1, 0]) {
        page.advance(STEP_MS);
        at('move', x - (vx * steps * STEP_MS) / 1000, y - (vy * steps * STEP_MS) / 1000);
      }
      at('up', x, y);
    },
  };
}

/** Lets time pass until the view's animation has ended, and returns how long that took. */
export function finishAnimation(page, id) {
  const [tween] = page.view(id).tweens.values();
  const duration = tween ? tween.end - tween.start : 0;
  page.advance(duration);
  return duration;
}
