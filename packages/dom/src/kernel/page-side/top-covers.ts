type Cover = (target?: Element) => number;

/** The insets that only page sides know of: what sticks below the app bar. They lie over one another, and do not add up. */
export class TopCovers {
  readonly #covers = new Set<Cover>();
  onChange: (() => void) | undefined;

  /** Returns the function to call when the answers of `cover` change. */
  add(cover: Cover, signal: AbortSignal): () => void {
    if (!signal.aborted) this.#covers.add(cover);
    signal.addEventListener('abort', () => {
      this.#covers.delete(cover);
      this.onChange?.();
    });
    return () => this.onChange?.();
  }

  /** How much would lie over `target`, or without one over any. */
  above(target?: Element): number {
    return Math.max(0, ...[...this.#covers].map((cover) => cover(target)));
  }
}
