// One sheet's state on the page. Commands, the user and the engine all reach it as events for core's reducer, and it
// carries out what that decides.
import {
  type Destination,
  initialLifecycle,
  isOpen,
  type Lifecycle,
  type LifecycleEffect,
  type LifecycleEvent,
  type SheetMessage,
  type SheetStatus,
  type Stop,
  saysDismissible,
  saysModal,
  stateAt,
  steadyPhase,
  transition,
} from '@scrollwork/core/features/sheets/shared';
import { dispatch } from '../../helpers/dispatch.js';
import { dataOf, isDisplayed } from '../../helpers/geometry.js';
import { isDialog } from '../../helpers/label.js';
import { Patch } from '../../helpers/ledger.js';
import type { CoordinatorContext } from '../../kernel/public.js';
import { type Dismissal, Layer, layersOf } from '../../layers/index.js';

/** The stylesheet's `z-index` for a sheet that is not modal, by its presentation. */
const OWN_LEVELS = { bottom: 30, side: 32, dialog: 32 };

/** What the rest of the page side can follow. */
export interface SheetObserver {
  onStatus?(status: SheetStatus): void;
  /** It was closed, or on its way out, and is now to show something new. */
  onOpening?(): void;
  /** A command is about to show the sheet or to move it. */
  onCommand?(): void;
}

const controllers = new WeakMap<HTMLElement, SheetController>();

function hasBox(element: HTMLElement): boolean {
  // This also knows of an ancestor whose content is skipped. Safari has it from 17.4, and jsdom has no boxes at all.
  return element.checkVisibility?.() ?? (isDisplayed(element) || !isDisplayed(element.ownerDocument.documentElement));
}

/** It lasts from the first command or the page side's start until the element is no sheet any more. */
export class SheetController {
  readonly layer: Layer;
  readonly observers = new Set<SheetObserver>();
  #state: Lifecycle;
  /** The state that the page was last brought into line with. */
  #presented: Lifecycle;
  #status: SheetStatus | undefined;
  readonly #life = new AbortController();
  /** Aborts when the running page side ends. Undefined until the first one has started. */
  #pageSide: AbortSignal | undefined;
  /** They wait their turn, since the page's listeners can give commands in the middle of one. */
  readonly #effects: LifecycleEffect[] = [];
  #isApplying = false;
  /** Of the promises from `open()`, oldest first. */
  readonly #resolvers: ((result: string | undefined) => void)[] = [];
  /** What `open()` has asked for beyond showing the sheet, and is still to be done. */
  readonly #due = new Set<'raise' | 'focus'>();
  /** Someone has opened it, as opposed to its having shown from the start. */
  #wasOpened = false;
  readonly #stateAttributes: Patch;

  static of(element: HTMLElement, coordinator: CoordinatorContext): SheetController {
    const known = controllers.get(element);
    if (known?.coordinator.signal === coordinator.signal) return known;
    if (known) known.#end();
    const controller = new SheetController(element, coordinator);
    controllers.set(element, controller);
    controller.layer.checkDialog();
    controller.#showState();
    return controller;
  }

  private constructor(
    private readonly element: HTMLElement,
    private readonly coordinator: CoordinatorContext,
  ) {
    const { signal } = this.#life;
    this.#presented = this.#state = initialLifecycle(isDialog(element));
    this.#stateAttributes = new Patch(element);
    this.layer = new Layer(element, signal, {
      onDismiss: (way) => this.#dismissBy(way),
      onDialogOpened: () => this.show('open', true),
      onDialogClosed: (result) => this.#dispatch({ type: 'dialog-closed', result }),
      onDialogRequest: (result) => this.requestClose(result),
    });
    coordinator.signal.addEventListener('abort', () => this.#end(), { signal });
    // A sheet inside another loses its box with that one, and no observer says so.
    const isInSheet = (): boolean => element.parentElement?.closest('[data-scrollwork-scrolls]') != null;
    layersOf(element.ownerDocument).onChange(() => isOpen(this.#state) && isInSheet() && this.checkBoxSoon(), signal);
  }

  /** The last that the engine has told. */
  get status(): SheetStatus | undefined {
    return this.#status;
  }

  /** It is open and has a box. */
  get isShown(): boolean {
    return isOpen(this.#state) && this.#state.hasBox;
  }

  open(): Promise<string | undefined> {
    return new Promise((resolve) => {
      this.#resolvers.push(resolve);
      this.#wasOpened = true;
      this.#due.add('raise').add('focus');
      this.#showBy({ type: 'open', isModal: this.#isModalWhenShown });
    });
  }

  show(destination: Destination, animate: boolean): void {
    this.#showBy({ type: 'show', destination, animate });
  }

  hide(result: string | undefined, animate = true): void {
    this.layer.checkDialog();
    // Not the other way round, or a sheet that has just got its box back would show only to slide out.
    if (this.#state.hasBox) this.#checkBox();
    this.#dispatch({ type: 'hide', result, animate });
  }

  requestClose(result?: string): void {
    this.layer.checkDialog();
    this.#dispatch({ type: 'dismiss', result });
  }

  /** A gesture has sent it toward `hidden`, from the stop `back`. Only a `deliberate` one may get it there. */
  dismissByGesture(back: Stop, deliberate: boolean): void {
    if (back === 'hidden') {
      this.#dispatch({ type: 'dismiss', back });
    } else if (deliberate && this.#closedBy !== 'none') {
      this.layer.undoBlur();
      this.#dispatch({ type: 'dismiss', back });
    } else if (this.#state.phase.name !== 'leaving') {
      this.#dispatch({ type: 'show', destination: back, animate: true });
    }
  }

  /** A swipe from the edge has begun. Returns the number of the request that its messages carry. */
  beginDraw(): number {
    this.#checkBox();
    this.#dispatch({ type: 'draw' });
    const request = this.#state.sent;
    this.#checkBox();
    // Nobody asked for a sheet that is not displayed on this screen, so it must not show up later.
    if (!this.isShown) this.hide(undefined);
    return request;
  }

  /** False once a command has overtaken the request, or the sheet has closed. */
  isLatest(request: number): boolean {
    return this.isShown && this.#state.sent === request;
  }

  /** For a page side that has started, and runs until `signal` aborts. */
  attach(signal: AbortSignal): void {
    const hadAnother = this.#pageSide !== undefined;
    this.#pageSide = signal;
    if (hadAnother) this.#dispatch({ type: 'behavior-changed' });
    // If the element has got another sheet behavior, the next page side starts in this same task.
    signal.addEventListener('abort', () => queueMicrotask(() => this.#pageSide === signal && this.#end()));
  }

  hear(status: SheetStatus): void {
    this.#status = status;
    this.layer.checkDialog();
    this.#dispatch({ type: 'status', request: status.request, state: status.phase, stop: status.stop });
    for (const observer of this.observers) observer.onStatus?.(status);
  }

  /** Notices a box that has come or gone, or a move in the document. Safe in a measurement, as it acts only afterwards. */
  checkBoxSoon(): void {
    // A microtask would still be inside a resize observer's callback, where to remove the scrim is an error.
    if (this.#hasBoxChanged() || this.layer.hasBeenMoved) setTimeout(() => this.#checkBox());
  }

  send(message: SheetMessage): void {
    this.coordinator.send(this.element, message, 'sheet');
  }

  get #closedBy(): string | undefined {
    return this.element.getAttribute('closedby')?.toLowerCase();
  }

  get #isModalWhenShown(): boolean {
    return this.#status?.modal ?? saysModal(dataOf(this.element), this.#state.isDialog);
  }

  /** Nothing that cannot be seen yet may lock the page. A dialog is modal at once, but not while the engine is still loading. */
  get #isModalNow(): boolean {
    if (!this.#state.isDialog) return steadyPhase(this.#state) !== 'opening' && this.#status?.modal === true;
    return this.#isModalWhenShown && this.coordinator.has(this.element, 'sheet') !== undefined;
  }

  #hasBoxChanged(): boolean {
    const { element } = this;
    return !(isDialog(element) && !element.open) && hasBox(element) !== this.#state.hasBox;
  }

  #checkBox(): void {
    if (this.#life.signal.aborted) return;
    if (!this.#hasBoxChanged()) {
      if (this.layer.hasBeenMoved) this.#present();
    } else if (this.#state.hasBox) {
      this.#wasOpened = false;
      this.#dispatch({ type: 'box-lost', isModal: this.#isModalWhenShown });
    } else {
      this.#dispatch({ type: 'box-found' });
    }
  }

  #showBy(command: LifecycleEvent): void {
    this.layer.checkDialog();
    this.#checkBox();
    const wasClosed = !isOpen(this.#state);
    this.#dispatch(command);
    if (wasClosed && this.#state.isDialog) this.#checkBox();
    // No page side would tell of an element that is removed before the coordinator has met it.
    if (!this.#pageSide) void this.coordinator.settled().then(() => this.#checkBox());
  }

  #dismissBy(way: Dismissal): void {
    if (this.#closedBy === 'none' || (this.#closedBy === 'closerequest' && way === 'outside')) return;
    const { dismissible = saysDismissible(dataOf(this.element)), belowModal } = this.#status ?? {};
    if (dismissible) {
      this.layer.undoBlur();
      this.#dispatch({ type: 'dismiss' });
    } else if (belowModal !== undefined && this.#state.phase.name === 'open') {
      // It cannot go away, but it can give the page back.
      this.show(belowModal, true);
    }
  }

  #end(): void {
    if (this.#life.signal.aborted) return;
    this.#dispatch({ type: 'end' });
    this.#life.abort();
    this.#showState();
    controllers.delete(this.element);
  }

  #dispatch(event: LifecycleEvent): void {
    const { state, effects } = transition(this.#state, event);
    this.#state = state;
    this.#effects.push(...effects);
    if (this.#isApplying) return;
    this.#isApplying = true;
    try {
      do {
        this.#present();
        for (const effect of this.#effects.splice(0)) this.#perform(effect);
      } while (this.#state !== this.#presented || this.#effects.length > 0);
    } finally {
      this.#isApplying = false;
    }
  }

  #perform(effect: LifecycleEffect): void {
    const { element } = this;
    switch (effect.type) {
      case 'move':
        // First, so that what they put off to the next frame comes before the coordinator's own work in it.
        if (effect.destination !== 'hidden') for (const observer of this.observers) observer.onCommand?.();
        this.send({ type: 'set', state: effect.destination, animate: effect.animate, request: effect.request });
        break;
      case 'restore':
        this.send({ type: 'restore', state: effect.destination, request: effect.request });
        break;
      case 'ask':
        this.#dispatch({ type: 'answer', isAllowed: element.dispatchEvent(new Event('cancel', { cancelable: true })) });
        break;
      case 'dismissed':
        // For an owner that refuses by its state, as in React.
        element.dispatchEvent(new Event('scrollwork:sheet-leave'));
        break;
      case 'resolve':
        this.#resolvers.shift()?.(effect.result);
        break;
      case 'announce-hidden':
        dispatch(element, 'state', { state: 'hidden' });
    }
  }

  /** Brings the layer, the dialog and the focus into line with the state. */
  #present(): void {
    const { element, layer } = this;
    const [before, state] = [this.#presented, this.#state];
    const [phaseBefore, phase] = [steadyPhase(before), steadyPhase(state)];
    this.#presented = state;
    if (isDialog(element) && (phase !== phaseBefore || state.result !== before.result))
      element.returnValue = state.result ?? '';
    this.#showState();
    if (!this.isShown) {
      this.#due.clear();
      layer.hide({ staysOpen: isOpen(state) });
      return;
    }

    this.#wasOpened ||= phaseBefore === 'closed';
    const isModal = this.#isModalNow;
    const presentation = this.#status?.presentation ?? 'bottom';
    const raise = this.#due.delete('raise');
    const isPartlyModal = this.#status?.partlyModal ?? false;
    const turnsModal = isModal && !(layer.plan && layer.state.isModal);
    if (turnsModal && !isPartlyModal) this.#due.add('focus');
    const isPartOfPage = !this.#wasOpened && !isModal;
    layer.show(
      {
        isModal,
        isPartlyModal,
        isPartOfPage,
        isLeaving: phase === 'leaving',
        takesEscape: presentation !== 'bottom' && this.#status?.dismissible === true,
        ownLevel: OWN_LEVELS[presentation],
      },
      { raise },
    );
    if (phaseBefore === 'closed' || (raise && phaseBefore === 'leaving'))
      for (const observer of this.observers) observer.onOpening?.();
    // Only now is it no longer inert.
    if (phase === 'open' && state.answered === state.sent && this.#due.delete('focus')) layer.focus();
    else if (turnsModal && isPartlyModal) layer.holdFocus();
  }

  /** The engine knows nothing of an element without a box, such as a closed dialog, so we write its state meanwhile. */
  #showState(): void {
    const { hasBox, isDialog, destination = 'hidden' } = this.#state;
    const isUnknown = !hasBox || (isDialog && ['closed', 'opening'].includes(steadyPhase(this.#state)));
    if (!isUnknown || this.#life.signal.aborted) {
      this.#stateAttributes.release();
      return;
    }
    const stop = hasBox ? 'hidden' : destination === 'open' ? 'expanded' : destination;
    this.#stateAttributes.setAttributes({
      'data-state': stateAt(stop),
      'data-snap-point': typeof stop === 'number' ? String(stop) : null,
    });
  }
}
