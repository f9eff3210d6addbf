function dispatch({ type, x, y, finger }) {
  window.simulatedTouchTargets ??= [];
  const targets = window.simulatedTouchTargets;
  if (type === 'pointerdown') targets[finger] = document.elementFromPoint(x, y);
  const buttons = type === 'pointerdown' || type === 'pointermove' ? 1 : 0;
  const pointer = { pointerType: 'touch', pointerId: 100 + finger, isPrimary: finger === 0, buttons };
  const init = { ...pointer, clientX: x, clientY: y, bubbles: true, cancelable: true, composed: true };
  targets[finger]?.dispatchEvent(new PointerEvent(type, init));
}

/** Untrusted touch pointer events, for engines whose automation has no touch. Nothing scrolls natively. */
export function simulatedTouch(run) {
  const send = (type) => (point) => run(`(${dispatch})(${JSON.stringify({ type, ...point })})`);
  return { down: send('pointerdown'), move: send('pointermove'), up: send('pointerup'), cancel: send('pointercancel') };
}
