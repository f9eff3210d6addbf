import type { Axis } from '../geometry.js';
import { type Sample, VelocityTracker } from './velocity.js';

/** How far a pointer can stray and still be a tap. */
export const TOUCH_SLOP = 8;

/** One finger or mouse from the moment it goes down. */
export class Drag {
  /** The axis along which it first left the slop. It stays locked to that. */
  axis: Axis | undefined;
  last: Sample;
  readonly #velocity = new VelocityTracker();

  constructor(readonly down: Sample) {
    this.last = down;
    this.#velocity.add(down);
  }

  get velocity(): Record<Axis, number> {
    return this.#velocity.read();
  }

  moveTo(sample: Sample): void {
    this.last = sample;
    this.#velocity.add(sample);
    const dx = Math.abs(sample.x - this.down.x);
    const dy = Math.abs(sample.y - this.down.y);
    if (Math.max(dx, dy) > TOUCH_SLOP) this.axis ??= dx > dy ? 'x' : 'y';
  }
}
