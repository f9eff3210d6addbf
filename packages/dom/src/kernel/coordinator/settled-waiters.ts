/** Observers and scroll events report a frame late, so one quiet frame proves nothing. */
const CALM_FRAMES = 2;

/** Those who wait for `settled()`. */
export class SettledWaiters {
  #calmFrames = 0;
  #waiting: (() => void)[] = [];

  constructor(private readonly requestFrame: () => void) {}

  get areWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  wait(): Promise<void> {
    this.#calmFrames = 0;
    this.requestFrame();
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  endFrame(calm: boolean): void {
    this.#calmFrames = calm ? this.#calmFrames + 1 : 0;
    if (!calm || this.#waiting.length === 0) return;
    if (this.#calmFrames < CALM_FRAMES) this.requestFrame();
    else this.release();
  }

  release(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
