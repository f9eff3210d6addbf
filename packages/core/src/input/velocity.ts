import { type Axis, clamp } from '../geometry.js';

/** Pixels a second. Less counts as none. */
const MIN_FLING = 50;
const MAX_FLING = 8000;
/** Milliseconds of movement that count. */
const WINDOW = 100;
/** A finger that has been still this long before it lifts has stopped. */
const PAUSE = 40;

export interface Sample {
  readonly x: number;
  readonly y: number;
  readonly time: number;
}

/** Velocity from the events' own timestamps, which stay true when a busy page delivers them late. */
export class VelocityTracker {
  #samples: Sample[] = [];
  #now = 0;

  add(sample: Sample): void {
    const last = this.#samples.at(-1);
    this.#now = sample.time;
    if (last?.x === sample.x && last.y === sample.y) return;
    // A busy page merges moves, so the last one is kept however old it is.
    this.#samples = [...this.#samples.filter((each) => each === last || sample.time - each.time <= WINDOW), sample];
  }

  read(): Record<Axis, number> {
    const [first] = this.#samples;
    const last = this.#samples.at(-1);
    if (!first || !last || last.time <= first.time || this.#now - last.time > PAUSE) return { x: 0, y: 0 };
    const along = (axis: Axis): number => {
      const velocity = Math.round(((last[axis] - first[axis]) / (last.time - first.time)) * 1000);
      return Math.abs(velocity) < MIN_FLING ? 0 : clamp(velocity, -MAX_FLING, MAX_FLING);
    };
    return { x: along('x'), y: along('y') };
  }
}
