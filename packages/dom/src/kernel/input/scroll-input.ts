import {
  type Input,
  isWithin,
  type PointerPhase,
  type QuietRange,
  type ScrollerInput,
  type ScrollReading,
} from '@scrollwork/core/shared';
import { wheelPixels } from '../../helpers/wheel.js';
import type { NativeScroller } from '../scroll/native-scroller.js';
import type { Gesture, GestureListener, Gestures, GestureTracker } from './gestures.js';

export interface InputSink<Pushed = Input> {
  push(input: Pushed): void;
  requestFrame(): void;
}

/** Turns one scroller's position, and the gestures that drive it, into input for the engine. */
export class ScrollInput implements GestureListener {
  readonly tracker: GestureTracker;
  readonly #life = new AbortController();
  #reported: ScrollReading | undefined;
  #mustReport = false;
  /** The engine has been told of a finger that is still down. */
  #isTouched = false;
  #quiet: QuietRange | undefined;
  /** The engine has not been told of the last position, or of these moves of the finger. */
  #isBehind = false;
  #heldMoves: ScrollerInput[] = [];

  constructor(
    readonly scroller: NativeScroller,
    /** Where gestures are heard while nothing scrolls, since a pull needs no range. */
    root: HTMLElement,
    gestures: Gestures,
    private readonly sink: InputSink<ScrollerInput>,
    /** Counts touches, wheel turns and keys, so that others can tell whether the user has done something since. */
    public interactions = 0,
  ) {
    this.tracker = gestures.listen(scroller.element ?? root, this, this.#life.signal);
  }

  /** It is being scrolled, or owes the engine a report. */
  get isActive(): boolean {
    const { isTouched, end } = this.tracker;
    return isTouched || end.scrolling || this.#mustReport || this.#quiet !== undefined || !this.#reported;
  }

  /** It scrolls on without a finger on it. */
  get isCoasting(): boolean {
    return this.tracker.end.scrolling && !this.tracker.isTouched;
  }

  onScroll(): void {
    this.scroller.scrolling = true;
    if (this.#quiet && isWithin(this.#quiet, this.scroller.peek(this.#quiet.axis))) this.#isBehind = true;
    else this.sink.requestFrame();
  }

  onTouch(phase: PointerPhase, at: { x: number; y: number; time: number }): void {
    if (phase !== 'down' && !this.#isTouched) return;
    const input: ScrollerInput = { type: 'touch', phase, ...at };
    if (phase === 'move' && this.#quiet) {
      this.#heldMoves.push(input);
      this.#isBehind = true;
      return;
    }
    this.#isTouched = phase === 'down' || phase === 'move';
    if (phase === 'down') this.interactions++;
    if (!this.#isTouched) this.#reportPosition();
    this.sink.push(input);
  }

  onWheel(event: WheelEvent): void {
    this.interactions++;
    // It matters only at an end, which a quiet range does not have, or where it takes over from a child's smooth scroll.
    if (!this.#quiet || this.#quiet.view !== undefined) this.sink.push({ type: 'wheel', ...wheelPixels(event) });
  }

  onKey(): void {
    this.interactions++;
  }

  onGesture({ phase }: Gesture): void {
    if (phase !== 'end') return;
    this.sink.push({ type: 'scroll-end' });
    this.scroller.scrolling = false;
  }

  /** Reads the position, once a frame, and reports it if it is new. Within `quiet` it stays silent, also after this frame. */
  poll(quiet?: QuietRange): void {
    this.#quiet = quiet;
    this.#reportPosition(quiet);
  }

  /** Reports what was held back, so that whatever the engine hears next happens at the right position. */
  catchUp(): void {
    if (this.#isBehind) this.#reportPosition();
  }

  /** Makes the next poll report the position, even if it is the same. */
  reportAgain(): void {
    this.#mustReport = true;
  }

  /** The scroller is going away, which ends its gesture. */
  stop(): void {
    const wasScrolling = this.tracker.end.scrolling;
    this.#life.abort();
    this.#isBehind = false;
    if (this.#isTouched) this.sink.push({ type: 'touch', phase: 'cancel', x: 0, y: 0, time: 0 });
    if (wasScrolling) this.sink.push({ type: 'scroll-end' });
  }

  #reportPosition(quiet?: QuietRange): void {
    const { isTouched, end } = this.tracker;
    const now = this.scroller.read();
    const last = this.#reported ?? now;
    const moved = now.x !== last.x || now.y !== last.y;
    const resized = now.maxX !== last.maxX || now.maxY !== last.maxY;
    // Its scroll event has not come yet, or never will.
    if (moved && !isTouched && !end.scrolling) end.moved();
    if (quiet && this.#reported && !resized && isWithin(quiet, now[quiet.axis])) {
      this.#isBehind ||= moved;
      return;
    }
    this.#isBehind = false;
    this.#reported = now;
    for (const move of this.#heldMoves.splice(0)) this.sink.push(move);
    if (moved || resized || this.#mustReport) this.sink.push({ type: 'scroll', ...now });
    this.#mustReport = false;
  }
}
