import { lerp } from '../geometry.js';
import { cubicBezier } from './easing.js';

export interface Fling {
  /** Has the sign of the velocity. */
  readonly distance: number;
  /** Milliseconds. */
  readonly duration: number;
  positionAt(time: number): number;
}

/** Scroll friction, times gravity in pixels at 160 to the inch, times Android's tuning for look and feel. */
const DECELERATION = 0.015 * 9.80665 * 39.37 * 160 * 0.84;
const RATE = Math.log(0.78) / Math.log(0.9);
const INFLEXION = 0.35;
/** Android joins this many points of the curve with straight lines. */
const STEPS = 100;

/** How far and how fast Android carries on from `velocity` pixels a second. */
export function fling(velocity: number): Fling {
  const strength = (INFLEXION * Math.abs(velocity)) / DECELERATION;
  const duration = Math.trunc(1000 * strength ** (1 / (RATE - 1)));
  const distance = Math.sign(velocity) * Math.trunc(DECELERATION * strength ** (RATE / (RATE - 1)));
  const curve = cubicBezier(INFLEXION / 2, 0.5, INFLEXION, 1);
  return {
    distance,
    duration,
    positionAt(time) {
      if (time >= duration) return distance;
      const progress = (Math.max(0, time) / duration) * STEPS;
      const step = Math.floor(progress);
      return distance * lerp(curve(step / STEPS), curve((step + 1) / STEPS), progress - step);
    },
  };
}
