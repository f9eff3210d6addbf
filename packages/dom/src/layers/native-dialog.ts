import { focusedIn } from '../helpers/focus.js';
import { listenTo, topmostTarget, windowOf } from '../helpers/listen.js';
import { ancestry } from '../helpers/popups.js';

/** `shown` is open without being modal. */
export type DialogMode = 'closed' | 'shown' | 'modal';

export interface DialogEvents {
  /** The page has opened or closed it by the dialog's own means. */
  onOpened(): void;
  onClosed(result: string | undefined): void;
  /** A script or a button has asked it to close. */
  onRequest(result: string | undefined): void;
  /** The browser would close it, for Escape, Back or a press outside. */
  onCancel(event: Event): void;
  /** The browser has closed it although its `cancel` was taken over. It has to be shown again. */
  onForcedShut(): void;
}

/** Where the focus was and how far things had scrolled, which a dialog loses by closing. */
function rememberPlace(dialog: HTMLDialogElement): { hasFocus: boolean; restore(): void } {
  const focused = focusedIn(dialog);
  const inside = ancestry(focused);
  const positions = [...inside.slice(0, inside.indexOf(dialog)), dialog].map((element) => ({
    element,
    left: element.scrollLeft,
    top: element.scrollTop,
  }));
  return {
    hasFocus: focused !== undefined,
    restore() {
      focused?.focus({ preventScroll: true });
      for (const { element, left, top } of positions) element.scrollTo?.({ left, top, behavior: 'instant' });
    },
  };
}

/**
 * A `<dialog>` that closes only when we say so, and that can move in and out of the top layer while it is open. The page
 * sees one `close` event for each real closing, and none for those moves.
 */
export class NativeDialog {
  #mode: DialogMode = 'closed';
  /** False in test environments, whose dialogs never match `:modal`. */
  #wasInTopLayer = false;
  /** How many `close` events are on their way that the page must not hear. */
  #silentCloses = 0;
  /** Set from a `cancel` that cannot be refused until the dialog has been shown again. */
  #forced: ReturnType<typeof rememberPlace> | undefined;
  /** Set while a `request-close` command is running. Nothing else tells of the value that it came with. */
  #command: { readonly result: string | undefined } | undefined;

  constructor(
    private readonly dialog: HTMLDialogElement,
    signal: AbortSignal,
    private readonly events: DialogEvents,
  ) {
    const observer = new (windowOf(dialog).MutationObserver)(() => this.check());
    observer.observe(dialog, { attributeFilter: ['open'] });
    signal.addEventListener('abort', () => observer.disconnect());

    // On the way down, so that the page's listeners hear only what we pass on, whenever they were added.
    const onTheWay = listenTo(topmostTarget(dialog), signal);
    onTheWay('cancel', (event) => this.#takeCancel(event), { capture: true, passive: false });
    onTheWay('close', (event) => this.#takeClose(event), { capture: true });
    dialog.addEventListener('command', (event) => this.#noteCommand(event), { signal });
    if (!('requestClose' in dialog)) return;
    dialog.requestClose = (result) => events.onRequest(result);
    signal.addEventListener('abort', () => Reflect.deleteProperty(dialog, 'requestClose'));
  }

  /** False for a modal dialog that has been moved in the document, which leaves it open but not modal. */
  get isModal(): boolean {
    return this.#mode === 'modal' && this.dialog.open && (!this.#wasInTopLayer || this.dialog.matches(':modal'));
  }

  /** Reports what the page or the browser has done to the dialog since we last looked. */
  check(): void {
    const { dialog, events } = this;
    if (dialog.open === (this.#mode !== 'closed')) return;
    if (dialog.open) {
      this.#wasInTopLayer = dialog.matches(':modal');
      this.#mode = this.#wasInTopLayer ? 'modal' : 'shown';
      events.onOpened();
    } else if (this.#forced) {
      this.#silentCloses++;
      events.onForcedShut();
    } else {
      this.#mode = 'closed';
      events.onClosed(dialog.returnValue || undefined);
    }
  }

  /** Opens it, or changes how it is open. `modal` puts it on top of the top layer, even if it was in there already. */
  show(mode: 'shown' | 'modal'): void {
    const { dialog } = this;
    if (mode === 'shown' && this.#mode === 'shown' && dialog.open) return;
    const place = this.#forced ?? (this.#mode === 'closed' ? undefined : rememberPlace(dialog));
    this.#forced = undefined;
    if (this.#wasInTopLayer && dialog.matches(':modal')) {
      this.#silentCloses++;
      dialog.close();
    }
    this.#mode = mode;
    // jsdom's dialogs have no methods.
    if (mode === 'modal' && 'showModal' in dialog && dialog.isConnected) this.#showModal(place?.hasFocus ?? false);
    else dialog.open = true;
    this.#wasInTopLayer = dialog.matches(':modal');
    if (place) place.restore();
    // The browser has scrolled to its first control, which may be at the far end of a long text.
    else dialog.scrollTo?.(0, 0);
  }

  close(): void {
    const { dialog } = this;
    const wasOpen = this.#mode !== 'closed';
    this.#mode = 'closed';
    this.#forced = undefined;
    if (!wasOpen) return;
    if (dialog.close) dialog.close();
    else dialog.open = false;
  }

  #showModal(keepsFocus: boolean): void {
    const { dialog } = this;
    const { inert } = dialog;
    dialog.open = false;
    // The browser would focus the first control, and scroll the content to it.
    if (keepsFocus) dialog.inert = true;
    dialog.showModal();
    if (keepsFocus) dialog.inert = inert;
  }

  #takeCancel(event: Event): void {
    const { dialog, events } = this;
    // A file input's `cancel` bubbles, and ours is not trusted.
    if (event.target !== dialog || !event.isTrusted) return;
    event.stopImmediatePropagation();
    event.preventDefault();
    if (this.#command) events.onRequest(this.#command.result);
    else events.onCancel(event);
    this.#command = undefined;
    // A browser lets a page refuse only once for each time that the user has done something else.
    if (!event.cancelable && dialog.open) this.#forced = rememberPlace(dialog);
  }

  #takeClose(event: Event): void {
    if (event.target !== this.dialog || this.#silentCloses === 0) return;
    this.#silentCloses--;
    event.stopImmediatePropagation();
  }

  #noteCommand(event: Event): void {
    const { command, source } = event as Event & { command: string; source: Element | null };
    if (command !== 'request-close') return;
    this.#command = { result: source?.getAttribute('value') ?? undefined };
    setTimeout(() => {
      this.#command = undefined;
    });
  }
}
