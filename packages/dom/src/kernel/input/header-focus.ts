import { pathWithin } from '../../helpers/event-path.js';
import type { ScrollInput } from './scroll-input.js';

/** WebKit scrolls to reveal focus in a sticky header, which that can never do. Bringing it back is its behavior's job. */
export class HeaderFocus {
  #keptTop: number | undefined;

  constructor(
    root: HTMLElement,
    private readonly main: () => ScrollInput,
    signal: AbortSignal,
  ) {
    const keepPosition = (event: FocusEvent): void => {
      const path = pathWithin(event, root);
      const [target] = path;
      const { sticky, element, isDocument } = main().scroller;
      const { end } = main().tracker;
      if (!sticky || !element || !target || end.scrolling || path.at(-1)?.dataset.scrollworkRole !== 'header') return;
      const isHidden = target.getBoundingClientRect().bottom <= (isDocument ? 0 : element.getBoundingClientRect().top);
      if (isHidden) this.#keptTop = element.scrollTop;
    };
    root.addEventListener('focusin', keepPosition, { signal });
  }

  /** Before the frame's position is read. */
  poll(): void {
    const { element } = this.main().scroller;
    // The top is where the page itself sends people along with the focus.
    if (this.#keptTop !== undefined && element?.scrollTop)
      element.scrollTo({ top: this.#keptTop, behavior: 'instant' });
    this.#keptTop = undefined;
  }
}
