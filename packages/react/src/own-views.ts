import type { Adapter, LoadingHelper } from '@scrollwork/loading';

/** A helper that takes any name for a view. */
export type AnyHelper = LoadingHelper<Record<string, unknown>>;

interface Slot {
  /** The helper takes this for the view, and React renders into it through a portal. */
  readonly host: HTMLElement;
  readonly own: Adapter;
  readonly stock: Adapter | undefined;
}

/** Lets a helper show views that React renders. */
export class OwnViews {
  readonly #slots = new Map<string, Slot>();
  /** The name of the view on show, if that is the app's own. */
  #shown: string | undefined;

  /** `onLeft` is called when one of them has left the screen, and need no longer be rendered. */
  constructor(
    private readonly helper: AnyHelper,
    private readonly onLeft: () => void,
  ) {}

  hostOf(view: string): HTMLElement {
    return this.#slotOf(view).host;
  }

  /** It is on show, or still on its way out. */
  isOnScreen(view: string): boolean {
    return this.#slots.get(view)?.host.parentElement?.hidden === false;
  }

  /** Runs `show`, with the app's own view or the stock one registered under the name `view`. */
  swapTo(view: string, isOwn: boolean, show: () => void): void {
    const adapter = isOwn ? this.#slotOf(view).own : this.#slots.get(view)?.stock;
    if (adapter) this.helper.register(view, adapter);
    show();
    const before = this.#shown;
    this.#shown = isOwn ? view : undefined;
    if (before !== undefined && before !== this.#shown) this.#awaitLeaving(before);
  }

  #awaitLeaving(view: string): void {
    if (!this.isOnScreen(view)) {
      this.onLeft();
      return;
    }
    // The helper hides the pane around the view once the animation is over.
    const observer = new MutationObserver(() => {
      observer.disconnect();
      this.onLeft();
    });
    observer.observe(this.hostOf(view).parentElement as HTMLElement, { attributeFilter: ['hidden'] });
  }

  #slotOf(view: string): Slot {
    let slot = this.#slots.get(view);
    if (!slot) {
      const host = this.helper.decorView.ownerDocument.createElement('div');
      host.className = 'scrollwork-loading-content';
      const stock = this.helper.getAdapter(view);
      slot = { host, stock, own: { onCreateView: () => host, busy: stock?.busy } };
      this.#slots.set(view, slot);
    }
    return slot;
  }
}
