import { dispatchError } from '../../helpers/dispatch.js';
import { labelOf } from '../../helpers/label.js';
import { ownAttribute, PatchSet, type Values } from '../../helpers/ledger.js';
import { onOwn, onPrivate } from '../../helpers/own-events.js';
import type { Gesture, Gestures } from '../input/gestures.js';
import type { TopCovers } from './top-covers.js';
import type { AnyPageSide, CoordinatorContext, PageContext, Patcher } from './types.js';

/** What page sides need of the kernel, beyond what commands get. */
export interface AttachmentHost {
  readonly gestures: Gestures;
  readonly covers: TopCovers;
  /** Whether the last measurement had this element as a node. */
  isMeasured(element: HTMLElement): boolean;
  /** Has these nodes measured in the next frame. Without any, everything is. */
  measure(nodes: readonly HTMLElement[]): void;
  /** Sends a message ahead of the frame's other input. */
  introduce(element: HTMLElement, message: unknown): void;
  /** Keeps a value by history entry, until `signal` aborts. Returns the function that takes it. */
  keep(element: HTMLElement, restore: (value: unknown) => void, signal: AbortSignal): (value: unknown) => void;
  requestFrame(): void;
}

/** Returns the function that runs `draw`, and makes the page's elements show just what that set. */
function createRenderer(draw: (patches: Patcher) => void, signal: AbortSignal): () => void {
  const patches = new PatchSet();
  signal.addEventListener('abort', () => patches.release());
  return () => {
    if (signal.aborted) return;
    // Gathered first, so that what stays the same is not written again.
    const wanted = new Map<HTMLElement, { attributes: Values; style: Values }>();
    draw({
      set(element, attributes, style) {
        const earlier = wanted.get(element);
        wanted.set(element, {
          attributes: { ...earlier?.attributes, ...attributes },
          style: { ...earlier?.style, ...style },
        });
      },
      original: ownAttribute,
    });
    patches.keepOnly(wanted.keys());
    for (const [element, { attributes, style }] of wanted) patches.of(element).replace(attributes, style);
  };
}

/** The page sides that run on one element. If one fails, all of them are switched off, and no other element's are. */
export class Attachment {
  readonly #life = new AbortController();
  readonly #started = new Set<AnyPageSide>();
  readonly #renderers = new Set<() => void>();
  /** Each page side's standing message, and whether the engine's present node has had it. */
  readonly #introductions = new Map<AnyPageSide, { message: unknown; isSent: boolean }>();
  readonly #returnListeners: ((element: HTMLElement) => void)[] = [];
  #options: Readonly<Record<string, unknown>> | undefined;

  constructor(
    private readonly element: HTMLElement,
    readonly behavior: string,
    private readonly coordinator: CoordinatorContext,
    private readonly host: AttachmentHost,
  ) {}

  /** Each page side is started once. */
  start(side: AnyPageSide): void {
    if (this.#started.has(side)) return;
    this.#started.add(side);
    this.#guard(() => side(this.element, this.#createContext(side)));
  }

  render(): void {
    for (const render of this.#renderers) this.#guard(render);
  }

  tellOfReturn(element: HTMLElement): void {
    for (const listener of this.#returnListeners) this.#guard(() => listener(element));
  }

  setOptions(options: Readonly<Record<string, unknown>>): void {
    this.#options = options;
    this.render();
  }

  sendIntroductions(): void {
    for (const introduction of this.#introductions.values()) {
      const isMeasured = this.host.isMeasured(this.element);
      if (isMeasured && !introduction.isSent) this.host.introduce(this.element, introduction.message);
      introduction.isSent = isMeasured;
    }
  }

  introduceAgain(): void {
    for (const introduction of this.#introductions.values()) introduction.isSent = false;
  }

  end(): void {
    this.#life.abort();
    this.#introductions.clear();
  }

  #createContext(side: AnyPageSide): PageContext {
    const { element, coordinator, host } = this;
    const { signal } = this.#life;
    const options = (): PageContext['options'] => this.#options;
    return {
      ...coordinator,
      get scroller() {
        return coordinator.scroller;
      },
      get options() {
        return options();
      },
      signal,
      on: (type: string, listener: (detail: never) => void, how?: { private?: boolean }) =>
        (how?.private ? onPrivate : onOwn)(element, type, signal, listener),
      introduce: (message) => {
        if (signal.aborted) return;
        this.#introductions.set(side, { message, isSent: false });
        host.requestFrame();
      },
      render: (draw, how) => this.#addRenderer(draw, this.#until(how?.signal)),
      keep: <Value>(restore: (value: Value) => void) =>
        host.keep(element, (value) => this.#guard(() => restore(value as Value)), signal),
      onReturn: (listener) => void this.#returnListeners.push(listener),
      measure: () => host.measure([element]),
      onGesture: (scroller, listener, how) => this.#followGestures(scroller, listener, this.#until(how?.signal)),
      coverTop: (cover) => host.covers.add((target) => this.#guard(() => cover(target)) ?? 0, signal),
      coveredAbove: (target) => host.covers.above(target),
      // Not in the middle of a measurement, where a listener could pull the page from under it.
      report: (message) =>
        queueMicrotask(() => coordinator.root.contains(element) && dispatchError(element, new Error(message))),
    };
  }

  /** Aborts with `other`, or at the end. `AbortSignal.any` is newer than the oldest browsers that we support. */
  #until(other: AbortSignal | undefined): AbortSignal {
    if (!other) return this.#life.signal;
    const either = new AbortController();
    for (const signal of [other, this.#life.signal]) {
      if (signal.aborted) either.abort();
      signal.addEventListener('abort', () => either.abort(), { signal: either.signal });
    }
    return either.signal;
  }

  #addRenderer(draw: (patches: Patcher) => void, signal: AbortSignal): () => void {
    const render = createRenderer(draw, signal);
    this.#renderers.add(render);
    signal.addEventListener('abort', () => this.#renderers.delete(render));
    return render;
  }

  #followGestures(
    scroller: HTMLElement,
    listener: (gesture: Gesture) => void,
    signal: AbortSignal,
  ): ReturnType<PageContext['onGesture']> {
    const tell = (gesture: Gesture): void => void this.#guard(() => signal.aborted || listener(gesture));
    // An end is found while the frame reads, and the listener may write.
    const onGesture = (gesture: Gesture): void =>
      gesture.phase === 'end' ? queueMicrotask(() => tell(gesture)) : tell(gesture);
    const tracker = this.host.gestures.listen(scroller, { onGesture }, signal);
    return (cause = 'script') => {
      if (signal.aborted) return;
      if (typeof cause === 'string') tracker.expectScroll(cause);
      else tracker.followTouch(cause);
    };
  }

  #guard<Result>(run: () => Result): Result | undefined {
    const { element, behavior } = this;
    try {
      return this.#life.signal.aborted ? undefined : run();
    } catch (cause) {
      this.end();
      const message = `The page side of "${behavior}" on ${labelOf(element)} failed: ${cause}. It is switched off until you fix it.`;
      queueMicrotask(() => dispatchError(element, new Error(message, { cause })));
      return undefined;
    }
  }
}
