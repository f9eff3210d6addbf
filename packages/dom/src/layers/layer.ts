import type { LayerPlan, Press } from '@scrollwork/core/shared';
import { focusedIn, holdsFocus } from '../helpers/focus.js';
import { isDialog } from '../helpers/label.js';
import { ownAttribute, Patch } from '../helpers/ledger.js';
import { BLOCKING, FIRST, listenTo } from '../helpers/listen.js';
import { popupOver } from '../helpers/popups.js';
import type { CloseRequests } from './close-requests.js';
import { isConfined, showAsPopovers } from './confinement.js';
import { noteOpener, returnFocus } from './focus-return.js';
import { focusInto, trapFocus } from './focus-trap.js';
import { elementsBeside } from './inert-page.js';
import { NativeDialog } from './native-dialog.js';
import { Scrim } from './scrim.js';
import { type LayerStack, layersOf } from './stack.js';

/** The user's ways of closing the top layer. */
export type Dismissal = 'escape' | 'back' | 'outside';

export interface LayerState {
  readonly isModal: boolean;
  /** It turns modal and back while it is open, so its scrim is always there, and never the browser's. */
  readonly isPartlyModal: boolean;
  /** It is on its way out, so Escape passes it by. */
  readonly isLeaving: boolean;
  /** Though it is not modal, Escape is for it while it has the focus. */
  readonly takesEscape: boolean;
  /** Nobody opened it. It has shown from the start, and lies under all that has been opened. */
  readonly isPartOfPage: boolean;
  /** The `z-index` that its stylesheet gives it. */
  readonly ownLevel: number;
}

export interface LayerOwner {
  onDismiss(way: Dismissal): void;
  /** These three are for a `<dialog>` that the page has used by the element's own means. */
  onDialogOpened(): void;
  onDialogClosed(result: string | undefined): void;
  onDialogRequest(result: string | undefined): void;
}

const NEVER_SHOWN: LayerState = {
  isModal: false,
  isPartlyModal: false,
  isLeaving: false,
  takesEscape: false,
  isPartOfPage: false,
  ownLevel: 0,
};

/**
 * An element that can open over the page. While it is modal, the stack has either the browser make it so, or this class:
 * with a scrim, a role and an inert page. A press on the element's own box counts as outside, like one on the scrim.
 */
export class Layer {
  state = NEVER_SHOWN;
  /** Undefined while it is not in the stack. */
  plan: LayerPlan | undefined;
  /** What lay beside it as it became modal. Whatever comes later is taken for a portal, and stays usable. */
  beside: readonly HTMLElement[] = [];
  /** It could not take the focus, as a dialog that is still leaving made it inert. */
  wantsFocus = false;
  /** In the document only while the layer is modal without the browser's help, or may become so. */
  readonly scrim = new Scrim((element, signal) => this.#followPresses(element, signal));
  readonly #stack: LayerStack;
  readonly #requests: CloseRequests;
  readonly #dialog: NativeDialog | undefined;
  readonly #patch: Patch;
  /** Set while it is in the top layer as a popover. */
  #leaveTopLayer: (() => void) | undefined;
  #openingPress: Press | undefined;
  #press: { readonly isOutside: boolean; readonly focused: HTMLElement | undefined } | undefined;

  constructor(
    readonly element: HTMLElement,
    signal: AbortSignal,
    private readonly owner: LayerOwner,
  ) {
    const document = element.ownerDocument;
    this.#patch = new Patch(element);
    this.#stack = layersOf(document);
    this.#requests = this.#stack.join(signal);
    if (isDialog(element)) {
      this.#dialog = new NativeDialog(element, signal, {
        onOpened: () => owner.onDialogOpened(),
        onClosed: (result) => owner.onDialogClosed(result),
        onRequest: (result) => owner.onDialogRequest(result),
        onCancel: (event) => this.#requests.cancel(this, event),
        onForcedShut: () => this.#stack.arrange(),
      });
    }
    trapFocus(element, signal, () => this.isTopModal);
    this.#followPresses(element, signal);
    listenTo(element, signal)('keydown', () => (this.#press = undefined), FIRST);
    listenTo(element, signal)('focusin', (event) => this.#noteEntry(event), FIRST);
  }

  get canBeNative(): boolean {
    return this.#dialog !== undefined && !this.state.isPartlyModal;
  }

  get isInTopLayer(): boolean {
    return this.#dialog?.isModal ?? false;
  }

  get isTopModal(): boolean {
    return this.#stack.topModal === this;
  }

  /** Opens it on top of the others, or changes it where it lies. With `raise`, one that is open comes to the top too. */
  show(state: LayerState, { raise = false } = {}): void {
    const isSame = Object.entries(state).every(([name, value]) => this.state[name as keyof LayerState] === value);
    const turnsModal = state.isModal && !this.state.isModal;
    const comesUp = (this.state.isPartOfPage && !state.isPartOfPage) || (turnsModal && state.isPartlyModal);
    // The element itself can hold the focus only while it is modal.
    const losesFocus = this.state.isModal && !state.isModal && holdsFocus(this.element) && !focusedIn(this.element);
    this.state = state;
    if (!this.plan || raise || comesUp) {
      this.#openingPress = this.#requests.lastPress;
      noteOpener(this.element, focusedIn(this.element.ownerDocument.body));
      this.#stack.put(this);
    } else if (!isSame || this.hasBeenMoved) {
      this.#stack.arrange();
    }
    if (losesFocus) returnFocus(this.element, true);
  }

  /** Lets go of the page and of the focus. With `staysOpen`, a dialog keeps its `open`, so that it can get a box again. */
  hide({ staysOpen = false } = {}): void {
    const wasShown = this.plan !== undefined;
    const wasModal = this.state.isModal;
    // The page has to be inert no longer, and a dialog closed, before the focus can return.
    this.follow(undefined);
    if (wasShown) this.#stack.remove(this);
    if (staysOpen) this.#dialog?.show('shown');
    else this.#dialog?.close();
    if (!wasShown) return;
    this.wantsFocus = false;
    this.#press = undefined;
    returnFocus(this.element, wasModal);
    if (wasModal) this.#stack.focusTop();
  }

  /** Moves the focus in, now or as soon as that is possible. */
  focus(): void {
    this.wantsFocus = !focusInto(this.element) && this.#stack.topModal?.state.isLeaving === true;
  }

  /** Takes the focus off the page without giving it to a field, which would bring up a phone's keyboard. */
  holdFocus(): void {
    if (!holdsFocus(this.element)) this.element.focus({ preventScroll: true });
  }

  /** Tells the owner of anything that the page has done to a dialog in this very task. */
  checkDialog(): void {
    this.#dialog?.check();
  }

  /** The press that began a gesture may have taken the focus from a field. This gives it back. */
  undoBlur(): void {
    this.#press?.focused?.focus({ preventScroll: true });
  }

  /** Whether this is the second click of the double click that opened the layer. */
  isOpeningClick(click: MouseEvent): boolean {
    return this.#requests.repeats(this.#openingPress, click);
  }

  dismiss(way: Dismissal): void {
    if (way !== 'outside') this.#press = undefined;
    this.owner.onDismiss(way);
  }

  /** For the stack: does all that the plan asks of this layer alone, short of entering the top layer. */
  follow(plan: LayerPlan | undefined): void {
    const { element, scrim } = this;
    const isEmulated = plan?.modality === 'emulated';
    const isInPlace = scrim.liesBeside(element);
    const mayBePopover = isEmulated && !plan.isCovered && !this.#dialog;
    const isNewlyPlaced = !isInPlace || this.plan?.modality !== 'emulated' || this.plan.isCovered;
    if (!mayBePopover || isNewlyPlaced) {
      this.#leaveTopLayer?.();
      this.#leaveTopLayer = undefined;
    }
    if (!isEmulated) this.beside = [];
    else if (this.plan?.modality !== 'emulated' || !isInPlace) this.beside = elementsBeside(element);
    this.plan = plan;
    const placed = plan && (isEmulated || this.state.isPartlyModal) ? scrim.placeBefore(element) : undefined;
    if (placed) Object.assign(placed.style, { pointerEvents: isEmulated ? '' : 'none', zIndex: String(plan?.level) });
    else scrim.remove();
    this.#patchElement();
    if (placed && mayBePopover && isNewlyPlaced && isConfined(placed))
      this.#leaveTopLayer = showAsPopovers([placed, element]);
    if (plan && plan.modality !== 'native') this.#dialog?.show('shown');
  }

  /** For the stack. */
  enterTopLayer(): void {
    if (this.plan?.modality === 'native') this.#dialog?.show('modal');
  }

  /** A move in the document takes a dialog out of the top layer, and leaves a scrim behind. */
  get hasBeenMoved(): boolean {
    const modality = this.plan?.modality;
    return modality === 'native' ? !this.isInTopLayer : modality === 'emulated' && !this.scrim.liesBeside(this.element);
  }

  #patchElement(): void {
    const { element, plan, state } = this;
    if (plan?.modality === 'emulated') {
      const role = ownAttribute(element, 'role') ?? 'dialog';
      const style = { 'z-index': String(plan.level), 'pointer-events': 'auto' };
      this.#patch.replace({ role, 'aria-modal': 'true', tabindex: '-1' }, style);
    } else if (plan?.modality === 'none' && plan.level > state.ownLevel) {
      this.#patch.replace({}, { '--scrollwork-level': String(plan.level) });
    } else {
      this.#patch.release();
    }
  }

  /** The user can walk in and out of a layer that is not modal, and a dialog that the page opens takes the focus unseen. */
  #noteEntry({ relatedTarget }: FocusEvent): void {
    const isFromOutside = relatedTarget !== null && !this.element.contains(relatedTarget as Node);
    if (!this.plan || (isFromOutside && !this.state.isModal)) noteOpener(this.element, relatedTarget);
  }

  /** `target` is the layer's element, or its scrim. */
  #followPresses(target: HTMLElement, signal: AbortSignal): void {
    const { element } = this;
    const isOutside = (event: Event): boolean => this.isTopModal && event.composedPath()[0] === target;
    const onPress = (event: PointerEvent): void => {
      // A press outside a popup is for closing that.
      const isForUs = isOutside(event) && !popupOver(element, event, this.#stack.elements);
      this.#press = { isOutside: isForUs, focused: focusedIn(element) };
    };
    const on = listenTo(target, signal);
    on('pointerdown', onPress, FIRST);
    // Or a phone's keyboard would close, though the layer may stay.
    on('mousedown', (event) => holdsFocus(element) && isOutside(event) && event.preventDefault(), BLOCKING);
    on('click', (event) => {
      if (this.#press?.isOutside && isOutside(event) && !this.isOpeningClick(event)) this.dismiss('outside');
    });
  }
}
