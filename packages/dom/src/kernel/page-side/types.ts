/** What a command or a page side can know of its coordinator, and do with it. */
export interface CoordinatorContext {
  readonly root: HTMLElement;
  /** The element that scrolls, as last measured. */
  readonly scroller: HTMLElement | undefined;
  /** Aborts when the coordinator ends. */
  readonly signal: AbortSignal;
  /** Gives `message` to the element's `onMessage` hook. With `behavior`, it is a mistake if the element has another. */
  send(element: HTMLElement, message: unknown, behavior?: string): void;
  /** Whether the element has this behavior or an extension of it. Undefined until the engine has started. */
  has(element: HTMLElement, behavior: string): boolean | undefined;
  /** As on the coordinator. */
  settled(): Promise<void>;
}

/** Puts attributes and inline styles on the page's elements, without losing what was there. */
export interface Marker {
  /** Null leaves the page's own value. */
  set(element: HTMLElement, attributes: Record<string, string | null>, style?: Record<string, string | null>): void;
  /** An attribute as the page has it, whatever was set in its place. */
  original(element: HTMLElement, attribute: string): string | null;
}

/** What a page side gets. */
export interface PageContext extends CoordinatorContext {
  /** Also aborts when the element leaves, gets another behavior or, if that is lazy, goes back to sleep. */
  readonly signal: AbortSignal;
  /** Listens for what the behavior emits. A `private` event goes no further than the element. */
  on<Detail>(type: string, listener: (detail: Detail) => void, options?: { private?: boolean }): void;
  /**
   * Calls `draw` after each measurement, and after a change inside the element. Whatever it does not set again is taken
   * back, and so is everything at the end. Returns a function that calls it at once.
   */
  render(draw: (marks: Marker) => void): () => void;
  /** Tells the page of a mistake in its markup, as a `scrollwork:error`. */
  report(message: string): void;
}

/** The DOM work that a behavior needs, such as ARIA and keys. It is called for each element that has the behavior. */
export type PageSide = (element: HTMLElement, page: PageContext) => void;

/**
 * By behavior, whose extensions get them too. `load` is awaited when the first element has that behavior. One that is
 * `forAll` is then called once, with the root.
 */
export type PageSides = Readonly<Record<string, PageSide | { load(): Promise<PageSide>; forAll?: boolean }>>;
