import type { Input, PointerPhase, ScrollReading } from '@scrollwork/core/shared';
import type { NativeScroller } from '../native-scroller.js';

/** Milliseconds without movement, twice over, that stand in for `scrollend`. */
const QUIET = 60;
/** The same where `scrollend` exists. It does not come when the position moved because the content changed. */
const OVERDUE = 400;
/** Pixels for each unit of `WheelEvent.deltaMode`: pixels, lines, pages. */
const WHEEL_UNITS = [1, 16, 800];

export interface InputSink {
  push(input: Input): void;
  requestFrame(): void;
}

/** Forwards the scroller's position and the fingers and wheels that drive it. Every listener is passive. */
export class ScrollInput {
  /** A scroll has begun and its end has not been reported. */
  scrolling = false;
  touching = false;
  /** Counts touches, wheel turns and keys, so that others can tell whether the user has done something since. */
  interactions = 0;

  #scroller: NativeScroller | undefined;
  #rtl = false;
  #listeners: AbortController | undefined;
  #reported: ScrollReading | undefined;
  #ended = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #quiet = { delay: 0, checksLeft: 0, due: false };

  constructor(
    private readonly root: HTMLElement,
    private readonly sink: InputSink,
  ) {}

  get hasScrollEnd(): boolean {
    return 'onscrollend' in this.root;
  }

  listenTo(scroller: NativeScroller, rtl: boolean): void {
    this.#rtl = rtl;
    if (scroller === this.#scroller) return;
    this.stop();
    this.#scroller = scroller;
    this.#listeners = new AbortController();
    const options = { passive: true, signal: this.#listeners.signal };
    const on = <Event extends globalThis.Event>(type: string, listener: (event: Event) => void): void =>
      scroller.eventTarget?.addEventListener(type, listener as EventListener, options);

    on('scroll', () => {
      this.#ended = false;
      this.sink.requestFrame();
    });
    if (this.hasScrollEnd) {
      on('scrollend', () => {
        this.#ended = true;
        this.sink.requestFrame();
      });
    }
    on('keydown', () => this.interactions++);
    on('touchstart', (event: TouchEvent) => this.#followTouch(event, options.signal));
    on('wheel', ({ deltaX, deltaY, deltaMode, ctrlKey }: WheelEvent) => {
      if (ctrlKey) return;
      const unit = WHEEL_UNITS[deltaMode] ?? 1;
      this.interactions++;
      this.sink.push({ type: 'wheel', x: deltaX * unit, y: deltaY * unit });
      this.expectEnd();
    });
  }

  /** Reads the position, once a frame, and reports it if it is new. */
  poll(): ScrollReading | undefined {
    const reading = this.#reportPosition();
    if (this.#quiet.due) {
      // Checked twice and in frames, because after a long task the timer runs before the scroll events that it delayed.
      this.#quiet.due = false;
      if (--this.#quiet.checksLeft > 0) this.#wait();
      else this.#ended = true;
    }
    if (this.#ended && !this.touching) {
      clearTimeout(this.#timer);
      this.scrolling = false;
      this.sink.push({ type: 'scroll-end' });
    }
    this.#ended = false;
    return reading;
  }

  /** Something has begun that may or may not scroll, so no `scrollend` can be counted on. */
  expectEnd(delay = QUIET): void {
    this.scrolling = true;
    this.#quiet = { delay, checksLeft: 2, due: false };
    this.#wait();
  }

  /** We have started a scroll ourselves, so an end that is waiting to be reported is no longer one. */
  expectScroll(): void {
    this.#ended = false;
    this.expectEnd(this.hasScrollEnd ? OVERDUE : QUIET);
  }

  stop(): void {
    this.#listeners?.abort();
    clearTimeout(this.#timer);
    if (this.touching) this.sink.push({ type: 'touch', phase: 'cancel', x: 0, y: 0, time: 0 });
    this.#ended = this.scrolling;
    this.touching = false;
  }

  #reportPosition(): ScrollReading | undefined {
    const last = this.#reported;
    const now = this.#scroller?.read(this.#rtl);
    this.#reported = now;
    if (!now || !last) return now;
    const moved = now.x !== last.x || now.y !== last.y;
    if (moved || now.maxX !== last.maxX || now.maxY !== last.maxY) this.sink.push({ type: 'scroll', ...now });
    if (moved) this.expectEnd(this.hasScrollEnd ? OVERDUE : QUIET);
    return now;
  }

  #wait(): void {
    clearTimeout(this.#timer);
    if (this.touching) return;
    this.#timer = setTimeout(() => {
      this.#quiet.due = true;
      this.sink.requestFrame();
    }, this.#quiet.delay);
  }

  /** Pointer events stop once the browser scrolls. Touch events go on. */
  #followTouch(start: TouchEvent, stopped: AbortSignal): void {
    const finger = start.changedTouches[0];
    if (this.touching || !finger) return;
    const lifted = new AbortController();
    const forward = (phase: PointerPhase, event: TouchEvent): void => {
      const touch = [...event.changedTouches].find(({ identifier }) => identifier === finger.identifier);
      if (!touch) return;
      const isLast = phase === 'up' || phase === 'cancel';
      if (isLast) this.#reportPosition();
      this.touching = !isLast;
      this.sink.push({ type: 'touch', phase, x: touch.clientX, y: touch.clientY, time: event.timeStamp });
      if (!isLast) return;
      lifted.abort();
      this.expectEnd();
    };
    this.interactions++;
    forward('down', start);

    // On the target itself, because a virtual list removes it mid-gesture and its events then bubble nowhere.
    const target = start.composedPath()[0] as HTMLElement;
    const options = { passive: true, signal: lifted.signal };
    stopped.addEventListener('abort', () => lifted.abort(), options);
    target.addEventListener('touchmove', (event) => forward('move', event), options);
    target.addEventListener('touchend', (event) => forward('up', event), options);
    target.addEventListener('touchcancel', (event) => forward('cancel', event), options);
  }
}
