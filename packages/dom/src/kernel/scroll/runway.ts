import { type ScrollerUpdate, WaitingLists } from '@scrollwork/core/shared';
import { px } from '../../helpers/geometry.js';
import { MarkSet } from '../../helpers/marks.js';
import { NativeScroller } from './native-scroller.js';
import { SidewaysRunway } from './sideways-runway.js';
import { splitShift } from './split-shift.js';

/** Gives the scroller its runway, and the same to the lists that wait their turn. */
export class Runway {
  readonly #marks = new MarkSet();
  #scroller = new NativeScroller();
  #sizes: Pick<ScrollerUpdate, 'runwayStart' | 'runwayEnd' | 'sideways'> = { runwayStart: 0, runwayEnd: 0 };
  readonly #sideways: SidewaysRunway;
  readonly #waiting = new WaitingLists<HTMLElement>({
    positionOf: (list) => list.scrollTop,
    scrollTo: (list, top) => list.scrollTo({ top, behavior: 'instant' }),
  });

  constructor(root: HTMLElement) {
    this.#sideways = new SidewaysRunway(root);
  }

  use(scroller: NativeScroller): void {
    const previous = this.#scroller.element;
    this.#scroller = scroller;
    this.#mark(false);
    this.#waiting.use(scroller.peers, previous);
  }

  /** `writeRest` makes the changes that go with the new sizes, so that one layout serves them all. */
  resize(sizes: ScrollerUpdate | undefined, writeRest: () => void): void {
    const grew = sizes !== undefined && sizes.runwayStart !== this.#sizes.runwayStart;
    if (grew && !this.#sizes.runwayStart && !this.#scroller.reading.y)
      splitShift(this.#scroller.element, sizes.runwayStart);
    this.#sizes = sizes ?? this.#sizes;
    if (sizes) this.#mark(grew, writeRest);
    else writeRest();
  }

  setConsumed(consumed: number): void {
    this.#waiting.setConsumed(consumed);
  }

  release(): void {
    this.#marks.keepOnly([]);
    this.#sideways.release();
  }

  #mark(resized: boolean, writeRest?: () => void): void {
    const { runwayStart, runwayEnd } = this.#sizes;
    const { element, peers, isDocument, upended, height, rowGap } = this.#scroller;
    const lists = element ? [element, ...peers] : [];
    const lengths = { 'runway-start': runwayStart, 'runway-end': runwayEnd, 'list-height': height, 'list-gap': rowGap };
    const growing = lists.filter(
      (list) => runwayStart > 0 && (resized || !list.hasAttribute('data-scrollwork-runway')),
    );
    const tops = growing.map(
      (list) => [list, list.scrollTop, getComputedStyle(list).scrollSnapType !== 'none'] as const,
    );
    this.#sideways.write(this.#scroller, this.#sizes.sideways);
    writeRest?.();
    this.#marks.keepOnly(lists);
    for (const list of lists) {
      const marks = this.#marks.of(list);
      marks.reassert();
      marks.setAttributes({ 'data-scrollwork-runway': runwayStart > 0 ? (runwayEnd > 0 ? 'both' : 'start') : null });
      marks.setAttributes({ 'data-scrollwork-upended': upended ? '' : null });
      const isOverHeader = runwayStart > 0 && list.closest('[data-scrollwork-overlaps]') !== null;
      marks.setAttributes({ 'data-scrollwork-see-through': isOverHeader ? '' : null });
      // Both ways, since only some browsers' CSS can read an attribute.
      for (const [name, length] of Object.entries(lengths)) {
        marks.setAttributes({ [`data-scrollwork-${name}`]: runwayStart > 0 ? String(length) : null });
        marks.setStyle({ [`--scrollwork-${name}`]: px(runwayStart > 0 ? length : null) });
      }
      // Without it Chromium takes the tracks of a see-through scroller off the compositor.
      marks.setStyle({ 'will-change': isDocument ? null : 'scroll-position' });
    }
    // Scroll anchoring and snapping would skip past the new runway, though the view has moved up by as much.
    for (const [list, top, snaps] of tops)
      if ((top > 0 || snaps) && list.scrollTop !== top) list.scrollTo({ top, behavior: 'instant' });
    // A see-through runway is clipped by the position, which may date from before anything listened.
    for (const [list, top] of tops)
      if (top > 0 && list.hasAttribute('data-scrollwork-see-through')) list.dispatchEvent(new Event('scroll'));
  }
}
