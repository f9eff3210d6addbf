// The one place that knows when a gesture on a scroller began, of what kind it is, and when it and its scroll have ended.
import type { PointerPhase } from '@scrollwork/core/shared';
import { pathWithin } from '../../helpers/event-path.js';
import { ScrollEnd } from './scroll-end.js';

/** A step in the life of a gesture on one scroller. */
export interface Gesture {
  /** A touch has a `lift`. The `end` comes once no finger is down and the scroll has ended. */
  readonly phase: 'start' | 'lift' | 'end';
  /** A scroll that no input came before is a `script`'s. So is one by the scrollbar. */
  readonly kind: 'touch' | 'wheel' | 'key' | 'script';
  /** The scroller has moved since the start. */
  readonly scrolled: boolean;
  /** For an `end`: the browser has said so by `scrollend`. Otherwise it was concluded from a pause. */
  readonly confirmed: boolean;
  /** For a `lift`: how far the finger is from where it came down, on the screen. Undefined if the touch was cancelled. */
  readonly travel?: { readonly x: number; readonly y: number };
}

export interface GestureListener {
  onGesture?(gesture: Gesture): void;
  onScroll?(): void;
  /** For one finger at a time. Touch events go on while the browser scrolls, whereas pointer events stop. */
  onTouch?(phase: PointerPhase, at: { x: number; y: number; time: number }): void;
  onWheel?(event: WheelEvent): void;
  onKey?(): void;
}

/** Milliseconds after a key in which a scroll that starts is that key's. */
const AFTER_KEY = 300;

/** Follows the gestures on one scroller. Every listener is passive. */
export class GestureTracker {
  readonly end: ScrollEnd;
  readonly listeners = new Set<GestureListener>();
  isTouched = false;
  #current: { kind: Gesture['kind']; scrolled: boolean } | undefined;
  /** Those that came down while another was being followed, by identifier. */
  readonly #laterFingers = new Map<number, { touch: Touch; target: HTMLElement }>();
  #lastKeyAt = Number.NEGATIVE_INFINITY;
  readonly #life = new AbortController();

  constructor(
    private readonly scroller: HTMLElement,
    requestFrame: () => void,
  ) {
    const { ownerDocument } = scroller;
    const target: EventTarget = scroller === ownerDocument.scrollingElement ? ownerDocument : scroller;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => unknown,
    ): void => target.addEventListener(type, listener as EventListener, { passive: true, signal: this.#life.signal });

    this.end = new ScrollEnd('onscrollend' in scroller, requestFrame);
    on('scroll', (event) => this.#onScroll(event));
    if (this.end.isNative) on('scrollend', () => this.end.heard());
    on('touchstart', (event) => this.#isOurs(event) && this.followTouch(event));
    on('wheel', (event) => {
      // WebKitGTK also sends a finger's drag as wheel events, which would count each move twice.
      if (event.ctrlKey || this.isTouched || !this.#isOurs(event)) return;
      for (const listener of this.listeners) listener.onWheel?.(event);
      this.expectScroll('wheel');
    });
    on('keydown', ({ timeStamp }) => {
      this.#lastKeyAt = timeStamp;
      for (const listener of this.listeners) listener.onKey?.();
    });
  }

  /** Starts a gesture that gets its end even if nothing moves. */
  expectScroll(kind: Gesture['kind']): void {
    if (this.#current?.kind !== kind && !this.isTouched) this.#start(kind);
    this.end.mayMove();
  }

  /** Follows the finger that `start` put down until it lifts. If another is being followed, it waits its turn. */
  followTouch(start: TouchEvent): void {
    const touch = start.changedTouches[0];
    if (!touch) return;
    const target = start.composedPath()[0] as HTMLElement;
    if (this.isTouched) this.#laterFingers.set(touch.identifier, { touch, target });
    else this.#follow(touch, target, start.timeStamp);
  }

  /** A finger that is still down holds the scroller, so its gesture starts where the last one's finger has lifted. */
  #followNextFinger({ touches, timeStamp }: TouchEvent): void {
    for (const [identifier, { touch, target }] of this.#laterFingers) {
      // Identifiers are used again, also for fingers that came down elsewhere.
      const now = [...touches].find((each) => each.identifier === identifier && each.target === touch.target);
      this.#laterFingers.delete(identifier);
      if (!now) continue;
      this.#follow(now, target, timeStamp);
      return;
    }
  }

  #follow(first: Touch, target: HTMLElement, startTime: number): void {
    const lifted = new AbortController();
    const tell = (phase: PointerPhase, { clientX: x, clientY: y }: Touch, time: number): void => {
      for (const listener of this.listeners) listener.onTouch?.(phase, { x, y, time });
    };
    const forward = (phase: PointerPhase, event: TouchEvent): void => {
      const touch = [...event.changedTouches].find((each) => each.identifier === first.identifier);
      if (!touch) return;
      tell(phase, touch, event.timeStamp);
      if (phase === 'move') return;
      lifted.abort();
      this.isTouched = false;
      this.end.mayMove();
      const travel = { x: touch.clientX - first.clientX, y: touch.clientY - first.clientY };
      this.#tell('lift', phase === 'up' ? { travel } : {});
      this.#followNextFinger(event);
    };
    tell('down', first, startTime);
    this.isTouched = true;
    this.#start('touch');

    // On the target itself, because a virtual list removes it mid-gesture and its events then bubble nowhere.
    const options = { passive: true, signal: lifted.signal };
    this.#life.signal.addEventListener('abort', () => lifted.abort(), options);
    target.addEventListener('touchmove', (event) => forward('move', event), options);
    target.addEventListener('touchend', (event) => forward('up', event), options);
    target.addEventListener('touchcancel', (event) => forward('cancel', event), options);
  }

  /** Once a frame, after the position was read. */
  findEnd(): void {
    const ending = this.end.take(this.isTouched);
    if (!ending) return;
    this.#tell('end', { confirmed: ending === 'confirmed' });
    this.#current = undefined;
  }

  stop(): void {
    this.#life.abort();
    this.end.stop();
  }

  #onScroll({ timeStamp }: Event): void {
    // Under a finger, it is the lift that starts the wait for the end.
    if (!this.isTouched) this.end.moved();
    if (this.#current) this.#current.scrolled = true;
    else this.#start(timeStamp - this.#lastKeyAt < AFTER_KEY ? 'key' : 'script', true);
    for (const listener of this.listeners) listener.onScroll?.();
  }

  #start(kind: Gesture['kind'], scrolled = false): void {
    this.#current = { kind, scrolled };
    this.#tell('start');
  }

  #tell(phase: Gesture['phase'], more: Partial<Gesture> = {}): void {
    const gesture: Gesture = { kind: 'script', scrolled: false, confirmed: false, ...this.#current, phase, ...more };
    for (const listener of this.listeners) listener.onGesture?.(gesture);
  }

  /** Not if it began in a float that scrolls by itself. */
  #isOurs(event: Event): boolean {
    const path = pathWithin(event, this.scroller);
    return !path.some(({ dataset }) => dataset.scrollworkScrolls && dataset.scrollworkRole === 'float');
  }
}

/** A coordinator's trackers: one for each scroller that someone listens to, so that all of them hear the same. */
export class Gestures {
  readonly #trackers = new Map<HTMLElement, GestureTracker>();

  constructor(private readonly requestFrame: () => void) {}

  /** Until `signal` aborts. */
  listen(scroller: HTMLElement, listener: GestureListener, signal: AbortSignal): GestureTracker {
    const tracker = this.#trackers.get(scroller) ?? new GestureTracker(scroller, this.requestFrame);
    this.#trackers.set(scroller, tracker);
    tracker.listeners.add(listener);
    const leave = (): void => {
      tracker.listeners.delete(listener);
      if (tracker.listeners.size > 0) return;
      tracker.stop();
      this.#trackers.delete(scroller);
    };
    if (signal.aborted) leave();
    else signal.addEventListener('abort', leave);
    return tracker;
  }

  /** Once a frame, after the positions were read. */
  findEnds(): void {
    for (const tracker of this.#trackers.values()) tracker.findEnd();
  }
}
