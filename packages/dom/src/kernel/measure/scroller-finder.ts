import type { ViewIds } from '../coordinator/view-ids.js';
import { BoundedElements } from './bounded.js';
import { type FoundScroller, findScroller } from './find-scroller.js';

/** Remembers which element scrolls. It probes, and looks under our clip on the root, only if the answer can depend on it. */
export class ScrollerFinder {
  readonly bounded = new BoundedElements();
  /** What was last found through our clip on the root, as text. */
  #apparent = '';
  #found: FoundScroller | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly viewIds: ViewIds,
  ) {}

  /** Whether another element may be the scroller by now. It only reads. */
  doubts(content: HTMLElement | undefined): boolean {
    return (
      this.#describe(findScroller(this.root, content, this.bounded, this.#found?.element)) !== this.#apparent ||
      this.bounded.guessed
    );
  }

  find(content: HTMLElement | undefined): FoundScroller {
    const { root } = this;
    const apparent = this.#findForCertain(content);
    const before = this.#apparent;
    this.#apparent = this.#describe(apparent);
    if (this.#found && this.#apparent === before) return this.#found;

    const isList = apparent.kind === 'inner' && apparent.element !== undefined;
    const dependsOnOverflow = root.hasAttribute('data-scrollwork-clips') && !isList;
    // Only for this, since what spills out of the root can bring up a scrollbar that would narrow every other reading.
    root.toggleAttribute('data-scrollwork-unclipped', dependsOnOverflow);
    this.#found = dependsOnOverflow ? this.#findForCertain(content) : apparent;
    root.toggleAttribute('data-scrollwork-unclipped', false);
    return this.#found;
  }

  #findForCertain(content: HTMLElement | undefined): FoundScroller {
    const found = findScroller(this.root, content, this.bounded, this.#found?.element);
    return !this.bounded.guessed || this.bounded.probe() ? found : this.#findForCertain(content);
  }

  #describe({ element, kind, sticky, peers }: FoundScroller): string {
    return [kind, sticky, ...[element, ...peers].map((each) => each && this.viewIds.idOf(each))].join();
  }
}
