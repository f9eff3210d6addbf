import { holdsFocus, tabStopsIn } from '../../helpers/focus.js';
import { Patch } from '../../helpers/ledger.js';
import { hasPopupOver } from '../../helpers/popups.js';
import type { PageContext } from '../../kernel/public.js';
import type { ActiveRows } from './active-rows.js';
import { tabStopBeside } from './dismiss.js';
import { RowScroller } from './row-scroller.js';

/** The actions are ordinary tab stops. A row shows those that have the focus, and takes it off them when it closes. */
export class ActionsFocus {
  /**
   * The row that holds the focus has a `tabindex` of -1, unless the page has given it one. A patch lives as long as its
   * element, and nothing tells us when a list drops that.
   */
  #patch: WeakRef<Patch> | undefined;

  constructor(
    private readonly rows: ActiveRows,
    { root, signal }: PageContext,
  ) {
    root.addEventListener('focusin', (event) => this.#onFocus(event), { signal });
    root.ownerDocument.addEventListener('keydown', (event) => this.#onKey(event), { signal, capture: true });
    signal.addEventListener('abort', () => this.#releaseUnless(undefined));
  }

  /** After an action, the keyboard keeps its place: in the row, or in its neighbour if the app has removed it. */
  keepPlace(row: HTMLElement): void {
    if (!holdsFocus(row)) return;
    const next = tabStopBeside(row);
    requestAnimationFrame(() => {
      const { activeElement, body } = row.ownerDocument;
      if (row.offsetWidth > 0) this.#leaveActions(row);
      else if (next && (activeElement === body || holdsFocus(row))) {
        const nextRow = next.closest('[data-swipe-actions]')?.parentElement;
        if (nextRow) this.#focusContent(nextRow);
        else next.focus({ preventScroll: true });
      }
    });
  }

  #onFocus(event: FocusEvent): void {
    const element = this.rows.reachedBy(event);
    const target = event.target as HTMLElement;
    this.#releaseUnless(element);
    if (!element) return;
    const side = new RowScroller(element).sideOf(target);
    const row = this.rows.find(element);
    const isByKey = target.matches(':focus-visible');
    // At once, or the browser would start a scroll of its own to reveal what has the focus.
    if (side && !(row?.isOpen && row.state.side === side))
      this.rows.activate(element).take({ type: 'go', side, animate: false });
    else if (!side && row?.isOpen && isByKey) row.close(false);
    // Firefox makes every scroller a tab stop, which would be one more for each row.
    if (this.#makeFocusable(element) && target === element && isByKey) tabStopsIn(element)[0]?.focus();
  }

  #onKey(event: KeyboardEvent): void {
    const row = event.key === 'Escape' && !event.defaultPrevented && this.rows.all.find(({ isOpen }) => isOpen);
    if (!row || hasPopupOver(row.scroller.element, event)) return;
    // A dialog around the list stays open.
    event.preventDefault();
    row.close();
    this.#leaveActions(row.scroller.element);
  }

  #leaveActions(row: HTMLElement): void {
    const { activeElement } = row.getRootNode() as Document | ShadowRoot;
    if (new RowScroller(row).sideOf(activeElement)) this.#focusContent(row);
  }

  #focusContent(row: HTMLElement): void {
    const [stop = row] = new RowScroller(row).contents.flatMap(tabStopsIn);
    this.#makeFocusable(row);
    stop.focus({ preventScroll: true });
  }

  /** Lets a script focus the row, but not Tab. False if it has a `tabindex` already. */
  #makeFocusable(row: HTMLElement): boolean {
    if (row.hasAttribute('tabindex')) return false;
    this.#releaseUnless(undefined);
    const patch = new Patch(row);
    patch.setAttributes({ tabindex: '-1' });
    this.#patch = new WeakRef(patch);
    return true;
  }

  #releaseUnless(row: HTMLElement | undefined): void {
    const patch = this.#patch?.deref();
    if (patch?.element !== row) patch?.release();
  }
}
