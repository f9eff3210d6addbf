import type { ViewId, ViewUpdate } from '@scrollwork/core/shared';
import type { FoundNode } from '../measure/find-nodes.js';
import type { ViewIds } from '../measure/view-ids.js';
import { NativeScroller } from './native-scroller.js';
import type { ScrollInput } from './scroll-input.js';

interface Own {
  readonly scroller: NativeScroller;
  readonly input: ScrollInput;
  readonly horizontal: boolean;
}

/** The children that scroll by themselves. */
export class OwnScrollers {
  #all = new Map<ViewId, Own>();

  constructor(
    private readonly viewIds: ViewIds,
    private readonly inputFor: (view: ViewId) => ScrollInput,
  ) {}

  get inputs(): ScrollInput[] {
    return [...this.#all.values()].map(({ input }) => input);
  }

  scrollerOf(view: ViewId): NativeScroller | undefined {
    return this.#all.get(view)?.scroller;
  }

  listenTo(nodes: readonly FoundNode[]): void {
    const before = this.#all;
    this.#all = new Map();
    for (const { element, reading } of nodes) {
      const view = this.viewIds.idOf(element);
      if (!reading?.scrolls || !this.viewIds.get(view)) continue;
      const own = before.get(view) ?? this.#adopt(element, view, reading.scrolls === 'x');
      before.delete(view);
      this.#all.set(view, own);
      own.scroller.findDirection();
    }
    for (const { input } of before.values()) input.stop();
  }

  /** Returns whether the update has scrolled one of them. */
  drive({ id, scrollTo }: ViewUpdate): boolean {
    const own = this.#all.get(id);
    if (!own || !scrollTo) return false;
    const { scroller, input, horizontal } = own;
    const { position, smooth } = scrollTo;
    scroller.findDirection();
    const to = horizontal ? { left: scroller.reversed ? -position : position } : { top: position };
    scroller.element?.scrollTo({ ...to, behavior: smooth ? 'smooth' : 'instant' });
    input.reportAgain();
    if (smooth) input.end.moved();
    return true;
  }

  read(): void {
    for (const { scroller } of this.#all.values()) scroller.read();
  }

  #adopt(element: HTMLElement, view: ViewId, horizontal: boolean): Own {
    const scroller = new NativeScroller(element);
    const input = this.inputFor(view);
    input.listenTo(scroller);
    input.reportAgain();
    return { scroller, input, horizontal };
  }
}
