import type { QuietRange, ScrollCommand, ScrollerInput, ViewId, ViewUpdate } from '@scrollwork/core/shared';
import type { FoundNode } from '../measure/find-nodes.js';
import type { ViewIds } from '../measure/view-ids.js';
import { HeaderFocus } from './header-focus.js';
import { NativeScroller } from './native-scroller.js';
import type { ScrollDriver } from './scroll-driver.js';
import { type InputSink, ScrollInput } from './scroll-input.js';

interface Own {
  readonly scroller: NativeScroller;
  readonly input: ScrollInput;
  readonly horizontal: boolean;
}

/** The coordinator's scroller, and the children that scroll by themselves: what they report and what they are told. */
export class Scrollers {
  readonly input: ScrollInput;
  /** It comes with the extras. */
  driver: ScrollDriver | undefined;
  readonly #header: HeaderFocus;
  readonly #life = new AbortController();
  main = new NativeScroller();
  #own = new Map<ViewId, Own>();
  /** We have scrolled something in this frame. */
  #driven = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly viewIds: ViewIds,
    private readonly sink: InputSink,
  ) {
    this.input = new ScrollInput(root, sink);
    this.#header = new HeaderFocus(root, () => this.main, this.input.end, this.#life.signal);
  }

  get interactions(): number {
    return this.input.interactions;
  }

  /** Something scrolls on without a finger on it. */
  get moving(): boolean {
    return this.driver?.running || this.#inputs.some(({ end, touching }) => end.scrolling && !touching);
  }

  get #inputs(): ScrollInput[] {
    return [this.input, ...[...this.#own.values()].map(({ input }) => input)];
  }

  /** The scroller of the child `view`, or without one the coordinator's. */
  scrollerOf(view?: ViewId): NativeScroller | undefined {
    return view === undefined ? this.main : this.#own.get(view)?.scroller;
  }

  listenTo(main: NativeScroller, nodes: readonly FoundNode[]): void {
    this.main = main;
    this.input.listenTo(main);
    const before = this.#own;
    this.#own = new Map();
    for (const { element, reading } of nodes) {
      const view = this.viewIds.idOf(element);
      if (!reading?.scrolls || !this.viewIds.get(view)) continue;
      const own = before.get(view) ?? this.#adopt(element, view, reading.scrolls === 'x');
      before.delete(view);
      this.#own.set(view, own);
      own.scroller.findDirection();
    }
    for (const { input } of before.values()) input.stop();
  }

  /** To read a position has the browser lay out whatever the page has changed, so one at rest is left alone. */
  poll(quiet: QuietRange | undefined, evenAtRest: boolean): void {
    this.#header.poll();
    if (evenAtRest || this.input.active) this.input.poll(quiet);
    for (const { input } of this.#own.values()) if (evenAtRest || input.active) input.poll();
  }

  catchUp(): void {
    this.input.catchUp();
  }

  /** `interactions` is their count when the engine last heard from the page. */
  drive({ from, to, duration }: ScrollCommand, interactions: number, time: number): void {
    const main = this.main;
    const command = { from: main.topAt(from), to: main.topAt(to), duration };
    if (main.element) this.driver?.start(main.element, command, interactions, time);
    this.#driven = true;
  }

  driveOwn({ id, scrollTo }: ViewUpdate): void {
    const own = this.#own.get(id);
    if (!own || !scrollTo) return;
    const { scroller, input, horizontal } = own;
    const { position, smooth } = scrollTo;
    scroller.findDirection();
    const to = horizontal ? { left: scroller.reversed ? -position : position } : { top: position };
    scroller.element?.scrollTo({ ...to, behavior: smooth ? 'smooth' : 'instant' });
    input.reportAgain();
    if (smooth) input.end.moved();
    this.#driven = true;
  }

  /** Ends a frame's writes. What we scrolled is read again, so that sampled tracks show it in this very frame. */
  finishFrame(time: number): void {
    const driven = this.#driven || this.driver?.running;
    this.driver?.step(time);
    this.#driven = false;
    if (!driven) return;
    for (const { scroller } of [{ scroller: this.main }, ...this.#own.values()]) scroller.read();
    this.sink.requestFrame();
  }

  stop(): void {
    this.#life.abort();
    for (const input of this.#inputs) input.stop();
  }

  #adopt(element: HTMLElement, view: ViewId, horizontal: boolean): Own {
    const { sink } = this;
    const scroller = new NativeScroller(element);
    const input = new ScrollInput(this.root, {
      push: (each) => sink.push({ ...(each as ScrollerInput), view }),
      requestFrame: () => sink.requestFrame(),
    });
    input.listenTo(scroller);
    input.reportAgain();
    return { scroller, input, horizontal };
  }
}
