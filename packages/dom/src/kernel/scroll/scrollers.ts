import type { QuietRange, ScrollCommand, ViewId, ViewUpdate } from '@scrollwork/core/shared';
import type { FoundNode } from '../coordinator/find-nodes.js';
import type { ViewIds } from '../coordinator/view-ids.js';
import { BarFocus } from '../input/bar-focus.js';
import type { Gestures } from '../input/gestures.js';
import { relayWheel } from '../input/relay-wheel.js';
import { type InputSink, ScrollInput } from '../input/scroll-input.js';
import { NativeScroller } from './native-scroller.js';
import { ScrollDriver } from './scroll-driver.js';

/** The coordinator's scroller, and the children that scroll by themselves: what they report and what they are told. */
export class Scrollers {
  main: ScrollInput;
  #own = new Map<ViewId, ScrollInput>();
  readonly #driver = new ScrollDriver();
  readonly #barFocus: BarFocus;
  /** We have scrolled something in this frame. */
  #hasDriven = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly viewIds: ViewIds,
    private readonly gestures: Gestures,
    private readonly sink: InputSink,
    signal: AbortSignal,
  ) {
    this.main = new ScrollInput(new NativeScroller(), root, gestures, sink);
    this.#barFocus = new BarFocus(root, () => this.main, signal);
    relayWheel(root, () => this.main, signal);
    signal.addEventListener('abort', () => {
      for (const input of this.#inputs) input.stop();
    });
  }

  /** Something scrolls on without a finger on it. */
  get isMoving(): boolean {
    return this.#driver.isRunning || this.#inputs.some(({ isCoasting }) => isCoasting);
  }

  get #inputs(): ScrollInput[] {
    return [this.main, ...this.#own.values()];
  }

  /** The scroller of the child `view`, or without one the coordinator's. */
  scrollerOf(view?: ViewId): NativeScroller | undefined {
    return (view === undefined ? this.main : this.#own.get(view))?.scroller;
  }

  /** After a measurement. */
  listenTo(main: NativeScroller, nodes: readonly FoundNode[]): void {
    if (main !== this.main.scroller) {
      this.main.stop();
      this.main = new ScrollInput(main, this.root, this.gestures, this.sink, this.main.interactions);
    }
    const before = this.#own;
    this.#own = new Map();
    for (const { element, reading } of nodes) {
      if (!reading?.scrolls || !this.viewIds.hasNode(element)) continue;
      const view = this.viewIds.idOf(element);
      const input = before.get(view) ?? this.#listenToChild(element, view);
      before.delete(view);
      this.#own.set(view, input);
      input.scroller.findDirection();
    }
    for (const input of before.values()) input.stop();
  }

  #listenToChild(element: HTMLElement, view: ViewId): ScrollInput {
    const input = new ScrollInput(new NativeScroller(element), this.root, this.gestures, {
      push: (each) => this.sink.push({ ...each, view }),
      requestFrame: () => this.sink.requestFrame(),
    });
    input.reportAgain();
    return input;
  }

  /** To read a position has the browser lay out whatever the page has changed, so one at rest is left alone. */
  poll(quiet: QuietRange | undefined, evenAtRest: boolean): void {
    this.#barFocus.poll();
    const quietInput = quiet?.view === undefined ? this.main : this.#own.get(quiet.view);
    for (const input of this.#inputs)
      if (evenAtRest || input.isActive) input.poll(input === quietInput ? quiet : undefined);
  }

  /** Reports the position that a quiet range has held back, if any. */
  catchUp(): void {
    for (const input of this.#inputs) input.catchUp();
  }

  /** Scrolls the coordinator's scroller. `interactions` is their count when the engine last heard from the page. */
  drive({ from, to, duration }: ScrollCommand, interactions: number, time: number): void {
    const { scroller } = this.main;
    this.#driver.start(this.main, { from: scroller.topAt(from), to: scroller.topAt(to), duration }, interactions, time);
    this.#hasDriven = true;
  }

  /** Scrolls a child, if its update says so. */
  driveChild({ id, scrollTo }: ViewUpdate): void {
    const own = this.#own.get(id);
    if (!own || !scrollTo) return;
    const { scroller, tracker } = own;
    const { axis, position, smooth } = scrollTo;
    scroller.findDirection();
    const to = axis === 'x' ? { left: scroller.reversed ? -position : position } : { top: position };
    scroller.element?.scrollTo({ ...to, behavior: smooth ? 'smooth' : 'instant' });
    own.reportAgain();
    if (smooth) tracker.end.moved();
    this.#hasDriven = true;
  }

  /** Ends a frame's writes. What we scrolled is read again, so that sampled tracks show it in this very frame. */
  finishFrame(time: number): void {
    const hasDriven = this.#hasDriven || this.#driver.isRunning;
    this.#driver.step(this.main, time);
    this.#hasDriven = false;
    if (!hasDriven) return;
    for (const { scroller } of this.#inputs) scroller.read();
    this.sink.requestFrame();
  }
}
