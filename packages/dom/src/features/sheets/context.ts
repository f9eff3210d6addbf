import type {
  bottomSheet,
  PageFacts,
  SheetMessage,
  SheetNotices,
  SheetStatus,
  sheet,
} from '@scrollwork/core/features/sheets/shared';
import type { Axis } from '@scrollwork/core/shared';
import { windowOf } from '../../helpers/listen.js';
import type { PageContext, Patcher } from '../../kernel/public.js';
import type { Layer } from '../../layers/index.js';
import type { SheetController, SheetObserver } from './controller.js';

export type SheetPage = PageContext<typeof sheet, SheetNotices>;
type AnyOptions = Partial<NonNullable<PageContext<typeof bottomSheet>['options']>>;

/** One job of a sheet's page side, such as its handle or its footers. It keeps no state of the sheet's. */
export type SheetPart = (sheet: HTMLElement, context: SheetContext) => void;

/** What the parts of one page side share. */
export class SheetContext {
  /** Undefined until the engine has laid the sheet out. */
  status: SheetStatus | undefined;
  readonly signal: AbortSignal;
  readonly layer: Layer;
  #facts: PageFacts;

  constructor(
    element: HTMLElement,
    readonly axis: Axis,
    readonly page: SheetPage,
    readonly controller: SheetController,
  ) {
    this.signal = page.signal;
    this.layer = controller.layer;
    this.#facts = { hasTouchScreen: hasTouchScreen(element), isCatching: false, footers: [] };
    page.introduce({ type: 'page', facts: this.#facts });
    this.onStatus((status) => {
      this.status = status;
    });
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
    this.observe({ onStatus: listener });
  }

  render(draw: (patches: Patcher) => void): () => void {
    return this.page.render(draw, { signal: this.signal });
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
