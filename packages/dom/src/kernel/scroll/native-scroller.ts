import { type Axis, type ScrollerKind, type ScrollReading, shiftBetween } from '@scrollwork/core/shared';
import { createScrollTimeline } from '../../helpers/scroll-timeline.js';
import { lockedPosition } from './locked-position.js';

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
  /** It starts at the bottom, and `scrollTop` is negative. Readings count from the top all the same. */
  isBottomUp = false;
  /** Someone's scroll lock has taken its range away. Readings stay as the page looks. */
  locked = false;
  /** A scroll is under way. */
  scrolling = false;
  reading: ScrollReading = { x: 0, y: 0, maxX: 0, maxY: 0 };
  #timelines: Partial<Record<Axis, AnimationTimeline>> = {};

  constructor(
    readonly element?: HTMLElement,
    /** It was a peer of the scroller before it. */
    readonly waited = false,
    /** The coordinator's, if it is that one's scroller. */
    private readonly root?: HTMLElement,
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
    const style = getComputedStyle(this.isDocument ? this.element.ownerDocument.body : this.element);
    this.reversed = style.direction === 'rtl';
    this.isBottomUp = !this.isDocument && style.display.includes('flex') && style.flexDirection === 'column-reverse';
  }

  read(): ScrollReading {
    const { element, root, scale, reading: last } = this;
    if (!element) return last;
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = element;
    // One that is hidden or gone has not scrolled to its top.
    if (clientHeight + clientWidth === 0) return last;
    const range = scrollHeight - clientHeight;
    const lockedAt = root && this.isDocument && range < 1 && last.maxY >= 1 ? lockedPosition(root) : 0;
    this.locked = lockedAt > 0;
    const now = {
      reversed: this.reversed,
      x: this.reversed ? -scrollLeft : scrollLeft,
      y: (scrollTop + lockedAt + (this.isBottomUp ? range : 0)) / scale,
      maxX: scrollWidth - clientWidth,
      maxY: this.locked ? last.maxY : range / scale,
    };
    this.reading = { ...now, shifted: (last.shifted ?? 0) + shiftBetween(last, now, this.scrolling) };
    return this.reading;
  }

  /** The position alone, which is cheaper than a reading. */
  peek(axis: Axis): number {
    const { element, reversed, scale } = this;
    return axis === 'y' ? (element?.scrollTop ?? 0) / scale : (element?.scrollLeft ?? 0) * (reversed ? -1 : 1);
  }

  /** The `scrollTop` for a reading's position. */
  topAt(y: number): number {
    return (y - (this.isBottomUp ? this.reading.maxY : 0)) * this.scale;
  }

  /** Undefined where the browser's would not run as readings do. */
  timeline(axis: Axis): AnimationTimeline | undefined {
    if (!this.element || this.locked || this.isBottomUp) return undefined;
    this.#timelines[axis] ??= createScrollTimeline(this.element, axis);
    return this.#timelines[axis];
  }
}
