/** Everything the stock views say. */
export interface Words {
  loading: string;
  /** Announced to screen readers when the content comes back. */
  loaded: string;
  error: string;
  /** An empty string leaves the retry button out. */
  retry: string;
  empty: string;
  back: string;
}

/** What an adapter may use to build its view. */
export interface ViewContext {
  /** The content's document, which may be an iframe's. */
  readonly document: Document;
  readonly words: Words;
  /** Calls the reload listener or, without one, repeats the last `load`. */
  readonly reload: () => void;
}

/** Makes one state view, header or footer. It holds no state, so helpers can share it. */
export interface Adapter<Data = unknown, View extends HTMLElement = HTMLElement> {
  /** Returns a new element. Called once, on first use. */
  onCreateView(context: ViewContext): View;
  /** Called whenever the view is given data. */
  onBindView?(view: View, data: Data, context: ViewContext): void;
  /** Called when the view is thrown away. */
  onDestroyView?(view: View): void;
  /** Marks the region `aria-busy` while this view shows. The `loading` type always does. */
  readonly busy?: boolean;
}

/** Makes a frame around the content and its state views. */
export interface DecorAdapter {
  /** Returns a new element. */
  onCreateDecorView(context: ViewContext): HTMLElement;
  /** The element, in or equal to `decorView`, that the content and state views go into. */
  getContentParent(decorView: HTMLElement): Element | null;
  /** Called once the frame is around the content. May return a function to call when it is swapped out. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a hook with nothing to undo needs no return statement.
  onAttach?(decorView: HTMLElement): void | (() => void);
}

/** A button at the end of a title bar. */
export interface ToolbarAction {
  /** The button's text or, with an icon, its accessible name. */
  label: string;
  icon?: Element;
  onClick(event: MouseEvent): void;
}

/** What a title bar holds besides its title. */
export interface ToolbarOptions {
  /** Adds a back button. `true` goes back in the history. */
  back?: boolean | ((event: MouseEvent) => void);
  actions?: readonly ToolbarAction[];
  /** The title's heading level. Default 1. */
  level?: 1 | 2 | 3 | 4 | 5 | 6;
}

/** The types that work with nothing registered, and the data that each takes. */
export interface StockViews {
  title: ToolbarOptions & { title: string };
  /** `progress` runs from 0 to 1. Without it the arc sweeps. */
  loading: { message?: string; progress?: number };
  skeleton: undefined;
  content: unknown;
  /** What was thrown. The stock view shows a string, or an error's message. */
  error: unknown;
  empty: { title?: string; message?: string };
}

/** One change of view. `to` already has its place in the layout, and `from` lies over it. */
export interface Swap {
  readonly from: HTMLElement;
  readonly to: HTMLElement;
  readonly fromType: PropertyKey;
  readonly toType: PropertyKey;
  /** Aborted when the swap is interrupted. */
  readonly signal: AbortSignal;
}

/** Animates a swap. Returned animations are cancelled for you when it ends or is interrupted. */
export type SwapAnimation = (swap: Swap) => readonly Animation[] | PromiseLike<unknown>;

/** Settings of one helper, or defaults for all. */
export interface HelperOptions {
  words?: Partial<Words>;
  /** Animates every swap that names no animation of its own. */
  animation?: SwapAnimation | null;
}

/** Settings of one `load`. */
export interface LoadOptions<Value, Type = PropertyKey> {
  /** True shows the empty view in place of the content. */
  isEmpty?(value: Value): boolean;
  /**
   * Puts an answer into the content, which has its size meanwhile. Called for retries too, and never for a request that
   * was overtaken. It may be async.
   */
  render?(value: Value): void;
  /** The view to show while waiting: `loading` (the default), `skeleton`, or one whose adapter is `busy`. */
  view?: Type;
  /** Milliseconds before that view appears. Default 200. */
  delay?: number;
  /** Milliseconds that it then stays at least. Default 500. */
  minDuration?: number;
}

/** How a `load` ended. */
export type LoadResult<Value> =
  { status: 'content' | 'empty'; value: Value } | { status: 'error'; error: unknown } | { status: 'aborted' };
