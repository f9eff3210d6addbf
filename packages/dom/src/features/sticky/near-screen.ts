/** Keeps the elements in `root` that match `selector`, and knows which are within two screens of the scroller's own. */
export class NearScreen {
  all: HTMLElement[] = [];
  readonly near = new Set<HTMLElement>();
  #sight: IntersectionObserver | undefined;
  #scroller: HTMLElement | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly selector: string,
    private readonly onChange: () => void,
    signal: AbortSignal,
  ) {
    const holdsOne = (node: Node): boolean =>
      Boolean((node as Element).matches?.(selector) || (node as Element).querySelector?.(selector));
    const changes = new MutationObserver((records) => {
      if (records.some((each) => each.attributeName || [...each.addedNodes, ...each.removedNodes].some(holdsOne)))
        this.#find();
    });
    changes.observe(root, { childList: true, subtree: true, attributeFilter: ['data-layout-behavior'] });
    signal.addEventListener('abort', () => {
      changes.disconnect();
      this.#sight?.disconnect();
    });
  }

  use(scroller: HTMLElement): void {
    if (scroller === this.#scroller) return;
    const { ownerDocument } = scroller;
    const onSight = (entries: IntersectionObserverEntry[]): void => {
      for (const { target, isIntersecting } of entries)
        this.near[isIntersecting && this.all.includes(target as HTMLElement) ? 'add' : 'delete'](target as HTMLElement);
      this.onChange();
    };
    this.#scroller = scroller;
    this.#sight?.disconnect();
    this.#sight = new IntersectionObserver(onSight, {
      root: scroller === ownerDocument.scrollingElement ? ownerDocument : scroller,
      rootMargin: '200% 0px',
    });
    this.all = [];
    this.#find();
  }

  /** One inside a scroller of its own, such as a wide table's, sticks to that and has no bar to mind. */
  #sticksToScroller(element: HTMLElement): boolean {
    for (let level = element.parentElement; level && level !== this.root; level = level.parentElement) {
      if (level === this.#scroller) return true;
      if (/auto|scroll|hidden/.test(getComputedStyle(level).overflowY)) return false;
    }
    return this.#scroller?.contains(element) ?? false;
  }

  #find(): void {
    const { root } = this;
    const before = new Set(this.all);
    this.all = [...root.querySelectorAll<HTMLElement>(this.selector)].filter(
      (element) => element.closest('[data-coordinator]') === root && this.#sticksToScroller(element),
    );
    for (const element of this.all) if (!before.delete(element)) this.#sight?.observe(element);
    for (const element of before) {
      this.#sight?.unobserve(element);
      this.near.delete(element);
    }
    this.onChange();
  }
}
