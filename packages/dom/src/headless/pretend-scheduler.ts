import type { Update } from '@scrollwork/core/shared';
import type { FrameSteps, Scheduler } from '../kernel/coordinator/platform.js';

/** A behavior that never comes to rest must not hang a test. */
const MAX_ANIMATIONS_IN_A_ROW = 100;

/** Runs frames in microtasks, and skips animations. So fake timers hold up nothing but behaviors' own timers. */
export class PretendScheduler implements Scheduler {
  isAnimating = false;
  #phase: 'idle' | 'running' | 'stopped' = 'idle';
  #isRequested = false;
  #animations = 0;
  #time = 0;
  #date = Date.now();
  /** The time that the engine has asked to be woken at, once that is due. */
  #due: number | undefined;
  #alarm: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly steps: FrameSteps) {}

  get isBusy(): boolean {
    return this.#isRequested || this.#phase !== 'idle';
  }

  get engineTime(): number {
    return this.#time;
  }

  requestFrame(): void {
    if (!this.isBusy) queueMicrotask(() => this.#run());
    this.#isRequested = true;
  }

  requestReport(): void {
    this.requestFrame();
  }

  follow({ animating, wakeAt }: Update): void {
    clearTimeout(this.#alarm);
    this.#animations = animating ? this.#animations + 1 : 0;
    this.isAnimating = animating && this.#animations < MAX_ANIMATIONS_IN_A_ROW;
    if (this.isAnimating) {
      this.#due = Math.max(wakeAt ?? 0, this.#time + 1);
      this.requestFrame();
    } else if (wakeAt !== undefined && this.#phase !== 'stopped') {
      this.#alarm = setTimeout(() => this.#wake(wakeAt), wakeAt - this.#time);
    }
  }

  stop(): void {
    this.#phase = 'stopped';
    clearTimeout(this.#alarm);
  }

  /** At once, since a test may advance its timers without awaiting anything. */
  #wake(time: number): void {
    this.#due = time;
    this.#isRequested = true;
    this.#run();
  }

  #run(): void {
    if (this.#phase !== 'idle') return;
    this.#phase = 'running';
    while (this.#isRequested && this.#phase === 'running') {
      this.#isRequested = false;
      this.#runFrame();
    }
    if (this.#phase === 'running') this.#phase = 'idle';
  }

  #runFrame(): void {
    // A test may fake the timers, the date, or both.
    const [date, due] = [Date.now(), this.#due];
    this.#time = Math.max(this.#time + Math.max(0, date - this.#date), due ?? 0);
    this.#date = date;
    this.#due = undefined;
    this.steps.read();
    this.steps.report(this.#time, due !== undefined);
    if (this.#phase === 'running') this.steps.write();
  }
}
