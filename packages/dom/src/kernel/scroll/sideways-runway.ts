import type { ScrollerUpdate } from '@scrollwork/core/shared';
import { lengthOf } from '../../helpers/geometry.js';
import { MarkSet } from '../../helpers/marks.js';
import type { NativeScroller } from './native-scroller.js';

/** Widens the scroller by what behaviors consume sideways. */
export class SidewaysRunway {
  readonly #marks = new MarkSet();
  #written: unknown[] = [];

  constructor(private readonly root: HTMLElement) {}

  write({ element: list, kind }: NativeScroller, sizes: ScrollerUpdate['sideways']): void {
    const { root } = this;
    const content = sizes && root.querySelector<HTMLElement>(':scope > [data-scrollwork-role=content]');
    const wanted = content && list ? [list, sizes.runway, sizes.still, kind === 'inner' || content.scrollWidth] : [];
    if (wanted.length === this.#written.length && wanted.every((each, index) => each === this.#written[index])) return;
    this.#written = wanted;
    if (!content || !list) {
      this.release();
      return;
    }

    if (kind !== 'inner') {
      const width = lengthOf(getComputedStyle(content).marginInlineStart) + content.scrollWidth + sizes.still;
      this.#marks.keepOnly([root]);
      this.#marks.of(root).setAttributes({ 'data-scrollwork-widened': '' });
      this.#marks.of(root).setStyle({ '--scrollwork-width': `${width}px` });
      return;
    }
    // As with a list's runway above, the view reaches back by as much as its rows are pushed along.
    const { scrollLeft } = list;
    this.#marks.keepOnly([]);
    const { paddingInlineStart: start, paddingInlineEnd: end } = getComputedStyle(list);
    const margin = lengthOf(getComputedStyle(content).marginInlineStart) - sizes.runway;
    this.#marks.of(content).setStyle({ 'margin-inline-start': `${margin}px` });
    this.#marks
      .of(list)
      .setStyle({ 'padding-inline': `${lengthOf(start) + sizes.runway}px ${lengthOf(end) + sizes.still}px` });
    list.scrollTo({ left: scrollLeft, behavior: 'instant' });
  }

  release(): void {
    this.#marks.keepOnly([]);
  }
}
