// Escape, the Back gesture and presses. Each closes only the innermost thing that is open.
import { isDoublePress, type Press } from '@scrollwork/core/shared';
import { focusedIn, holdsFocus } from '../helpers/focus.js';
import { BLOCKING, FIRST, listenTo } from '../helpers/listen.js';
import { findNear, type PopupKind, popupOver, topPopover } from '../helpers/popups.js';
import type { Layer } from './layer.js';
import type { LayerStack } from './stack.js';

interface CloseWatcher extends EventTarget {
  destroy(): void;
}

type WindowWithWatchers = Window & typeof globalThis & { CloseWatcher?: new () => CloseWatcher };

/** An Escape that is down, with what was open before any of the page's listeners heard it. */
interface Escape {
  readonly layer: Layer | undefined;
  readonly popup: PopupKind | undefined;
}

/** Decides which layer of a stack a request to close is for, if it is for any. */
export class CloseRequests {
  readonly #window: WindowWithWatchers;
  #escape: Escape | undefined;
  /** Infinite until the user has done something else, since a browser lets no Escape be refused until then. */
  #escapesInARow = Number.POSITIVE_INFINITY;
  /** The last two, oldest first. */
  #presses: Press[] = [];
  #isPressing = false;
  #watcher: CloseWatcher | undefined;

  constructor(
    private readonly stack: LayerStack,
    private readonly signal: AbortSignal,
  ) {
    this.#window = stack.document.defaultView as WindowWithWatchers;
    const on = listenTo(this.#window, signal);
    on('keydown', (event) => this.#noteKey(event), FIRST);
    on('keydown', (event) => this.#takeEscape(event), BLOCKING);
    // Without close watchers there is no Back to tell from Escape, and WebKit's `cancel` can come after the `keyup`.
    if (this.#window.CloseWatcher) on('keyup', () => (this.#escape = undefined), FIRST);
    on('pointerdown', () => (this.#escape = undefined), FIRST);
    on('click', () => (this.#escapesInARow = 0), FIRST);
    on('pointerdown', (event) => this.#notePress(event), FIRST);
    // A browser dismisses a dialog with `closedby="any"` just before it dispatches the `pointerup` or the `click`.
    // A timer alone would not do, since on a busy page the next input, such as Back, is handled before it.
    on('pointerup', () => setTimeout(() => (this.#isPressing = false)), FIRST);
    on(['click', 'pointercancel'], () => (this.#isPressing = false), FIRST);
    signal.addEventListener('abort', () => this.watchBack());
  }

  /** The press that began the present click, or the last one. */
  get lastPress(): Press | undefined {
    return this.#presses.at(-1);
  }

  /** Whether `click` is the second of a double click whose first press was `opening`. */
  repeats(opening: Press | undefined, click: MouseEvent): boolean {
    const [first, second] = this.#presses;
    // The first press came before anything of ours was listening.
    if (!first || !second) return click.detail > 1;
    return click.detail > 0 && first === opening && isDoublePress(first, second);
  }

  /** The browser would close the dialog `layer`. It asks every dialog that was opened by the same gesture. */
  cancel(layer: Layer, event: Event): void {
    // A press outside is left to its click, which comes with or without `closedby`.
    if (layer !== this.stack.topModal || this.#isPressing) return;
    if (!this.#escape) this.#back(layer, event);
    else if (!this.#escape.popup) layer.dismiss('escape');
  }

  /** Only a native dialog gets Android's Back by itself, so there is a watcher while an emulated one is on top. */
  watchBack(): void {
    const { CloseWatcher } = this.#window;
    const isWanted = !this.signal.aborted && this.stack.topModal?.plan?.modality === 'emulated';
    if (!CloseWatcher || isWanted === (this.#watcher !== undefined)) return;
    this.#watcher?.destroy();
    this.#watcher = isWanted ? new CloseWatcher() : undefined;
    this.#watcher?.addEventListener('cancel', (event) => {
      event.preventDefault();
      const layer = this.stack.topModal;
      if (layer && !this.#escape) this.#back(layer, event);
    });
    // The browser ends a watcher at the second request in a row, whether or not that was refused.
    this.#watcher?.addEventListener('close', () => {
      this.#watcher = undefined;
      this.watchBack();
    });
  }

  #back(layer: Layer, event: Event): void {
    if (popupOver(layer.element, event, this.stack.elements) !== 'scripted') {
      layer.dismiss('back');
      return;
    }
    // Libraries know nothing of Back, but all of them close a popup for Escape.
    const { body } = this.stack.document;
    const key = { key: 'Escape', code: 'Escape', keyCode: 27, bubbles: true, cancelable: true, composed: true };
    for (const type of ['keydown', 'keyup'])
      (focusedIn(body) ?? body).dispatchEvent(new this.#window.KeyboardEvent(type, key));
  }

  #notePress({ clientX: x, clientY: y, timeStamp: time }: PointerEvent): void {
    this.#presses = [...this.#presses.slice(-1), { x, y, time }];
    this.#isPressing = true;
  }

  #noteKey(event: KeyboardEvent): void {
    this.#isPressing = false;
    if (event.key !== 'Escape') {
      this.#escapesInARow = 0;
      this.#escape = undefined;
      return;
    }
    this.#escapesInARow++;
    const { layers, elements } = this.stack;
    const layer = layers.findLast(
      ({ state, element }) => !state.isLeaving && (state.isModal || (state.takesEscape && holdsFocus(element))),
    );
    this.#escape = { layer, popup: layer && popupOver(layer.element, event, elements) };
  }

  /** On the window, so that the page's own handlers have had their say. */
  #takeEscape(event: KeyboardEvent): void {
    const { layer, popup } = this.#escape ?? {};
    if (!layer || event.defaultPrevented) return;
    const isNative = layer.plan?.modality === 'native';
    if (popup) {
      // Without close watchers, WebKit closes a popover and the dialog under it with one Escape.
      const popover = isNative && popup === 'native' && !this.#window.CloseWatcher && topPopover(layer.element, event);
      if (!popover) return;
      event.preventDefault();
      popover.hidePopover();
      return;
    }
    const otherDialogs = findNear(layer.element, event, 'dialog:modal');
    // Only the browser knows whether a dialog of the page's lies over ours or under it.
    if (otherDialogs.some((dialog) => !this.stack.elements.includes(dialog))) return;
    // It also knows of popups that we cannot see, so it keeps the key unless it would close too much, or without asking.
    if (isNative && this.#escapesInARow === 1 && otherDialogs.length === 0) return;
    event.preventDefault();
    if (!event.repeat) layer.dismiss('escape');
  }
}
