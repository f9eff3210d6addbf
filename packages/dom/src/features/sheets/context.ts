import type {
  bottomSheet,
  PageFacts,
  Presentation,
  SheetMessage,
  SheetNotices,
  SheetStatus,
  sheet,
} from '@scrollwork/core/features/sheets/shared';
import type { Axis } from '@scrollwork/core/shared';
import { FIRST, listenTo, windowOf } from '../../helpers/listen.js';
import { onPrivate } from '../../helpers/own-events.js';
import { isInOverlay } from '../../helpers/popups.js';
import type { Gesture, PageContext, Patcher } from '../../kernel/public.js';
import type { Layer } from '../../layers/index.js';
import type { SheetController, SheetObserver } from './controller.js';

export type SheetPage = PageContext<typeof sheet, SheetNotices>;
type AnyOptions = Partial<NonNullable<PageContext<typeof bottomSheet>['options']>>;

/** One job of a sheet's page side, such as its handle or its footers. It keeps no state of the sheet's. */
export type SheetPart = (sheet: HTMLElement, context: SheetContext) => void;

/** What the parts of one presentation share. */
export class SheetContext {
  /** Undefined until the engine has laid the sheet out. */
  status: SheetStatus | undefined;
  readonly axis: Axis;
  readonly layer: Layer;
  readonly #statusListeners: ((status: SheetStatus) => void)[] = [];
  #facts: PageFacts;

  constructor(
    private readonly element: HTMLElement,
    readonly presentation: Presentation,
    /** Aborts when the page side ends, or the sheet gets another presentation. */
    readonly signal: AbortSignal,
    readonly page: SheetPage,
    readonly controller: SheetController,
  ) {
    this.axis = presentation === 'side' ? 'x' : 'y';
    this.layer = controller.layer;
    this.#facts = { hasTouchScreen: hasTouchScreen(element), isCatching: false, footers: [] };
    page.introduce({ type: 'page', facts: this.#facts });
    this.observe({ onStatus: (status) => this.#hear(status) });
    // A finger scrolls the sheet even if the content keeps its `touchstart` from bubbling.
    const followTouch = this.onGesture(() => {});
    listenTo(element, signal)('touchstart', (event) => isInOverlay(element, event) || followTouch(event), FIRST);
  }

  /** As the engine parsed them. A side sheet has only some of these. */
  get options(): AnyOptions {
    return this.page.options ?? {};
  }

  /** Neither a native scroll nor the engine is moving it. */
  get isAtRest(): boolean {
    const { status } = this;
    return status !== undefined && !status.driven && !status.scrolling;
  }

  observe(observer: SheetObserver): void {
    const { observers } = this.controller;
    observers.add(observer);
    this.signal.addEventListener('abort', () => observers.delete(observer));
  }

  onStatus(listener: (status: SheetStatus) => void): void {
    this.#statusListeners.push(listener);
  }

  /** For once the parts have started. The engine tells only of changes, and may never have seen the last presentation. */
  catchUp(): void {
    if (this.controller.status) this.#hear(this.controller.status);
  }

  /** Listens for one of the engine's notices. */
  on<Type extends keyof SheetNotices>(type: Type, listener: (detail: SheetNotices[Type]) => void): void {
    onPrivate(this.element, type, this.signal, listener);
  }

  render(draw: (patches: Patcher) => void): () => void {
    return this.page.render(draw, { signal: this.signal });
  }

  /** Follows the gestures that scroll the sheet itself. */
  onGesture(listener: (gesture: Gesture) => void): ReturnType<SheetPage['onGesture']> {
    return this.page.onGesture(this.element, listener, { signal: this.signal });
  }

  send(message: SheetMessage): void {
    this.controller.send(message);
  }

  /** Tells the engine what only the page can know, unless it knows that already. */
  tell(changes: Partial<PageFacts>): void {
    const facts = { ...this.#facts, ...changes };
    if (JSON.stringify(facts) === JSON.stringify(this.#facts)) return;
    this.#facts = facts;
    this.page.introduce({ type: 'page', facts });
  }

  #hear(status: SheetStatus): void {
    if (status.presentation !== this.presentation) return;
    this.status = status;
    for (const listener of this.#statusListeners) listener(status);
  }
}

/** Milliseconds after its last event in which a wheel or a key may still be scrolling. */
export const AFTERGLOW = 300;

/** From the scroller's start, whichever side that is on. */
export const positionOf = (scroller: Element, axis: Axis): number =>
  axis === 'x' ? Math.abs(scroller.scrollLeft) : scroller.scrollTop;

export function hasTouchScreen(element: Element): boolean {
  const window = windowOf(element);
  return window.navigator.maxTouchPoints > 0 || 'ontouchstart' in window;
}

/** `data-no-drag` is on ordinary elements, whose options the engine does not parse. It goes by this same rule. */
export const NO_DRAG = '[data-no-drag]:not([data-no-drag*="false" i])';
