import type { Shape } from './read-shape.js';

interface Remembered {
  readonly measured: string;
  /** Another shape that it was seen in, and that turned out to measure the same. The engine may have resized it. */
  harmless?: string;
}

/** Remembers the shape that each thing had when it was last measured. */
export class Shapes {
  readonly #known = new WeakMap<object, Remembered>();

  remember(key: object, shape: Shape): void {
    const measured = JSON.stringify(shape);
    if (this.#known.get(key)?.measured !== measured) this.#known.set(key, { measured });
  }

  /** Whether it has to be measured again. True once for each new shape. */
  differs(key: object, shape: Shape): boolean {
    const known = this.#known.get(key);
    const now = JSON.stringify(shape);
    if (known && (now === known.measured || now === known.harmless)) return false;
    if (known) known.harmless = now;
    return true;
  }
}
