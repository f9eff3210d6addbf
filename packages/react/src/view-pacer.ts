import type { SwapAnimation } from '@scrollwork/loading';
import type { AnyHelper, OwnViews } from './own-views.js';

/** As for a helper's `load`. */
const DELAY_MS = 200;
const MIN_DURATION_MS = 500;

interface Wanted {
  readonly view: string;
  /** The app renders this view itself. */
  readonly isOwn: boolean;
  readonly data: unknown;
  readonly delay?: number;
  readonly minDuration?: number;
  readonly animation?: SwapAnimation | null;
}

/** Whether a view stands for an answer that has yet to come. */
export const isWaiting = (view: PropertyKey): boolean => view === 'loading' || view === 'skeleton';

/** Brings a helper to the wanted view, with no waiting view for a quick answer and none that only flashes. */
export class ViewPacer {
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The timer is for a waiting view's delay, or for the least that one stays. */
  #awaits: 'delay' | 'minimum' | undefined;

  /**
   * The first view has nothing to replace, so it shows at once and need not stay. `onReleased` is called when a view that
   * had to wait may show, and has to call `update`.
   */
  constructor(
    private readonly helper: AnyHelper,
    readonly ownViews: OwnViews,
    private readonly wanted: () => Wanted,
    private readonly onReleased: () => void,
  ) {
    this.#show(null);
  }

  /** A waiting view is up, and has to stay for now. */
  get isHolding(): boolean {
    return this.#awaits === 'minimum';
  }

  update(): void {
    const { view, delay = DELAY_MS, minDuration = MIN_DURATION_MS, animation } = this.wanted();
    if (isWaiting(view) && !isWaiting(this.helper.currentViewType)) {
      const showWaiting = (): void => {
        this.#show(this.wanted().animation);
        this.#after('minimum', minDuration, () => isWaiting(this.wanted().view) || this.onReleased());
      };
      if (this.#awaits !== 'delay') this.#after('delay', delay, showWaiting);
    } else if (isWaiting(view) || !this.isHolding) {
      if (this.#awaits === 'delay') this.stop();
      this.#show(animation);
    }
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#awaits = undefined;
  }

  #after(what: 'delay' | 'minimum', milliseconds: number, action: () => void): void {
    const end = (): void => {
      this.#awaits = undefined;
      action();
    };
    this.#awaits = what;
    if (milliseconds > 0) this.#timer = setTimeout(end, milliseconds);
    else end();
  }

  #show(animation: Wanted['animation']): void {
    const { view, isOwn, data } = this.wanted();
    // Empty data rather than none, or a view would keep the words of its last showing.
    const viewData = view === 'content' ? undefined : (data ?? {});
    this.ownViews.swapTo(view, isOwn, () => this.helper.showView(view, viewData, animation));
  }
}
