const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_PX = 24;

/**
 * The first tap of a double tap can archive a row or open a sheet, which puts another control under the finger. This
 * keeps the second tap from pressing that.
 */
export function ignoreStrayTaps(): void {
  let last: { x: number; y: number; time: number; control: WeakRef<Element> } | undefined;

  const onClick = (event: MouseEvent): void => {
    // Keys and scripts click with a count of 0.
    if (event.detail === 0) return;
    const { clientX: x, clientY: y, timeStamp: time } = event;
    const target = event.target as Element;
    const control = target.closest('button') ?? target;
    // iOS counts every tap as the first, so time and distance are compared too.
    const isSoon = last && time - last.time < DOUBLE_TAP_MS && Math.hypot(x - last.x, y - last.y) < DOUBLE_TAP_PX;
    if (last && control !== last.control.deref() && (event.detail > 1 || isSoon)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else {
      last = { x, y, time, control: new WeakRef(control) };
    }
  };
  addEventListener('click', onClick, { capture: true });
}
