/** Pixels for each unit of `WheelEvent.deltaMode`: pixels, lines, pages. */
const WHEEL_UNITS = [1, 16, 800];

/** A wheel event's deltas, whatever unit they came in. */
export function wheelPixels({ deltaX, deltaY, deltaMode }: WheelEvent): { x: number; y: number } {
  const unit = WHEEL_UNITS[deltaMode] ?? 1;
  return { x: deltaX * unit, y: deltaY * unit };
}
