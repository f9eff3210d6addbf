import type { Emitted, UpcomingFrame } from '@scrollwork/core/shared';

/**
 * Dispatches the events of a running animation, which the engine has sent in advance. It uses a timer, because to ask for
 * a frame has the browser restyle and commit, while the compositor needs neither. A listener that draws gets its frame.
 */
export class UpcomingEvents {
  #frames: readonly UpcomingFrame[] = [];
  /** The time of the last frame that was dispatched. */
  #reached = Number.NEGATIVE_INFINITY;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    /** Gives the time on the engine's clock. */
    private readonly clock: () => number,
    private readonly dispatch: (events: readonly Emitted[]) => void,
  ) {}

  /** In place of those so far. An answer takes a while to come, so its first frames may have been dispatched already. */
  expect(frames: readonly UpcomingFrame[] = []): void {
    if (frames.length === 0) this.#reached = Number.NEGATIVE_INFINITY;
    this.#frames = frames.filter(({ time }) => time > this.#reached);
    clearTimeout(this.#timer);
    const [next] = this.#frames;
    // Browsers cut a delay down to whole milliseconds.
    if (next) this.#timer = setTimeout(() => this.#ring(next), Math.ceil(next.time - this.clock()));
  }

  /** A busy page skips frames, so that what it hears is what the screen shows. */
  #ring(next: UpcomingFrame): void {
    const now = this.clock();
    const { time, events } = this.#frames.findLast((frame) => frame.time <= now) ?? next;
    this.#reached = time;
    // First, since a listener may end the coordinator, and with it the timer.
    this.expect(this.#frames);
    this.dispatch(events);
  }
}
