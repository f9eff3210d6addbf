import type { ScrollerUpdate } from '@scrollwork/core/shared';
import { lengthOf } from '../../helpers/geometry.js';
import { PatchSet } from '../../helpers/ledger.js';
import type { NativeScroller } from '../scroll/native-scroller.js';

type Sizes = NonNullable<ScrollerUpdate['sideways']>;

/** Widens the scroller by what behaviors consume sideways. */
export class SidewaysRunway {
  readonly #patches = new PatchSet();

  constructor(private readonly root: HTMLElement) {}

  /** It forces layouts, but only on a page that has such a runway. */
  write({ element: list, kind }: NativeScroller, sizes: Sizes | undefined): void {
    const content = sizes && this.root.querySelector<HTMLElement>(':scope > [data-scrollwork-content]');
    const left = sizes && list?.scrollLeft;
    this.release();
    if (!content || !list) return;
    const margin = lengthOf(getComputedStyle(content).marginInlineStart);
    if (kind === 'inner') {
      // As with the runway above a list, the view reaches back by as much as its rows are pushed along.
      this.#patches.of(content).setStyle({ 'margin-inline-start': `${margin - sizes.runway}px` });
      this.#pad(list, sizes);
    } else {
      this.#widen(this.root, margin + content.scrollWidth + sizes.still);
    }
    if (list.scrollLeft !== left) list.scrollTo({ left, behavior: 'instant' });
  }

  release(): void {
    this.#patches.release();
  }

  #pad(list: HTMLElement, { runway, still }: Sizes): void {
    const style = getComputedStyle(list);
    const [start, end] = [lengthOf(style.paddingInlineStart) + runway, lengthOf(style.paddingInlineEnd) + still];
    const patch = this.#patches.of(list);
    patch.setStyle({ 'padding-inline-start': `${start}px` });
    // In a block, browsers differ in whether padding at the end can be scrolled to.
    if (/flex|grid/.test(style.display)) patch.setStyle({ 'padding-inline-end': `${end}px` });
    else this.#widen(list, list.scrollWidth + still - start);
  }

  #widen(element: HTMLElement, width: number): void {
    const patch = this.#patches.of(element);
    patch.setAttributes({ 'data-scrollwork-widened': '' });
    patch.setStyle({ '--scrollwork-width': `${width}px` });
  }
}
