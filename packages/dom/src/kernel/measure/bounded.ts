/** Half of what the stylesheet's probe adds. */
const UNBOUNDED = 50_000;
const PROBE = 'data-scrollwork-probe';

interface Answer {
  readonly bounded: boolean;
  height: number;
  /** How often the page had been restyled when this was last known to hold. */
  epoch: number;
}

/**
 * Knows which elements would stop growing if their content did not. Only a probe can tell, and that costs a layout. So
 * an answer stands until the page is restyled and the element's height changes with it.
 */
export class BoundedElements {
  readonly #answers = new WeakMap<HTMLElement, Answer>();
  readonly #guesses = new Map<HTMLElement, { bounded: boolean; height: number }>();
  /** Those that the last search asked about. */
  readonly #asked = new Set<HTMLElement>();
  #epoch = 0;

  /** Some answer since `begin` was only a guess. */
  get guessed(): boolean {
    return this.#guesses.size > 0;
  }

  /** Starts a search. */
  begin(): void {
    this.#guesses.clear();
    this.#asked.clear();
  }

  /** In place of a search. A height that the content has changed must not be blamed on the next restyling. */
  noteHeights(): void {
    for (const element of this.#asked) this.has(element, false);
  }

  /** Other rules may apply from now on. */
  doubt(): void {
    this.#epoch++;
  }

  /** For an element that is seen to scroll. */
  note(element: HTMLElement): void {
    this.#answers.set(element, { bounded: true, height: element.offsetHeight, epoch: this.#epoch });
  }

  /** The known answer, or else `guess`. It changes nothing on the page. */
  has(element: HTMLElement, guess: boolean): boolean {
    this.#asked.add(element);
    const answer = this.#answers.get(element);
    const height = element.offsetHeight;
    if (answer && (answer.epoch === this.#epoch || answer.height === height)) {
      Object.assign(answer, { height, epoch: this.#epoch });
      return answer.bounded;
    }
    const bounded = answer?.bounded ?? guess;
    this.#guesses.set(element, { bounded, height });
    return bounded;
  }

  /** Tries all the guesses in one layout. True if every one was right. */
  probe(): boolean {
    const guesses = [...this.#guesses];
    for (const [element] of guesses) element.toggleAttribute(PROBE, true);
    const wrong = guesses.filter(([element, guess]) => {
      const bounded = element.offsetHeight - guess.height < UNBOUNDED;
      this.#answers.set(element, { bounded, height: guess.height, epoch: this.#epoch });
      return bounded !== guess.bounded;
    });
    for (const [element] of guesses) element.toggleAttribute(PROBE, false);
    this.#guesses.clear();
    return wrong.length === 0;
  }
}
