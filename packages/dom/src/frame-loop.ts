import type { Input } from '@scrollwork/core/shared';
import { Painter } from './apply/painter.js';
import { ScrollDriver } from './apply/scroll-driver.js';
import { Clock } from './clock.js';
import { dispatch, reportMistake } from './events.js';
import { PointerInput } from './input/pointer-input.js';
import { ScrollInput } from './input/scroll-input.js';
import { labelOf } from './label.js';
import { type Answer, Conversation } from './link/conversation.js';
import type { LinkOptions } from './link/link.js';
import { Measurer } from './measure/measurer.js';
import { viewportOrigin } from './measure/read-viewport.js';
import { type Staleness, Watcher } from './measure/watcher.js';
import { Targets } from './targets.js';

/** Observers and scroll events report a frame late, so one quiet frame proves nothing. */
const CALM_FRAMES = 2;

/** One coordinator on the page. Each frame it reads, reports to the engine, and then writes what has come back. */
export class FrameLoop {
  readonly ready: Promise<void>;
  readonly #targets = new Targets();
  readonly #painter = new Painter(this.#targets);
  readonly #clock = new Clock(() => this.requestFrame());
  readonly #measurer: Measurer;
  readonly #watcher: Watcher;
  readonly #scroll: ScrollInput;
  readonly #pointers: PointerInput;
  readonly #driver: ScrollDriver;
  readonly #conversation: Conversation;
  readonly #window: Window;

  #stale: Staleness | undefined = 'surely';
  #lastMeasurement = '';
  #frame: number | undefined;
  #inFrame = false;
  #calmFrames = 0;
  #waiting: (() => void)[] = [];
  #onReady: (() => void) | undefined;
  readonly #life = new AbortController();

  constructor(
    readonly root: HTMLElement,
    options: LinkOptions,
  ) {
    let fail!: (error: unknown) => void;
    this.ready = new Promise((resolve, reject) => {
      this.#onReady = resolve;
      fail = reject;
    });
    this.#window = root.ownerDocument.defaultView as Window;
    this.#conversation = new Conversation(options, () => this.requestFrame(), fail);
    this.#measurer = new Measurer(root, this.#targets, (view, name) => this.#painter.ownsAttribute(view, name));
    this.#watcher = new Watcher(root, this.#measurer, this.#targets, (staleness) => this.#invalidate(staleness));
    this.#scroll = new ScrollInput(root, this);
    this.#pointers = new PointerInput(root, this.#targets, () => viewportOrigin(root, this.#measurer.scroller), this);
    this.#driver = new ScrollDriver(this.#scroll);
  }

  get thread(): 'worker' | 'main' {
    return this.#conversation.thread;
  }

  /** Aborts when the coordinator is destroyed. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  push(input: Input): void {
    this.#conversation.push(input);
    if (!this.#inFrame) this.requestFrame();
  }

  send(element: HTMLElement, message: unknown, behavior?: string): void {
    this.push({ type: 'message', view: this.#targets.idOf(element), label: labelOf(element), behavior, message });
  }

  requestFrame(): void {
    if (!this.signal.aborted) this.#frame ??= this.#window.requestAnimationFrame((time) => this.#run(time));
  }

  settled(): Promise<void> {
    if (this.signal.aborted) return Promise.resolve();
    this.#calmFrames = 0;
    this.requestFrame();
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  stop(): void {
    this.#life.abort();
    if (this.#frame !== undefined) this.#window.cancelAnimationFrame(this.#frame);
    for (const part of [this.#watcher, this.#scroll, this.#pointers, this.#clock]) part.stop();
    this.#conversation.close();
    this.#painter.clear();
    this.#measurer.release();
    for (const resolve of [this.#onReady, ...this.#waiting]) resolve?.();
  }

  #invalidate(staleness: Staleness): void {
    if (this.#stale !== 'surely') this.#stale = staleness;
    this.requestFrame();
  }

  #run(time: number): void {
    const conversation = this.#conversation;
    this.#frame = undefined;

    this.#inFrame = true;
    this.#watcher.ignoring(() => this.#measure());
    const reading = this.#scroll.poll();
    this.#inFrame = false;
    conversation.flush(time - this.#clock.skew, this.#scroll.interactions, this.#clock.takeAlarm(time));

    const answers = conversation.takeAnswers();
    this.#watcher.ignoring(() => {
      for (const answer of answers) this.#apply(answer, time);
    });
    const driven = this.#driver.running || answers.some(({ update }) => update.scroll);
    this.#driver.step(time);
    const position = driven ? this.#measurer.scroller.read(this.#measurer.viewport?.rtl ?? false) : reading;
    if (position) this.#painter.follow(position);
    if (driven) this.requestFrame();

    for (const answer of answers) this.#announce(answer);
    this.#resolveWaiting();
  }

  #measure(): void {
    const conversation = this.#conversation;
    const measurer = this.#measurer;
    const { manifest, blank } = conversation;
    if (!manifest || !conversation.connected) return;
    // Nothing announces the end of a page transition, so a transform is looked at again in every frame that we run.
    if (measurer.scroller.transformed) this.#stale ??= 'maybe';
    const stale = blank || this.#stale === 'surely' || (this.#stale === 'maybe' && measurer.isStale());
    this.#stale = undefined;
    if (!stale) return;

    this.#painter.reassert();
    const measurement = measurer.measure(manifest);
    this.#watcher.follow();
    if (!measurement) return;
    const { rtl } = measurement.viewport;
    this.#painter.useScroller(measurer.scroller);
    this.#scroll.listenTo(measurer.scroller, rtl);
    const text = JSON.stringify(measurement);
    if (blank || text !== this.#lastMeasurement)
      this.push({ type: 'measure', ...measurement, scroll: measurer.scroller.read(rtl) });
    this.#lastMeasurement = text;
  }

  #apply({ update, inputs, first, since, interactions }: Answer, time: number): void {
    if (first) this.#painter.clearViews();
    this.#clock.follow(update, time);
    this.#painter.apply(update, this.#clock.skew, since);
    this.#pointers.wanted = update.wantsPointer;
    this.#pointers.capture(update.capture);
    const { element: scroller, scale } = this.#measurer.scroller;
    const scroll = update.scroll && {
      ...update.scroll,
      from: update.scroll.from * scale,
      to: update.scroll.to * scale,
    };
    if (scroll && scroller) this.#driver.start(scroller, scroll, interactions, time);
    // Layout's answer can change what there is to measure, such as a title's size. It stops once nothing differs.
    const restyled = update.scroller || update.views.some((view) => view.placement || view.style || view.attributes);
    if (restyled && inputs[0]?.type === 'measure') this.#invalidate('surely');
  }

  /** Last, because listeners can do anything, even destroy the coordinator. */
  #announce({ update }: Answer): void {
    for (const { view, message } of update.errors) {
      const element = this.#targets.get(view)?.element;
      if (!this.signal.aborted) reportMistake(element?.isConnected ? element : this.root, new Error(message));
    }
    for (const { view, type, detail } of update.events) {
      const target = this.#targets.get(view);
      if (target && !this.signal.aborted) dispatch(target.element, type, detail);
    }
  }

  #resolveWaiting(): void {
    const conversation = this.#conversation;
    const laidOut = conversation.connected && this.#stale !== 'surely';
    if (laidOut && !conversation.measuring) this.#onReady?.();

    const moving = this.#clock.animating || this.#driver.running || (this.#scroll.scrolling && !this.#scroll.touching);
    const calm = laidOut && !conversation.pending && !moving;
    this.#calmFrames = calm ? this.#calmFrames + 1 : 0;
    if (!calm || this.#waiting.length === 0) return;
    if (this.#calmFrames < CALM_FRAMES) this.requestFrame();
    else for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
