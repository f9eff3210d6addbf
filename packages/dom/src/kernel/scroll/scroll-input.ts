import { type Input, isWithin, type QuietRange, type ScrollReading } from '@scrollwork/core/shared';
import { pathWithin } from '../../helpers/event-path.js';
import { followTouch, type TouchListener } from './follow-touch.js';
import type { NativeScroller } from './native-scroller.js';
import { ScrollEnd } from './scroll-end.js';

/** Pixels for each unit of `WheelEvent.deltaMode`: pixels, lines, pages. */
const WHEEL_UNITS = [1, 16, 800];

/** A wheel event's deltas, whatever unit they came in. */
export function wheelPixels({ deltaX, deltaY, deltaMode }: WheelEvent): { x: number; y: number } {
  const unit = WHEEL_UNITS[deltaMode] ?? 1;
  return { x: deltaX * unit, y: deltaY * unit };
}

export interface InputSink {
  push(input: Input): void;
  requestFrame(): void;
}

/** Forwards a scroller's position and the fingers and wheels that drive it. Every listener is passive. */
export class ScrollInput {
  readonly end: ScrollEnd;
  touching = false;
  /** Counts touches, wheel turns and keys, so that others can tell whether the user has done something since. */
  interactions = 0;

  #scroller: NativeScroller | undefined;
  #listeners: AbortController | undefined;
  #reported: ScrollReading | undefined;
  #mustReport = false;
  #quiet: QuietRange | undefined;
  /** The engine has not been told of the last position, or of these moves of the finger. */
  #behind = false;
  #heldMoves: Input[] = [];

  constructor(
    private readonly root: HTMLElement,
    private readonly sink: InputSink,
  ) {
    this.end = new ScrollEnd('onscrollend' in root, () => sink.requestFrame());
  }

  /** It is being scrolled, or owes the engine a report. */
  get active(): boolean {
    return this.touching || this.end.scrolling || this.#mustReport || this.#quiet !== undefined || !this.#reported;
  }

  listenTo(scroller: NativeScroller): void {
    if (scroller === this.#scroller) return;
    this.stop();
    this.#scroller = scroller;
    this.#reported = undefined;
    this.#listeners = new AbortController();
    const { signal } = this.#listeners;
    const on = <Event extends globalThis.Event>(type: string, listener: (event: Event) => void): void =>
      (scroller.eventTarget ?? this.root).addEventListener(type, listener as EventListener, { passive: true, signal });

    const { element } = scroller;
    on('scroll', () => {
      // Lifting the finger starts the wait for the end.
      if (!this.touching) this.end.moved();
      scroller.scrolling = true;
      if (this.#quiet && isWithin(this.#quiet, element?.scrollTop ?? 0)) this.#behind = true;
      else this.sink.requestFrame();
    });
    if (this.end.isNative) on('scrollend', () => this.end.heard());
    on('keydown', () => this.interactions++);
    on(
      'touchstart',
      (event: TouchEvent) => !this.touching && this.#isOurs(event) && followTouch(event, this.#onTouch, signal),
    );
    on('wheel', (event: WheelEvent) => {
      if (event.ctrlKey || !this.#isOurs(event)) return;
      this.interactions++;
      // It matters only at an end, and a quiet range has none.
      if (!this.#quiet) this.sink.push({ type: 'wheel', ...wheelPixels(event) });
      this.end.mayMove();
    });
  }

  /** Reads the position, once a frame, and reports it if it is new. Within `quiet` it stays silent, also after this frame. */
  poll(quiet?: QuietRange): void {
    this.#quiet = quiet;
    this.#reportPosition(quiet);
    if (!this.end.take(this.touching)) return;
    this.sink.push({ type: 'scroll-end' });
    if (this.#scroller) this.#scroller.scrolling = false;
  }

  /** Reports what was held back, so that whatever the engine hears next happens at the right position. */
  catchUp(): void {
    if (this.#behind) this.#reportPosition();
  }

  /** Makes the next poll report the position, even if it is the same. */
  reportAgain(): void {
    this.#mustReport = true;
  }

  stop(): void {
    this.#listeners?.abort();
    this.end.stop();
    this.#quiet = undefined;
    this.#behind = false;
    this.#heldMoves = [];
    if (this.touching) this.sink.push({ type: 'touch', phase: 'cancel', x: 0, y: 0, time: 0 });
    this.touching = false;
  }

  #reportPosition(quiet?: QuietRange): void {
    const now = this.#scroller?.read();
    const last = this.#reported ?? now;
    if (!now || !last) return;
    const moved = now.x !== last.x || now.y !== last.y;
    const resized = now.maxX !== last.maxX || now.maxY !== last.maxY;
    // Its scroll event has not come yet, or never will.
    if (moved && !this.touching && !this.end.scrolling) this.end.moved();
    if (quiet && this.#reported && !resized && isWithin(quiet, now.y)) {
      this.#behind ||= moved;
      return;
    }
    this.#behind = false;
    this.#reported = now;
    for (const move of this.#heldMoves.splice(0)) this.sink.push(move);
    if (moved || resized || this.#mustReport) this.sink.push({ type: 'scroll', ...now });
    this.#mustReport = false;
  }

  #onTouch: TouchListener = (phase, at) => {
    const input: Input = { type: 'touch', phase, ...at };
    if (phase === 'move' && this.#quiet) {
      this.#heldMoves.push(input);
      this.#behind = true;
      return;
    }
    const lifts = phase === 'up' || phase === 'cancel';
    if (phase === 'down') this.interactions++;
    if (lifts) this.#reportPosition();
    this.touching = !lifts;
    this.sink.push(input);
    if (lifts) this.end.mayMove();
  };

  /** Not if it began in a float that scrolls by itself. */
  #isOurs(event: Event): boolean {
    const path = pathWithin(event, this.#scroller?.element ?? this.root);
    return !path.some(({ dataset }) => dataset.scrollworkScrolls && dataset.scrollworkRole === 'float');
  }
}
