import type { Update } from '@scrollwork/core/shared';

/** The engine's time, and its alarm. */
export class Clock {
  /** How far the document's timeline is ahead of the engine's clock. */
  skew = 0;
  animating = false;
  #due = false;
  #wakeAt: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly requestFrame: () => void) {}

  /** Whether the engine wanted a report by `frameTime`. True once for each alarm. */
  takeAlarm(frameTime: number): boolean {
    if (!this.#due) return false;
    // A frame's time can lie a little before the timer that asked for it.
    this.#due = frameTime - this.skew < (this.#wakeAt ?? 0);
    if (this.#due) this.requestFrame();
    else this.#wakeAt = undefined;
    return !this.#due;
  }

  /** Call before applying `update`. */
  follow(update: Update, frameTime: number): void {
    // The clock stands still while a busy page gets round to starting an animation, or its beginning would be skipped.
    // It runs on for one frame, so that the first one to be shown has moved already.
    if (update.animating && !this.animating) this.skew = Math.max(this.skew, frameTime - update.time - FRAME);
    this.animating = update.animating;
    this.stop();
    this.#wakeAt = update.wakeAt;
    if (update.wakeAt === undefined) return;
    const ring = (): void => {
      this.#due = true;
      this.requestFrame();
    };
    this.#timer = setTimeout(ring, Math.min(update.wakeAt + this.skew - frameTime, MAX_TIMEOUT));
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#due = false;
  }
}

const FRAME = 16;

/** Longer delays overflow and fire at once. */
const MAX_TIMEOUT = 2 ** 31 - 1;
