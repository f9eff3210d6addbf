// The way to a snackbar's buttons by keyboard, and back. The snackbar lies at the end of the page, so after a key it is
// put into the tab order right behind whatever has the focus.
import { holdsFocus } from '../../helpers/focus.js';
import { type FocusOrigin, focusOrigin, originAt } from '../../helpers/focus-origin.js';
import { isElement } from '../../helpers/label.js';
import { BLOCKING, FIRST, listenTo, windowOf } from '../../helpers/listen.js';
import { layersOf } from '../../layers/index.js';

/** What the keyboard needs to know of a snackbar that a key has brought up. */
export interface Offer {
  /** Where the focus was at that key. */
  readonly origin: FocusOrigin;
  /** Undefined until it is this snackbar's turn. */
  surface(): HTMLElement | undefined;
  /** True until it has entered. */
  isOnItsWay(): boolean;
  /** The user has reached it, or has turned to a pointer, and it need wait no longer. */
  onEnd(): void;
}

/** WebKitGTK has no `key` for Shift+Tab. */
const isTab = (event: KeyboardEvent): boolean =>
  (event.key === 'Tab' || event.code === 'Tab') &&
  !event.ctrlKey &&
  !event.altKey &&
  !event.metaKey &&
  !event.defaultPrevented;

export class SnackbarKeyboard {
  #offer: (Offer & { readonly listeners: AbortController }) | undefined;
  /** Where the focus goes back to, in order of preference. */
  #origins: readonly FocusOrigin[] = [];
  /** The focus has come out of turn, so Tab has to lead back to where it came from. */
  #hasJumped = false;

  constructor(private readonly root: HTMLElement) {}

  /** Makes a snackbar's action the next Tab stop, in place of any other's. */
  offer(offer: Offer): void {
    this.withdraw();
    const listeners = new AbortController();
    this.#offer = { ...offer, listeners };
    const window = windowOf(this.root);
    let frame = 0;
    // A quick Tab may come before the button does. The focus then follows as soon as it can.
    const jump = (): boolean => {
      if (listeners.signal.aborted) return false;
      const button = offer.surface()?.querySelector('button');
      button?.focus({ preventScroll: true });
      this.#hasJumped = button ? holdsFocus(button) : false;
      if (this.#hasJumped || !offer.isOnItsWay()) return this.#hasJumped;
      frame = window.requestAnimationFrame(jump);
      return true;
    };
    const on = listenTo(window, listeners.signal);
    on('keydown', () => window.cancelAnimationFrame(frame), FIRST);
    // Last, since an editor or a menu may have a use of its own for Tab.
    on('keydown', (event) => isTab(event) && !event.shiftKey && jump() && event.preventDefault(), BLOCKING);
    on('pointerdown', () => this.#endOffer(), FIRST);
  }

  withdraw(): void {
    this.#offer?.listeners.abort();
    this.#offer = undefined;
  }

  /** Follows the focus and the keys in a snackbar, until `signal` aborts. */
  follow(surface: HTMLElement, signal: AbortSignal, onEscape: () => void): void {
    this.#origins = [];
    const onKey = (event: KeyboardEvent): void => {
      if (isTab(event) && this.#hasJumped) this.#tabOut(surface, event);
      if (event.key !== 'Escape') return;
      // A sheet or a dialog under it stays open.
      event.preventDefault();
      event.stopPropagation();
      onEscape();
    };
    const on = listenTo(surface, signal);
    on('focusin', ({ relatedTarget }) => this.#noteEntry(surface, relatedTarget));
    on('keydown', onKey, BLOCKING);
  }

  /** Gives the focus back, if it is in the snackbar. */
  returnFocus(surface: HTMLElement): void {
    focusOrigin(this.#origins, surface, () => holdsFocus(surface));
    if (!holdsFocus(surface)) return;
    // No control is left to go back to, but a modal sheet can hold the focus itself.
    layersOf(surface.ownerDocument).topModal?.element.focus({ preventScroll: true });
  }

  #endOffer(): void {
    this.#offer?.onEnd();
    this.withdraw();
  }

  #noteEntry(surface: HTMLElement, from: EventTarget | null): void {
    if (isElement(from) && surface.contains(from)) return;
    const offer = this.#offer?.surface() === surface ? this.#offer : undefined;
    // From nowhere, it may only be that the window has got the focus again.
    if (!isElement(from) && !offer) return;
    this.#origins = [...(isElement(from) ? [originAt(from)] : []), ...(offer ? [offer.origin] : [])];
    this.#hasJumped = false;
    if (offer) this.#endOffer();
  }

  /** Shift+Tab goes back. Tab does too, and the browser then moves on from there. */
  #tabOut(surface: HTMLElement, event: KeyboardEvent): void {
    const buttons = [...surface.querySelectorAll('button')];
    if (event.composedPath()[0] !== buttons.at(event.shiftKey ? 0 : -1)) return;
    this.returnFocus(surface);
    if (holdsFocus(surface)) return;
    if (event.shiftKey) event.preventDefault();
    // The snackbar may well be what comes next in the page's own order.
    for (const button of buttons) button.tabIndex = -1;
    setTimeout(() => {
      for (const button of buttons) button.removeAttribute('tabindex');
    });
  }
}
