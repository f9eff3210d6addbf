import type { Timing } from '../behavior/view.js';

export interface Release {
  /** How far there is to go. */
  distance: number;
  /** The whole way that it can be dragged. */
  range: number;
  /** Android measures against the parent's width, even for a vertical move. */
  parentWidth: number;
  /** Pixels a second, along the move and across it. */
  velocity?: number;
  crossVelocity?: number;
}

const BASE_DURATION = 256;
const MAX_DURATION = 600;

/** How something that was dragged comes to rest, as Android's ViewDragHelper has it. */
export function settleTiming({ distance, range, parentWidth, velocity = 0, crossVelocity = 0 }: Release): Timing {
  const length = Math.abs(distance);
  const speed = Math.abs(velocity);
  if (length === 0) return { duration: 0 };
  const half = Math.trunc(parentWidth / 2);
  const felt = half + half * Math.sin(0.15 * Math.PI * (Math.min(1, length / parentWidth) - 0.5));
  const duration = speed > 0 ? 4 * Math.round((1000 * felt) / speed) : Math.trunc(BASE_DURATION * (1 + length / range));
  const share = speed > 0 ? speed / (speed + Math.abs(crossVelocity)) : 1;
  return { duration: Math.trunc(Math.min(MAX_DURATION, duration) * share), easing: 'settle' };
}
