/**
 * Whatever can be read of something for free, as it stands, and would change its measurement. It leaves out all that a
 * scroll, a transform or our own placement changes, and is only ever compared with an earlier one. Each reader in this
 * folder has its fingerprint in the same file, so that a change to one is a change to both.
 */
export type Fingerprint = unknown[];

/** `offsetTop`, except for an element that sticks or that layout moves for us, whose offset changes with the scroll. */
export const restingTop = (element: HTMLElement): number =>
  element.matches('[data-scrollwork-sticks], [data-scrollwork-geared], [data-scrollwork-untrapped]')
    ? 0
    : element.offsetTop;

interface Remembered {
  readonly measured: string;
  /** Another fingerprint that it has had, and that turned out to measure the same. The engine may have resized it. */
  harmless?: string;
}

/** Remembers the fingerprint that each thing had when it was last measured. */
export class Fingerprints {
  readonly #known = new WeakMap<object, Remembered>();

  remember(key: object, fingerprint: Fingerprint): void {
    const measured = JSON.stringify(fingerprint);
    if (this.#known.get(key)?.measured !== measured) this.#known.set(key, { measured });
  }

  /** Whether it has to be measured again. True once for each new fingerprint. */
  differs(key: object, fingerprint: Fingerprint): boolean {
    const known = this.#known.get(key);
    const now = JSON.stringify(fingerprint);
    if (known && (now === known.measured || now === known.harmless)) return false;
    if (known) known.harmless = now;
    return true;
  }
}
