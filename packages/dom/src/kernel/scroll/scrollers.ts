import type { QuietRange, ScrollCommand, ScrollerInput, ViewId, ViewUpdate } from '@scrollwork/core/shared';
import type { FoundNode } from '../measure/find-nodes.js';
import { HeaderFocus } from './header-focus.js';
import { NativeScroller } from './native-scroller.js';
import type { OwnScrollers } from './own-scrollers.js';
import type { ScrollDriver } from './scroll-driver.js';
import { type InputSink, ScrollInput } from './scroll-input.js';

/** The coordinator's scroller, and the children that scroll by themselves: what they report and what they are told. */
export class Scrollers {
  readonly input: ScrollInput;
  /** These two are fetched on demand. */
  driver: ScrollDriver | undefined;
  own: OwnScrollers | undefined;
  readonly #header: HeaderFocus;
  readonly #life = new AbortController();
  main = new NativeScroller();
  /** We have scrolled something in this frame. */
  #driven = false;

  constructor(
    private readonly root: HTMLElement,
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
    return [this.input, ...(this.own?.inputs ?? [])];
  }

  /** The scroller of the child `view`, or without one the coordinator's. */
  scrollerOf(view?: ViewId): NativeScroller | undefined {
    return view === undefined ? this.main : this.own?.scrollerOf(view);
  }

  listenTo(main: NativeScroller, nodes: readonly FoundNode[]): void {
    this.main = main;
    this.input.listenTo(main);
    this.own?.listenTo(nodes);
  }

  /** An input whose reports are about the child `view`. */
  inputFor(view: ViewId): ScrollInput {
    const { root, sink } = this;
    return new ScrollInput(root, {
      push: (each) => sink.push({ ...(each as ScrollerInput), view }),
      requestFrame: () => sink.requestFrame(),
    });
  }

  /** To read a position has the browser lay out whatever the page has changed, so one at rest is left alone. */
  poll(quiet: QuietRange | undefined, evenAtRest: boolean): void {
    this.#header.poll();
    for (const input of this.#inputs)
      if (evenAtRest || input.active) input.poll(input === this.input ? quiet : undefined);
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

  driveOwn(view: ViewUpdate): void {
    if (this.own?.drive(view)) this.#driven = true;
  }

  /** Ends a frame's writes. What we scrolled is read again, so that sampled tracks show it in this very frame. */
  finishFrame(time: number): void {
    const driven = this.#driven || this.driver?.running;
    this.driver?.step(time);
    this.#driven = false;
    if (!driven) return;
    this.main.read();
    this.own?.read();
    this.sink.requestFrame();
  }

  stop(): void {
    this.#life.abort();
    for (const input of this.#inputs) input.stop();
  }
}
