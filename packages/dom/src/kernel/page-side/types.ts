import type { Gesture } from '../input/gestures.js';

/** What a behavior's `onMessage` takes. */
export type MessageOf<Behavior> = Behavior extends { onMessage?: (child: never, message: infer Message) => unknown }
  ? Message
  : unknown;

/** A behavior's options, once they are parsed. */
export type OptionsOf<Behavior> = Behavior extends { options?: infer Specs }
  ? { readonly [Name in keyof Specs]: Specs[Name] extends { fallback: infer Value } ? Value : never }
  : Readonly<Record<string, unknown>>;

/** What a command or a page side can know of its coordinator, and do with it. `Behavior` is a `typeof yourBehavior`. */
export interface CoordinatorContext<Behavior = unknown> {
  readonly root: HTMLElement;
  /** The element that scrolls, as last measured. */
  readonly scroller: HTMLElement | undefined;
  /** Aborts when the coordinator ends. */
  readonly signal: AbortSignal;
  /** Gives `message` to the element's `onMessage` hook. With `behavior`, it is an error if the element has another. */
  send(element: HTMLElement, message: MessageOf<Behavior>, behavior?: string): void;
  /** Whether the element has this behavior or an extension of it. Undefined until the engine has started. */
  has(element: HTMLElement, behavior: string): boolean | undefined;
  /** As on the coordinator. */
  settled(): Promise<void>;
}

/** Puts attributes and inline styles on the page's elements, without losing what was there. */
export interface Patcher {
  /** Null leaves the page's own value. */
  set(element: HTMLElement, attributes: Record<string, string | null>, style?: Record<string, string | null>): void;
  /** An attribute as the page has it, whatever was set in its place. */
  original(element: HTMLElement, attribute: string): string | null;
}

/** What a page side gets. `Events` has the detail of each event that the behavior emits, by its type. */
export interface PageContext<Behavior = unknown, Events = Record<string, unknown>>
  extends CoordinatorContext<Behavior> {
  /** Also aborts when the element leaves, gets another behavior or, if that is lazy, goes back to sleep. */
  readonly signal: AbortSignal;
  /** The element's options, as the engine last parsed them. Undefined until it has first laid the element out. */
  readonly options: OptionsOf<Behavior> | undefined;
  /** Listens for what the behavior emits. A `private` event goes no further than the element. */
  on<Type extends keyof Events & string>(
    type: Type,
    listener: (detail: Events[Type]) => void,
    options?: { private?: boolean },
  ): void;
  /** The same where `Events` is not given, and the listener says what the detail is. */
  on<Detail>(
    type: string extends keyof Events ? string : never,
    listener: (detail: Detail) => void,
    options?: { private?: boolean },
  ): void;
  /**
   * Sends a message that stands: the behavior gets it ahead of any command whenever the engine starts afresh on the
   * element, as when that is displayed again. A later one takes its place.
   */
  introduce(message: MessageOf<Behavior>): void;
  /**
   * Calls `draw` after each measurement, after a change inside the element, and when its options change. Whatever it does
   * not set again is taken back, and so is everything at the end. Returns a function that calls it at once.
   */
  render(draw: (patches: Patcher) => void, options?: { signal?: AbortSignal }): () => void;
  /**
   * Keeps a value by history entry, and calls `restore` with it after Back, Forward or a reload. Returns the function to
   * call whenever the value changes. It is stored as JSON.
   */
  keep<Value>(restore: (value: Value) => void): (value: Value) => void;
  /**
   * Calls `listener` before the paint, when the element or one around it has been moved or put back into the document, which
   * resets all scroll positions in it. One that is `forAll` hears of any element in the root.
   */
  onReturn(listener: (moved: HTMLElement) => void): void;
  /** Has the element measured in the next frame. What `draw` changes is not noticed otherwise. */
  measure(): void;
  /**
   * Follows the gestures on an element that scrolls. Returns a function that starts one, for a scroll that is to get its
   * `end` even if nothing moves, or for a `touchstart` that came before this was called.
   */
  onGesture(
    scroller: HTMLElement,
    listener: (gesture: Gesture) => void,
    options?: { signal?: AbortSignal },
  ): (cause?: Gesture['kind'] | TouchEvent) => void;
  /**
   * Has links and the focus land clear of something that sticks below the app bar. `cover` says how much of it would lie
   * over a target, or without one over any. Returns the function to call when its answers change.
   */
  coverTop(cover: (target?: Element) => number): () => void;
  /** How much all page sides cover above `target`, below the app bar. */
  coveredAbove(target: Element): number;
  /** Tells the page of an error in its markup, as a `scrollwork:error`. */
  report(message: string): void;
}

/** The DOM work that a behavior needs, such as ARIA and keys. It is called for each element that has the behavior. */
export type PageSide<Behavior = unknown, Events = Record<string, unknown>> = (
  element: HTMLElement,
  page: PageContext<Behavior, Events>,
) => void;

/** A copy, so that TypeScript compares it with a typed context member by member, and not by its type arguments. */
type AnyPageContext = Pick<PageContext, keyof PageContext>;

/** A page side for any behavior. It is written as a method, whose parameters TypeScript compares both ways. */
export type AnyPageSide = { side(element: HTMLElement, page: AnyPageContext): void }['side'];

/**
 * By behavior, whose extensions get them too. `load` is awaited when the first element has that behavior. One that is
 * `forAll` is then called once, with the root.
 */
export type PageSides = Readonly<Record<string, AnyPageSide | { load(): Promise<AnyPageSide>; forAll?: boolean }>>;
