import { clamp, lerp } from '../geometry.js';
import type { Curve } from './easing.js';

/** One number on its way through `values`. It is a function of time alone, so look-ahead can read it anywhere. */
export interface Tween {
  readonly values: readonly number[];
  readonly start: number;
  readonly end: number;
  readonly curve: Curve;
}

/** The value at `time`, which is level before the start and after the end. */
export function tweenAt({ values, start, end, curve }: Tween, time: number): number {
  const legs = values.length - 1;
  if (time >= end) return values[legs] as number;
  const progress = clamp((time - start) / (end - start), 0, 1) * legs;
  const leg = Math.floor(progress);
  return lerp(values[leg] as number, values[leg + 1] as number, curve(progress - leg));
}
