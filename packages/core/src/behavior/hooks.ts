import type { Axis, Box, Rect } from '../geometry.js';
import type { PointerPhase } from '../protocol.js';
import type { Child, View } from './view.js';

/** `touch` while a finger is down; `non-touch` for flings, wheels, keys and scripts. */
export type ScrollType = 'touch' | 'non-touch';

// biome-ignore lint/suspicious/noConfusingVoidType: a hook that has nothing to say need not return at all.
type Maybe<Answer> = Answer | void;

export interface NestedScroll {
  readonly axis: Axis;
  readonly type: ScrollType;
  /** Nobody scrolled. The list was this far along when the behavior came, or its position or range has changed by itself. */
  readonly restored?: true;
}

export interface NestedPreScroll extends NestedScroll {
  /** Positive moves the content up, or toward the start edge. */
  readonly delta: number;
}

export interface NestedPostScroll extends NestedScroll {
  /** What the list scrolled. */
  readonly consumed: number;
  /** What is left over because the list reached an end. */
  readonly unconsumed: number;
  /** A finger or wheel is pushing against an end, and the native position has not moved. */
  readonly overscroll: boolean;
}

export interface NestedFling {
  readonly axis: Axis;
  /** Pixels a second, with the sign of a delta. */
  readonly velocity: number;
}

export interface Pointer {
  readonly phase: PointerPhase;
  /** `touch`, `mouse` or `pen`. */
  readonly pointerType: string;
  readonly x: number;
  readonly y: number;
  /** The travel since it went down. */
  readonly dx: number;
  readonly dy: number;
  /** The axis along which it first left the touch slop. Undefined as long as it could be a tap. */
  readonly axis: Axis | undefined;
  /** Pixels a second, within Android's fling limits. */
  readonly vx: number;
  readonly vy: number;
  /** The `data-*` attributes of the element it went down on and of that element's ancestors, without the prefix. */
  readonly data: Readonly<Record<string, string>>;
  /** Whether it went down on or inside `view`. */
  startedOn(view: View): boolean;
  /**
   * Whether it is moving along `axis` from inside `view`, with nothing in between that needs such a drag for itself:
   * a carousel, a slider, a field, or text that a mouse would select. With `overText`, text does not count.
   */
  drags(view: View, axis: Axis, options?: { overText?: boolean }): boolean;
}

/**
 * Hooks also run during look-ahead, on a copy of the state, so they must depend on nothing but their arguments.
 * Events, timers, animations, scroll requests, attributes and styles do nothing then.
 */
export interface Hooks<Self, Message = unknown> {
  /** The page was measured and `box` holds the default position. Dependencies come first. */
  onLayout(child: Self): void;
  onDependencyChanged(child: Self, dependency: Child): void;
  onDependencyRemoved(child: Self, dependency: Child): void;
  /** Its own `bounds` changed, also by an animation. For what follows from where it is, such as a fade. */
  onMove(child: Self): void;
  /** The part of its box that dependents see as `bounds`, if that is not all of it. */
  drawnBox(child: Self): Box;

  /** The most scroll distance that this behavior holds at a time. Needed in order to consume any. */
  scrollRange(child: Self, axis: Axis): number;
  /** Whether to take part in this scroll. Without it, a behavior with scroll hooks takes part in vertical ones. */
  onStartNestedScroll(child: Self, scroll: NestedScroll): boolean;
  onNestedScrollAccepted(child: Self, scroll: NestedScroll): void;
  /** Before the list scrolls. Returns how much of `delta` it consumed, with the same sign. */
  onNestedPreScroll(child: Self, scroll: NestedPreScroll): Maybe<number>;
  /** After the list scrolled. Returns how much of `unconsumed` it consumed. Without this hook, all of it. */
  onNestedScroll(child: Self, scroll: NestedPostScroll): Maybe<number>;
  /** True keeps the fling from `onNestedFling`. The browser's momentum cannot be stopped, and arrives as deltas. */
  onNestedPreFling(child: Self, fling: NestedFling): Maybe<boolean>;
  onNestedFling(child: Self, fling: NestedFling): Maybe<boolean>;
  /** `flinging` is true when a touch scroll stops and its fling carries on. */
  onStopNestedScroll(child: Self, scroll: NestedScroll & { readonly flinging: boolean }): void;
  /** A step of the scroll that `requestScroll` asked for. */
  onRequestedScroll(child: Self, delta: number): void;

  /** For a behavior that `scrolls`: its own element has scrolled. */
  onScroll(child: Self): void;
  onScrollEnd(child: Self): void;

  /** False spares the page from sending pointers for it. Asked for each update, and not inherited with another intercept hook. */
  wantsPointers(child: Self): boolean;
  /** Sees each pointer event: those under it first, from the inside out. True takes the rest of the gesture. */
  onInterceptPointer(child: Self, pointer: Pointer): Maybe<boolean>;
  /** The events of a gesture it took, from the one that it took. */
  onPointer(child: Self, pointer: Pointer): void;
  /** Focus moved to an element inside it, which is drawn at `target`. Its `parts` are those that the element is, or is in. */
  onFocus(child: Self, target: Rect & { readonly parts: readonly View[] }): void;
  /** Focus left it. */
  onBlur(child: Self): void;

  /** One of the behavior's `keys` was pressed inside it, and not in a field. */
  onKey(child: Self, key: string): void;

  onMessage(child: Self, message: Message): void;
  onTimer(child: Self, name: string): void;
  /**
   * For each frame in which the child, a part or something that it depends on is animated. It runs ahead of time, and
   * nothing that it does lasts but `emit`: the page dispatches those events when they are due, without asking the engine.
   */
  onAnimationUpdate(child: Self): void;
  /** The last running animation of `view`, which is the child or a part, has reached its end. */
  onAnimationEnd(child: Self, view: View): void;
  /** Once for each report in which another hook ran. The place for attributes and events. */
  onCommit(child: Self): void;
}

export type HookName = keyof Hooks<never>;
