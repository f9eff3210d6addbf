import { fitCascadeLayer } from '../../shared/src/cascade-layer.js';
import { barLayer, createDecor, customLayer, type Decor, failAsTaken, type Layer, type Plan } from './decor.js';
import { isElement, move, windowOf } from './elements.js';
import { fail, needFunction } from './errors.js';
import { keepingPlace } from './remember.js';
import { DELAY_MS, type LoadDisplay, runLoad } from './run-load.js';
import { createStage, type Stage } from './stage.js';
import { STOCK_ADAPTERS, STOCK_WORDS } from './stock/index.js';
import { takeBox } from './take-box.js';
import type {
  Adapter,
  DecorAdapter,
  HelperOptions,
  LoadOptions,
  LoadResult,
  StockViews,
  SwapAnimation,
  ViewContext,
} from './types.js';
import { createViewCache, type Holder, type ViewCache } from './view-cache.js';
import { handOver, isCoordinated, isTableSection, paneInPlace } from './wrap.js';

type TypeOf<Views> = keyof (StockViews & Views);
type DataOf<Views, Type> = (StockViews & Views)[Type & TypeOf<Views>];
type Bar<Views> = TypeOf<Views> | Adapter<never>;

/** The live helper of each content element. */
export const helpers = new WeakMap<Element, unknown>();

let defaultPool: ((helper: unknown) => void) | null | undefined;
let defaultOptions: HelperOptions | undefined;

/** Puts state views, headers and footers around an element. `Views` maps your own view types to their data. */
export class LoadingHelper<Views extends object = object> {
  /** Sets the callback that registers adapters on every helper made from now on. */
  static setDefaultAdapterPool<Views extends object = object>(
    pool: ((helper: LoadingHelper<Views>) => void) | null,
  ): void {
    if (pool) needFunction(pool, 'setDefaultAdapterPool');
    defaultPool = pool as typeof defaultPool;
  }

  /** Sets the words and animation of every helper made from now on. */
  static setDefaultOptions(options: HelperOptions): void {
    defaultOptions = options;
  }

  readonly #content: HTMLElement;
  readonly #context: ViewContext;
  readonly #adapters = new Map(Object.entries(STOCK_ADAPTERS)) as Map<PropertyKey, Adapter>;
  readonly #animation: SwapAnimation | null | undefined;
  readonly #views: ViewCache;
  readonly #stage: Stage;
  readonly #decor: Decor;
  /** The wrapper has taken the content's place in a coordinator, which needs it to have a box. */
  readonly #standsIn: boolean;
  #reloadListener: (() => void) | null | undefined;
  #repeatLoad: (() => void) | undefined;
  #pendingLoad: AbortController | undefined;
  #waitingSince: number | undefined;
  #isDestroyed = false;

  /** Puts a wrapper in the content's place. If the content has no parent, mount `decorView` yourself. */
  constructor(content: Element | null, options?: HelperOptions) {
    if (!isElement(content) || content.matches('html,body')) fail(content, 'pass an element inside <body>.');
    if (helpers.has(content)) fail(content, 'it already has a helper. Call destroy() first.');
    this.#content = content;
    this.#animation = { ...defaultOptions, ...options }.animation;
    const stays = paneInPlace(content);
    this.#standsIn = !stays && isCoordinated(content);
    this.#context = {
      document: content.ownerDocument,
      words: { ...STOCK_WORDS, ...defaultOptions?.words, ...options?.words },
      reload: () => this.reload(),
    };
    this.#views = createViewCache(content, this.#context, this.#adapters);
    const holder = this.#views.get('content');
    this.#stage = createStage(content.ownerDocument, holder, this.#layOut);
    this.#decor = createDecor(content, this.#views, this.#stage, this.#layOut);

    // Before the page is touched, in case it throws.
    defaultPool?.(this);

    const { decorView } = this;
    if (content.slot) decorView.slot = content.slot;
    (stays ?? content).before(decorView);
    if (!stays) {
      keepingPlace(content, content, () => {
        // A pager's page scrolls by being one, and has to go on doing so.
        if (this.#standsIn) content.dataset.loadingPart = windowOf(content).getComputedStyle(content).overflowY;
        this.#stage.element.prepend(holder.pane);
        move(content, holder.pane);
        if (!this.#standsIn) return;
        handOver(content, decorView);
        decorView.style.overflow = content.dataset.loadingPart === 'auto' ? 'visible' : '';
        this.#layOut();
      });
    }
    helpers.set(content, this);
  }

  /** The wrapper that stands in the content's place. It stays the same through every swap. */
  get decorView(): HTMLElement {
    return this.#decor.element;
  }

  /** The type of the view on show. */
  get currentViewType(): TypeOf<Views> {
    return this.#stage.type as TypeOf<Views>;
  }

  /** Sets how the content is bound to data. It exists already, so there is nothing to create. */
  register(type: 'content', adapter: Required<Pick<Adapter<DataOf<Views, 'content'>>, 'onBindView'>>): this;
  /** Sets a type's adapter for this helper. */
  register<Type extends TypeOf<Views>, View extends HTMLElement>(
    type: Type,
    adapter: Adapter<DataOf<Views, Type>, View>,
  ): this;
  register(type: PropertyKey, adapter: object): this {
    this.#assertAlive();
    this.#views.register(type, adapter as Adapter);
    return this;
  }

  /** The adapter registered for a type. */
  getAdapter<Type extends TypeOf<Views>>(type: Type): Adapter<DataOf<Views, Type>> | undefined {
    return this.#adapters.get(type);
  }

  /** Shows a view, binding it first if there is data. Any but a busy view ends a pending `load`. */
  showView<Type extends TypeOf<Views>>(type: Type, data?: DataOf<Views, Type>, animation?: SwapAnimation | null): void {
    this.#showByHand(type, data, animation);
  }

  /** Shows the loading view. */
  showLoadingView(data?: DataOf<Views, 'loading'>, animation?: SwapAnimation | null): void {
    this.#showByHand('loading', data ?? {}, animation);
  }

  /** Shows the content as the user left it. */
  showContentView(data?: DataOf<Views, 'content'>, animation?: SwapAnimation | null): void {
    this.#showByHand('content', data, animation);
  }

  /** Shows the error view. */
  showErrorView(error?: DataOf<Views, 'error'>, animation?: SwapAnimation | null): void {
    this.#showByHand('error', error ?? '', animation);
  }

  /** Shows the empty view. */
  showEmptyView(data?: DataOf<Views, 'empty'>, animation?: SwapAnimation | null): void {
    this.#showByHand('empty', data ?? {}, animation);
  }

  /** Binds a view, header or footer to new data, whether or not it is on show. */
  updateView<Type extends TypeOf<Views>>(type: Type, data: DataOf<Views, Type>): void {
    this.#assertAlive();
    this.#views.get(type, data);
    if (type === this.#stage.type && type !== 'content') this.#announce();
  }

  /** Sets what `reload` and the retry button do, in place of repeating the last `load`. */
  setOnReloadListener(listener: (() => void) | null): this {
    if (listener) needFunction(listener, 'setOnReloadListener');
    this.#reloadListener = listener;
    return this;
  }

  /** Calls the reload listener or, without one, repeats the last `load`. */
  reload(): void {
    (this.#reloadListener ?? this.#repeatLoad)?.();
  }

  /** Runs a request and shows the view that fits. It aborts the one before. A failed request is a result too. */
  load<Value>(
    request: (signal: AbortSignal) => Value | PromiseLike<Value>,
    options: LoadOptions<Value, TypeOf<Views>> = {},
  ): Promise<LoadResult<Value>> {
    // `minDuration` is only checked here. `runLoad` has its default.
    const { view = 'loading', delay = DELAY_MS, minDuration = 0 } = options;
    needFunction(request, 'load');
    if (!(delay >= 0 && minDuration >= 0)) {
      fail(this.#content, 'delay and minDuration must be 0 or more.');
    }
    this.#assertAlive();
    // Made now, so that a bad type throws here and the indicator's worker starts during the delay.
    this.#views.get(view, view === 'loading' && view !== this.#stage.type ? {} : undefined);

    const older = this.#pendingLoad;
    const controller = new AbortController();
    this.#pendingLoad = controller;
    this.#repeatLoad = () => this.load(request, options);
    this.#markBusy();
    // Cleared, so that a retry that fails in the same words is announced again. Without a delay, the waiting view's
    // words replace these, and clearing them first would cost a layout.
    if (!this.#waitingSince && delay) this.#stage.status.textContent = '';
    older?.abort();

    const display: LoadDisplay = {
      showWaiting: () => this.#show(view),
      waitingSince: () => this.#waitingSince,
      showResult: (type, data) => {
        this.#endLoad();
        this.#show(type, data);
      },
    };
    const { render } = options;
    const fill = render && ((value: Value) => this.#stage.fill(() => render(value)));
    return runLoad(request, { ...options, render: fill }, display, controller.signal);
  }

  /** Replaces the headers and all frames with this frame, or with nothing. */
  setDecorAdapter(adapter: DecorAdapter | null): this {
    return this.#decorate([], undefined, adapter === null ? [] : [customLayer(this.#content, this.#context, adapter)]);
  }

  /** Replaces the headers and all frames with these headers, top to bottom. */
  setDecorHeader(...headers: Bar<Views>[]): this {
    return this.#decorate(headers as Adapter[], undefined, []);
  }

  /** Replaces the outermost footers, and nothing else. */
  setDecorFooter(...footers: Bar<Views>[]): this {
    return this.#decorate(undefined, footers as Adapter[]);
  }

  /** Nests a frame in the innermost content area. */
  addChildDecorAdapter(adapter: DecorAdapter): this {
    return this.#nest(customLayer(this.#content, this.#context, adapter));
  }

  /** Nests headers in the innermost content area. */
  addChildDecorHeader(...headers: Bar<Views>[]): this {
    return this.#nest(barLayer(this.#context, 'prepend', headers as Adapter[]));
  }

  /** Nests footers in the innermost content area. */
  addChildDecorFooter(...footers: Bar<Views>[]): this {
    return this.#nest(barLayer(this.#context, 'append', footers as Adapter[]));
  }

  /** Aborts a pending load, and puts the content back where the wrapper is. */
  destroy(): void {
    if (this.#isDestroyed) return;
    const content = this.#content;
    const { decorView } = this;
    this.#show('content', undefined, null);
    this.#decorate([], [], []);
    this.#isDestroyed = true;
    this.#endLoad()?.abort();

    keepingPlace(content, content, () => {
      // Content that the page has since removed or moved stays where the page put it.
      if (decorView.contains(content)) {
        if (decorView.parentNode) move(content, decorView.parentNode, decorView);
        else content.remove();
      }
      handOver(decorView, content);
      this.#layOut();
      delete content.dataset.loadingPart;
      this.#views.release(() => true);
      decorView.remove();
    });
    helpers.delete(content);
  }

  #assertAlive(): void {
    if (this.#isDestroyed) fail(this.#content, 'it was destroyed. Make a new helper.');
  }

  #show(type: PropertyKey, data?: unknown, animation = this.#animation): void {
    this.#assertAlive();
    if (this.#decor.keys().includes(type)) failAsTaken(this.#content, type);
    const isChange = type !== this.#stage.type;
    try {
      const bind = (): Holder => this.#views.get(type, data);
      const fillsContent = type === 'content' && data !== undefined && this.#adapters.get(type)?.onBindView;
      const holder = fillsContent ? this.#stage.fill(bind) : bind();
      // The page keeps its main landmark while the element that is one is hidden.
      if (type !== 'content' && this.#content.matches('main,[role=main]')) holder.pane.role = 'main';
      if (isChange) this.#stage.show(type, holder, animation);
    } finally {
      // A `render` that is still running keeps the content's size under a waiting view.
      if (!this.#pendingLoad) this.#stage.endRehearsal();
    }
    const isWaiting = type === 'loading' || this.#views.get(type).adapter.busy;
    // Never 0, which fake timers start at, and which would read as not waiting.
    this.#waitingSince = isWaiting ? (this.#waitingSince ?? (performance.now() || 1)) : undefined;
    this.#markBusy();
    if (isChange || data !== undefined) this.#announce();
  }

  #showByHand(type: PropertyKey, data: unknown, animation?: SwapAnimation | null): void {
    this.#show(type, data, animation);
    if (this.#waitingSince) return;
    this.#stage.endRehearsal();
    this.#endLoad()?.abort();
  }

  #announce(): void {
    const { type, status } = this.#stage;
    // biome-ignore lint/performance/useDomNodeTextContent: only the rendered text has breaks between paragraphs.
    const text = type === 'content' ? this.#context.words.loaded : this.#views.get(type).view.innerText;
    if (status.textContent !== text) status.textContent = text;
  }

  #endLoad(): AbortController | undefined {
    const controller = this.#pendingLoad;
    this.#pendingLoad = undefined;
    this.#markBusy();
    return controller;
  }

  #markBusy(): void {
    const { element, type } = this.#stage;
    const isBusy = !!(this.#pendingLoad ?? this.#waitingSince);
    element.ariaBusy = `${isBusy}`;
    if (type !== 'content') this.#views.get(type).pane.toggleAttribute('data-loading-busy', isBusy);
  }

  #nest(layer: Layer): this {
    return this.#decorate(undefined, undefined, [...this.#decor.layers(), layer]);
  }

  #decorate(...parts: Partial<Plan>): this {
    this.#assertAlive();
    this.#decor.change(...parts);
    return this;
  }

  /** Bare content lays out as if the wrapper were not there. Anything more needs a box, and gets the content's. */
  readonly #layOut = (): void => {
    const { decorView } = this;
    const { pane } = this.#views.get('content');
    const content = this.#content;
    fitCascadeLayer(content);
    const isBare = this.#stage.type === 'content' && this.#decor.layers().length + this.#decor.keys().length === 0;
    const needsBox = (this.#standsIn || !isBare) && !this.#isDestroyed && !isTableSection(content);
    if (needsBox) takeBox(decorView, pane, content, this.#standsIn, this.#stage.contentSize);
    else {
      delete pane.dataset.fill;
      delete content.dataset.loadingFill;
    }
    decorView.toggleAttribute('data-boxed', needsBox);
    // Media queries and viewport units can give the content another box.
    windowOf(decorView)[needsBox ? 'addEventListener' : 'removeEventListener']('resize', this.#layOut);
  };
}
