/** Milliseconds without movement, twice over, that stand in for `scrollend`. */
const QUIET = 60;
/** The same where `scrollend` exists. It does not come when the position moved because the content changed. */
const OVERDUE = 400;

/** By the browser's `scrollend`, or by a pause. */
type Ending = 'confirmed' | 'paused';

/** Tells when a scroll has ended: by `scrollend`, or else by a pause. */
export class ScrollEnd {
  /** A scroll has begun and its end has not been reported. */
  scrolling = false;
  /** For a smooth scroll of ours: whether it is still on its way. A `scrollend` is then an earlier scroll's, come late. */
  isOnItsWay: (() => boolean) | undefined;
  /** How it has ended, until that is taken. */
  #ending: Ending | undefined;
  /** The scroll is a series of our own jumps, each with a `scrollend` that ends nothing. */
  #relayed = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #pause = { delay: 0, checksLeft: 0, due: false };

  constructor(
    readonly isNative: boolean,
    private readonly requestFrame: () => void,
  ) {}

  /** The position has moved, or we are about to move it. An end that waits to be reported is no longer one. */
  moved(): void {
    this.#ending = undefined;
    this.#await(this.isNative && !this.#relayed ? OVERDUE : QUIET);
  }

  /** Something has happened that may or may not scroll, so no `scrollend` can be counted on. */
  mayMove(relayed = false): void {
    this.#relayed ||= relayed;
    this.#await(QUIET);
  }

  /** The browser's `scrollend`. */
  heard(): void {
    if (!this.scrolling || this.#relayed || this.isOnItsWay?.()) return;
    this.#ending = 'confirmed';
    this.requestFrame();
  }

  /** Once a frame. Says how the scroll has just ended, if it has. It cannot while a finger is down. */
  take(touching: boolean): Ending | undefined {
    const pause = this.#pause;
    // Checked twice and in frames, because after a long task the timer runs before the scroll events that it delayed.
    if (pause.due && --pause.checksLeft > 0) this.#startTimer();
    else if (pause.due) this.#ending ??= 'paused';
    pause.due = false;

    const ending = touching ? undefined : this.#ending;
    this.#ending = undefined;
    if (ending) {
      clearTimeout(this.#timer);
      this.scrolling = this.#relayed = false;
      this.isOnItsWay = undefined;
    }
    return ending;
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #await(delay: number): void {
    this.scrolling = true;
    this.#pause = { delay, checksLeft: 2, due: false };
    this.#startTimer();
  }

  #startTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#pause.due = true;
      this.requestFrame();
    }, this.#pause.delay);
  }
}
