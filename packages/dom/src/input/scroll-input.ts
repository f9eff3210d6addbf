import type { Input, PointerPhase, ScrollReading } from '@scrollwork/core/shared';
import { isElement } from '../label.js';
import type { NativeScroller } from '../native-scroller.js';

/** Milliseconds without movement, twice over, that stand in for `scrollend`. */
const QUIET = 60;
/** The same where `scrollend` exists. It does not come when the position moved because the content changed. */
const OVERDUE = 400;
/** Pixels for each unit of `WheelEvent.deltaMode`: pixels, lines, pages. */
const WHEEL_UNITS = [1, 16, 800];

/** Whether the event is over something in `container` that scrolls vertically, such as a menu. */
function scrollsWithin(event: Event, container: Element): boolean {
  const path = event.composedPath();
  const inside = path.slice(0, path.indexOf(container)).filter(isElement);
  return inside.some(
    (each) => each.scrollHeight > each.clientHeight && /auto|scroll/.test(getComputedStyle(each).overflowY),
  );
}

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
  /** The wheel is over the header, so the scrolls are ours and each has a `scrollend` that ends nothing. */
  #relaying = false;
  #listeners: AbortController | undefined;
  #reported: ScrollReading | undefined;
  #ended = false;
  /** A scroll event has come since the last poll. */
  #unread = false;
  #keptTop: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #quiet = { delay: 0, checksLeft: 0, due: false };

  constructor(
    private readonly root: HTMLElement,
    private readonly sink: InputSink,
  ) {}

  get hasScrollEnd(): boolean {
    return 'onscrollend' in this.root;
  }

  listenTo(scroller: NativeScroller, isMain = false): void {
    if (scroller === this.#scroller) return;
    this.stop();
    this.#scroller = scroller;
    this.#reported = undefined;
    this.#listeners = new AbortController();
    const options = { passive: true, signal: this.#listeners.signal };
    const on = <Event extends globalThis.Event>(type: string, listener: (event: Event) => void): void =>
      (scroller.eventTarget ?? this.root).addEventListener(type, listener as EventListener, options);

    on('scroll', () => {
      this.scrolling = true;
      this.#ended = false;
      this.#unread = true;
      this.sink.requestFrame();
    });
    if (this.hasScrollEnd) {
      on('scrollend', () => {
        if (!this.scrolling || this.#relaying) return;
        this.#ended = true;
        this.sink.requestFrame();
      });
    }
    on('keydown', () => this.interactions++);
    on('touchstart', (event: TouchEvent) => this.#isOurs(event) && this.#followTouch(event, options.signal));
    on('wheel', (event: WheelEvent) => {
      const { deltaX, deltaY, deltaMode, ctrlKey } = event;
      if (ctrlKey || !this.#isOurs(event)) return;
      const unit = WHEEL_UNITS[deltaMode] ?? 1;
      this.interactions++;
      this.sink.push({ type: 'wheel', x: deltaX * unit, y: deltaY * unit });
      this.expectEnd();
    });
    if (isMain) {
      this.root.addEventListener('wheel', (event) => this.#relayWheel(event), options);
      this.root.addEventListener('focusin', (event) => this.#keepPosition(event), options);
    }
  }

  /** Reads the position, once a frame, and reports it if it is new. */
  poll(): void {
    if (this.#keptTop !== undefined) this.#scroller?.element?.scrollTo({ top: this.#keptTop, behavior: 'instant' });
    this.#keptTop = undefined;
    this.#reportPosition();
    if (this.#quiet.due) {
      // Checked twice and in frames, because after a long task the timer runs before the scroll events that it delayed.
      this.#quiet.due = false;
      if (--this.#quiet.checksLeft > 0) this.#wait();
      else this.#ended = true;
    }
    if (this.#ended && !this.touching) {
      clearTimeout(this.#timer);
      this.scrolling = this.#relaying = false;
      this.sink.push({ type: 'scroll-end' });
    }
    this.#ended = false;
  }

  /** Makes the next poll report the position, even if it is the same. */
  reportAgain(): void {
    this.#reported = { x: Number.NaN, y: 0, maxX: 0, maxY: 0 };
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

  #reportPosition(): void {
    const last = this.#reported;
    const now = this.#scroller?.read();
    this.#reported = now;
    if (now && last && JSON.stringify(now) !== JSON.stringify(last)) this.sink.push({ type: 'scroll', ...now });
    if (this.#unread || (now && last && now.y !== last.y && !Number.isNaN(last.x)))
      this.expectEnd(this.hasScrollEnd && !this.#relaying ? OVERDUE : QUIET);
    this.#unread = false;
  }

  /** Not if it began in a sheet that lies over the scroller. */
  #isOurs(event: Event): boolean {
    const path = event.composedPath().filter(isElement);
    const inside = path.slice(0, Math.max(0, path.indexOf(this.#scroller?.element ?? this.root)));
    return !inside.some(({ dataset }) => dataset.scrollworkScrolls && dataset.scrollworkRole === 'float');
  }

  /** A header outside the scroller is out of reach of native scrolling. */
  #relayWheel(event: WheelEvent): void {
    const { kind, element } = this.#scroller ?? {};
    const header = (event.target as Element).closest('[data-scrollwork-role="header"]');
    if (kind !== 'inner' || header?.parentElement !== this.root || event.ctrlKey) return;
    if (scrollsWithin(event, header)) return;
    this.interactions++;
    this.#relaying = true;
    element?.scrollBy({ top: event.deltaY * (WHEEL_UNITS[event.deltaMode] ?? 1), behavior: 'instant' });
    this.expectEnd();
  }

  /** WebKit scrolls to reveal focus in a sticky header, which that can never do. Bringing it back is the bar's job. */
  #keepPosition(event: FocusEvent): void {
    const inHeader = (event.target as Element).closest('[data-scrollwork-role="header"]')?.parentElement === this.root;
    const byKeyboard = (event.target as Element).matches(':focus-visible');
    if (inHeader && byKeyboard && this.#scroller?.sticky && !this.scrolling)
      this.#keptTop = this.#scroller.element?.scrollTop;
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
