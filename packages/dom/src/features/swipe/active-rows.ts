import { elementsReachedBy } from '../../helpers/input-owner.js';
import { labelOf } from '../../helpers/label.js';
import type { PageContext } from '../../kernel/public.js';
import { ActiveRow } from './active-row.js';
import { closeWhenLeft } from './close-when-left.js';
import { RowScroller } from './row-scroller.js';

/** Has a row catch up when it is hidden, shown again or resized, and when its actions come, go or change their size. */
function followShape(row: ActiveRow): void {
  const { element } = row.scroller;
  const resizes = new ResizeObserver(() => row.follow());
  const observeSizes = (): void => {
    for (const each of [element, ...element.querySelectorAll('[data-swipe-actions], [data-swipe-actions] > *')])
      resizes.observe(each);
  };
  const changes = new MutationObserver(() => {
    observeSizes();
    row.follow();
  });
  observeSizes();
  changes.observe(element, { childList: true, subtree: true });
  row.signal.addEventListener('abort', () => {
    changes.disconnect();
    resizes.disconnect();
  });
}

/** Those of a coordinator's rows with actions that are in use. Only one of them stays open. */
export class ActiveRows {
  readonly #rows = new Map<HTMLElement, ActiveRow>();
  #hasReported = false;

  constructor(private readonly page: PageContext) {
    page.signal.addEventListener('abort', () => {
      for (const row of this.all) {
        row.scroller.scrollTo(0, false);
        row.release();
      }
    });
  }

  get all(): ActiveRow[] {
    return [...this.#rows.values()];
  }

  isRow(element: HTMLElement): boolean {
    return element.hasAttribute('data-layout-behavior') && this.page.has(element, 'swipe-actions') === true;
  }

  /** The row that `event` is for. */
  reachedBy(event: Event): HTMLElement | undefined {
    return elementsReachedBy(event, this.page.root).find((element) => this.isRow(element));
  }

  find(element: HTMLElement | undefined): ActiveRow | undefined {
    return element && this.#rows.get(element);
  }

  activate(element: HTMLElement): ActiveRow {
    const known = this.#rows.get(element);
    if (known) return known;
    const row: ActiveRow = new ActiveRow(new RowScroller(element), this.page, () => {
      for (const other of this.all) if (other !== row) other.take({ type: 'leave' });
    });
    this.#rows.set(element, row);
    row.signal.addEventListener('abort', () => this.#rows.delete(element));
    closeWhenLeft(row, this.page.root);
    followShape(row);
    this.#check(row.scroller);
    return row;
  }

  /** The same error on a thousand rows is reported once. */
  #check({ element, contents }: RowScroller): void {
    if (this.#hasReported || contents.length === 1 || element.offsetWidth === 0) return;
    this.#hasReported = true;
    this.page.report(
      `${labelOf(element)} has ${contents.length} elements beside its actions. Wrap what the row shows in exactly one.`,
    );
  }
}
