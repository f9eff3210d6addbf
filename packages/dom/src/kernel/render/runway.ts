import { type ScrollerUpdate, WaitingLists } from '@scrollwork/core/shared';
import { px } from '../../helpers/geometry.js';
import { PatchSet } from '../../helpers/ledger.js';
import type { Gestures } from '../input/gestures.js';
import { NativeScroller } from '../scroll/native-scroller.js';
import { SeeThroughLists } from './see-through.js';
import { SidewaysRunway } from './sideways-runway.js';
import { splitShift } from './split-shift.js';

/** Gives the scroller its runway, and the same to the lists that wait their turn. */
export class Runway {
  readonly #patches = new PatchSet();
  #scroller = new NativeScroller();
  #sizes: Pick<ScrollerUpdate, 'runwayStart' | 'runwayEnd' | 'sideways'> = { runwayStart: 0, runwayEnd: 0 };
  readonly #sideways: SidewaysRunway;
  readonly #seeThrough: SeeThroughLists;
  readonly #waiting = new WaitingLists<HTMLElement>({
    positionOf: (list) => list.scrollTop,
    scrollTo: (list, top) => list.scrollTo({ top, behavior: 'instant' }),
  });

  constructor(root: HTMLElement, gestures: Gestures) {
    this.#seeThrough = new SeeThroughLists(gestures);
    this.#sideways = new SidewaysRunway(root);
  }

  use(scroller: NativeScroller): void {
    const previous = this.#scroller.element;
    this.#scroller = scroller;
    this.#write(false);
    this.#waiting.use(scroller.peers, previous);
  }

  /** `writeRest` makes the changes that go with the new sizes, so that one layout serves them all. */
  resize(sizes: ScrollerUpdate | undefined, writeRest: () => void): void {
    const grew = sizes !== undefined && sizes.runwayStart !== this.#sizes.runwayStart;
    if (grew && !this.#sizes.runwayStart && !this.#scroller.reading.y)
      splitShift(this.#scroller.element, sizes.runwayStart);
    this.#sizes = sizes ?? this.#sizes;
    if (sizes) this.#write(grew, writeRest);
    else writeRest();
  }

  setConsumed(consumed: number, isByUser: boolean): void {
    this.#waiting.setConsumed(consumed, isByUser);
  }

  release(): void {
    this.#patches.release();
    this.#sideways.release();
    this.#seeThrough.follow([]);
  }

  #write(resized: boolean, writeRest?: () => void): void {
    const { runwayStart, runwayEnd } = this.#sizes;
    const { element, peers, isDocument, isBottomUp, height, rowGap } = this.#scroller;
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
    this.#patches.keepOnly(lists);
    for (const list of lists) {
      const patch = this.#patches.of(list);
      patch.setAttributes({ 'data-scrollwork-runway': runwayStart > 0 ? (runwayEnd > 0 ? 'both' : 'start') : null });
      patch.setAttributes({ 'data-scrollwork-bottom-up': isBottomUp ? '' : null });
      const isOverHeader = runwayStart > 0 && list.closest('[data-scrollwork-overlaps]') !== null;
      patch.setAttributes({ 'data-scrollwork-see-through': isOverHeader ? '' : null });
      // Both ways, since only some browsers' CSS can read an attribute.
      for (const [name, length] of Object.entries(lengths)) {
        patch.setAttributes({ [`data-scrollwork-${name}`]: runwayStart > 0 ? String(length) : null });
        patch.setStyle({ [`--scrollwork-${name}`]: px(runwayStart > 0 ? length : null) });
      }
      // Without it Chromium takes the tracks of a see-through scroller off the compositor.
      patch.setStyle({ 'will-change': isDocument ? null : 'scroll-position' });
    }
    // Scroll anchoring and snapping would skip past the new runway, though the view has moved up by as much.
    for (const [list, top, snaps] of tops)
      if ((top > 0 || snaps) && list.scrollTop !== top) list.scrollTo({ top, behavior: 'instant' });
    this.#seeThrough.follow(lists.filter((list) => list.hasAttribute('data-scrollwork-see-through')));
  }
}
