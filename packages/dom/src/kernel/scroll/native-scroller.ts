import type { Axis, ScrollerKind, ScrollReading } from '@scrollwork/core/shared';
import { createScrollTimeline } from '../../helpers/scroll-timeline.js';

/** The document and scrolling elements behind one interface. Without an element, nothing scrolls. */
export class NativeScroller {
  kind: ScrollerKind = 'inner';
  /** Whether `position: sticky` on a child of the root sticks to this scroller. */
  sticky = false;
  /** Whether a transform scales the root, or shifts it vertically within the scroller. */
  transformed = false;
  /** Its own pixels for each of the root's, vertically. Readings are in the root's. */
  scale = 1;
  /** As last measured. */
  height = 0;
  rowGap = 0;
  /** Lists that wait their turn as the scroller. */
  peers: readonly HTMLElement[] = [];
  /** It starts at the right, and `scrollLeft` is negative. */
  reversed = false;
  reading: ScrollReading = { x: 0, y: 0, maxX: 0, maxY: 0 };
  #timelines: Partial<Record<Axis, AnimationTimeline>> = {};

  constructor(
    readonly element?: HTMLElement,
    /** It was a peer of the scroller before it. */
    readonly waited = false,
  ) {}

  get isDocument(): boolean {
    return this.element !== undefined && this.element === this.element.ownerDocument.scrollingElement;
  }

  /** Where its scroll events are dispatched. */
  get eventTarget(): EventTarget | undefined {
    return this.isDocument ? this.element?.ownerDocument : this.element;
  }

  findDirection(): void {
    if (!this.element) return;
    this.reversed =
      getComputedStyle(this.isDocument ? this.element.ownerDocument.body : this.element).direction === 'rtl';
  }

  read(): ScrollReading {
    if (!this.element) return this.reading;
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = this.element;
    this.reading = {
      reversed: this.reversed,
      x: this.reversed ? -scrollLeft : scrollLeft,
      y: scrollTop / this.scale,
      maxX: scrollWidth - clientWidth,
      maxY: (scrollHeight - clientHeight) / this.scale,
    };
    return this.reading;
  }

  timeline(axis: Axis): AnimationTimeline | undefined {
    if (this.element) this.#timelines[axis] ??= createScrollTimeline(this.element, axis);
    return this.#timelines[axis];
  }
}
