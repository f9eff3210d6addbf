import type { ScrollerUpdate } from '@scrollwork/core/shared';
import { NativeScroller } from '../native-scroller.js';
import { MarkSet } from './marks.js';
import { px } from './place.js';

interface Waiting {
  /** Its own scroll, without what behaviors have consumed. */
  own: number;
  /** Where we last left it. */
  top: number;
}

/** Gives the scroller its runway, and the same to the lists that wait their turn, such as a pager's other pages. */
export class Runway {
  readonly #marks = new MarkSet();
  #scroller = new NativeScroller();
  #sizes: ScrollerUpdate = { runwayStart: 0, runwayEnd: 0, scrollPadding: 0 };
  #waiting = new Map<HTMLElement, Waiting>();
  #consumed = 0;

  use(scroller: NativeScroller): void {
    const before = this.#waiting;
    const previous = this.#scroller.element;
    this.#scroller = scroller;
    this.#mark(false);
    this.#waiting = new Map(
      scroller.peers.map((peer) => {
        const top = peer.scrollTop;
        return [peer, before.get(peer) ?? { own: Math.max(0, top - (peer === previous ? this.#consumed : 0)), top }];
      }),
    );
    this.#align();
  }

  resize(sizes: ScrollerUpdate): void {
    const grew = sizes.runwayStart !== this.#sizes.runwayStart;
    this.#sizes = sizes;
    this.#mark(grew);
  }

  /** A waiting list scrolls along with the bar, so that it shows no gap when it comes in. */
  setConsumed(consumed: number): void {
    if (Math.abs(consumed - this.#consumed) < 0.01) return;
    for (const [peer, waiting] of this.#waiting) {
      // Someone else has scrolled it.
      if (peer.scrollTop !== waiting.top) waiting.own = Math.max(0, peer.scrollTop - this.#consumed);
    }
    this.#consumed = consumed;
    this.#align();
  }

  release(): void {
    this.#marks.keepOnly([]);
  }

  #align(): void {
    for (const [peer, waiting] of this.#waiting) {
      peer.scrollTo({ top: waiting.own + this.#consumed, behavior: 'instant' });
      waiting.top = peer.scrollTop;
    }
  }

  #mark(resized: boolean): void {
    const { runwayStart, runwayEnd, scrollPadding } = this.#sizes;
    const { element, peers, isDocument, scale, height, rowGap } = this.#scroller;
    const lists = element ? [element, ...peers] : [];
    const size = (length: number): string | null => px(runwayStart > 0 ? length : null);
    this.#marks.keepOnly(lists);
    for (const list of lists) {
      const marks = this.#marks.of(list);
      marks.reassert();
      const isNew = !marks.ownsAttribute('data-scrollwork-runway');
      marks.setAttributes({ 'data-scrollwork-runway': runwayStart > 0 ? (runwayEnd > 0 ? 'both' : 'start') : null });
      marks.setStyle({
        'scroll-padding-top': px(scrollPadding * scale || null),
        // Without it Chromium takes the tracks of a see-through scroller off the compositor.
        'will-change': isDocument ? null : 'scroll-position',
        // Until the next measurement, or the browser would scroll past the new runway to keep the content in place.
        'overflow-anchor': runwayStart > 0 && (resized || (isNew && list === element)) ? 'none' : null,
        '--scrollwork-runway-start': size(runwayStart),
        '--scrollwork-runway-end': size(runwayEnd),
        '--scrollwork-list-height': size(height),
        '--scrollwork-list-gap': size(rowGap),
      });
    }
  }
}
