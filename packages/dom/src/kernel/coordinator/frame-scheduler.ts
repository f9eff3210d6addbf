import type { Update } from '@scrollwork/core/shared';
import type { FrameSteps, Scheduler } from './platform.js';

/** Milliseconds. */
const FRAME = 16;
/** Longer delays overflow and fire at once. */
const MAX_TIMEOUT = 2 ** 31 - 1;

interface Alarm {
  /** On the engine's clock. */
  readonly time: number;
  readonly timer: ReturnType<typeof setTimeout>;
  hasRung: boolean;
}

/** Runs a coordinator's steps in `requestAnimationFrame`, at most once a frame and only when something asks for it. */
export class FrameScheduler implements Scheduler {
  /** How far the document's timeline is ahead of the engine's clock. */
  skew = 0;
  isAnimating = false;
  #phase: 'idle' | 'reading' | 'writing' | 'stopped' = 'idle';
  #frame: number | undefined;
  #frameTime = 0;
  #alarm: Alarm | undefined;

  constructor(
    private readonly window: Window,
    private readonly steps: FrameSteps,
  ) {}

  get isBusy(): boolean {
    return this.#frame !== undefined || this.#phase !== 'idle';
  }

  /** On the document's timeline. */
  get now(): number {
    return this.#phase === 'idle' ? Number(this.window.document.timeline.currentTime) : this.#frameTime;
  }

  get engineTime(): number {
    return this.window.performance.now() - this.skew;
  }

  requestFrame(): void {
    if (this.#phase !== 'stopped') this.#frame ??= this.window.requestAnimationFrame((time) => this.#run(time));
  }

  requestReport(): void {
    if (this.#phase !== 'reading') this.requestFrame();
  }

  /** Reports what `read` queues without a frame, unless one is coming anyway. For when reading is free, just after layout. */
  readAndReport(read: () => void): void {
    if (this.isBusy) read();
    else this.#runSteps(this.now, read, () => this.steps.report(this.now - this.skew, false));
  }

  follow({ time, animating, wakeAt }: Update): void {
    // The clock stands still while a busy page gets round to starting an animation, or its beginning would be skipped.
    // It runs on for one frame, so that the first one to be shown has moved already.
    if (animating && !this.isAnimating) this.skew = Math.max(this.skew, this.now - time - FRAME);
    this.isAnimating = animating;
    this.#clearAlarm();
    if (wakeAt === undefined || this.#phase === 'stopped') return;
    const ring = (): void => {
      alarm.hasRung = true;
      this.requestFrame();
    };
    const delay = Math.min(wakeAt + this.skew - this.now, MAX_TIMEOUT);
    const alarm: Alarm = { time: wakeAt, timer: setTimeout(ring, delay), hasRung: false };
    this.#alarm = alarm;
  }

  stop(): void {
    this.#phase = 'stopped';
    if (this.#frame !== undefined) this.window.cancelAnimationFrame(this.#frame);
    this.#clearAlarm();
  }

  #run(time: number): void {
    const { steps } = this;
    this.#frame = undefined;
    this.#runSteps(time, steps.read, () => {
      steps.report(time - this.skew, this.#takeAlarm(time - this.skew));
      steps.write();
    });
  }

  /** The page's listeners can end the coordinator in either step. */
  #runSteps(time: number, read: () => void, rest: () => void): void {
    const enter = (phase: 'idle' | 'reading' | 'writing'): boolean => {
      if (this.#phase === 'stopped') return false;
      this.#phase = phase;
      return true;
    };
    this.#frameTime = time;
    try {
      if (enter('reading')) read();
      if (enter('writing')) rest();
    } finally {
      enter('idle');
    }
  }

  /** Whether the engine wanted a report by `time`. True once for each alarm. */
  #takeAlarm(time: number): boolean {
    if (!this.#alarm?.hasRung) return false;
    // A frame's time can lie a little before the timer that asked for it.
    const isDue = time >= this.#alarm.time;
    if (isDue) this.#clearAlarm();
    else this.requestFrame();
    return isDue;
  }

  #clearAlarm(): void {
    clearTimeout(this.#alarm?.timer);
    this.#alarm = undefined;
  }
}
