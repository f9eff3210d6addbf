// What a behavior sees of the page. Positions are in the coordinator's viewport.
import type { Axis, Box, Edges, Rect } from '../geometry.js';
import type { Easing } from '../motion/easing.js';
import type { Behavior } from './define-behavior.js';
import type { OptionSpecs, OptionValues } from './option.js';

/** What the compositor can play. Scale and rotation are about the view's origin. */
export interface Pose {
  x: number;
  y: number;
  scaleX: number;
  scaleY: number;
  /** Degrees, clockwise. */
  rotation: number;
  opacity: number;
}

/** Where an animation ends. A list passes through each of its values at equal steps. */
export type PoseTarget = Partial<Record<keyof Pose | 'scale', number | readonly number[]>>;

export interface Timing {
  /** Milliseconds. */
  duration: number;
  /** Defaults to `fast-out-slow-in`. */
  easing?: Easing;
}

/** Says which descendants a behavior wants measured, so that it can move them too. */
export interface PartSpec {
  /** A selector, matched inside the owner. Start it with `:scope >` for children only. */
  select?: string;
  /** In place of `select`: one of the owner's pseudo-elements. Its size is measured; its position is taken as 0, 0. */
  pseudo?: '::before' | '::after' | '::backdrop';
  options?: OptionSpecs;
  /** Computed CSS properties to read into `css`. */
  css?: readonly string[];
  /** Whether to read the text into `text`. */
  text?: boolean;
  /** A selector. Only the parts that match it have their text read, so that the others' can change at no cost. */
  textOf?: string;
  /** Whether to find out `overflows`. */
  overflow?: boolean;
  parts?: PartSpecs;
}

export type PartSpecs = Record<string, PartSpec>;

export type PartViews<Specs> = {
  readonly [Name in keyof Specs]: readonly View<
    Specs[Name] extends { options: infer Options } ? Options : unknown,
    Specs[Name] extends { parts: infer Parts } ? Parts : unknown
  >[];
};

/** An element. Assign to its pose to move it. */
export interface View<Options = unknown, Parts = unknown> extends Pose {
  /** Stays the same for as long as the element is coordinated. */
  readonly id: number;
  /** Names the element, as in `<header#bar>`. */
  readonly label: string;
  readonly options: OptionValues<Options>;
  /** Those that are displayed, in document order. */
  readonly parts: PartViews<Parts>;
  /** Where layout put it. A part's box is relative to its owner's. */
  readonly box: Readonly<Box>;
  /**
   * Where it is drawn in the coordinator, with its pose and those of its owners. Rotation is left out. A child in the
   * list moves with it; a part leaves that to its owner, so that `listScroll` is still to be taken off.
   */
  readonly bounds: Rect;
  readonly margin: Readonly<Edges>;
  /** Undefined while CSS `min-height` is `auto`. */
  readonly minHeight: number | undefined;
  readonly css: Readonly<Record<string, string>>;
  readonly text: string;
  /** Something in it, such as an open menu, reaches past its bottom. */
  readonly overflows: boolean;
  /**
   * For a part of a header that CSS makes sticky: how far below the coordinator's top it stops. Set it in `onLayout`. As
   * much of `y` as layout can then do needs no transform.
   */
  stickAt: number | undefined;
  /** What it scales and rotates about, from 0 at its left or top to 1 at its right or bottom. The default is 0.5. */
  originX: number;
  originY: number;
  /** Sets both scales; reads `scaleX`. */
  scale: number;
  /** Not drawn, not focusable, not read aloud, and no inset. */
  hidden: boolean;
  /** Still drawn, but not focusable and not read aloud. For what a scroll can bring back. */
  inert: boolean;
  readonly animating: boolean;
  /** Animates from the current pose. Under reduced motion it ends at once. */
  animate(target: PoseTarget, timing: Timing): void;
  /** Stops where it is. */
  cancelAnimation(): void;
  /** Sets `data-NAME`. True sets it empty; false and undefined take it back. */
  setData(name: string, value: string | boolean | undefined): void;
  /** Sets an inline style or custom property; undefined takes it back. The main thread applies it, so it can lag. */
  setStyle(property: string, value: string | undefined): void;
}

/** The coordinator. */
export interface Parent {
  readonly width: number;
  readonly height: number;
  readonly padding: Readonly<Edges>;
  readonly rtl: boolean;
  readonly reducedMotion: boolean;
  /** How far the list itself has scrolled down: the native position less what behaviors consumed. */
  readonly listScroll: number;
  /** What behaviors have consumed of the vertical position. */
  readonly consumedScroll: number;
  /** The most that `consumedScroll` and `listScroll` add up to. */
  readonly scrollRange: number;
  /** What scrolls: a list in the scrolling view, the root, or something around the root such as the document. */
  readonly scroller: 'inner' | 'root' | 'outer';
  /** The scrolling view. */
  readonly content: Child | undefined;
}

export interface OwnScrollState {
  /** From the scroller's start, along the behavior's `scrolls` axis. */
  readonly position: number;
  readonly max: number;
  readonly touching: boolean;
}

/** The arguments of `emit`, for `Events` that has each event's detail by its type. */
export type Emitted<Events> = {
  [Type in keyof Events & string]: undefined extends Events[Type]
    ? [type: Type, detail?: Events[Type]]
    : [type: Type, detail: Events[Type]];
}[keyof Events & string];

/** A child of the coordinator. */
export interface Child<Options = unknown, State = unknown, Parts = unknown> extends View<Options, Parts> {
  /** Plain data only: look-ahead copies it. Keep everything that changes here. */
  state: State;
  readonly parent: Parent;
  /** The `id` attribute of the element, if it has one. */
  readonly elementId: string | undefined;
  /** It lies deeper than a child of the root. */
  readonly nested: boolean;
  /** In lower case. */
  readonly tag: string;
  /** For a behavior that `scrolls`. */
  readonly scroll: OwnScrollState;
  /** The children this one depends on. */
  readonly dependencies: readonly Child[];
  /** What `data-anchor` names, and the child that is or contains it. */
  readonly anchor: { readonly bounds: Rect; readonly child: Child | undefined; readonly direct: boolean } | undefined;
  /** For a header: how much of the viewport's top it can cover. Links and focus scroll their targets clear of that. */
  scrollPadding: number;
  /** For a float whose box does not tell: how much of the viewport's bottom it covers at rest. The content keeps clear of that. */
  coversBottom: number | undefined;
  /** For a bottom float: how much further the list has to scroll for it to leave. With that much left, it needs no room at the end. */
  leavesAfter: number | undefined;
  /** The focus is inside it, and did not come by a click or a tap. */
  readonly hasKeyboardFocus: boolean;
  /** While true it is offered no pre-scroll, so a header stays where it is. Set it in `onLayout`. */
  held: boolean;
  /** Set it in `onLayout` to leave a float where the page's CSS puts it, as a `<dialog>` always is. */
  selfPlaced: boolean;
  /** The axis that `scroll` and `scrollTo` are along. It starts as the behavior's `scrolls`, and `onLayout` can change it. */
  scrollAxis: Axis | undefined;
  /** Whether its behavior is `behavior` or extends it. */
  is<O extends OptionSpecs, S, P extends PartSpecs, M>(behavior: Behavior<O, S, P, M>): this is Child<O, S, P>;
  /** Changes `box`. For the `onLayout` hook. */
  place(box: Partial<Box>): void;
  /** Tells dependents about a change that did not move `bounds`. */
  notifyDependents(): void;
  /** Scrolls natively by `distance` and gives all of it to `onRequestedScroll`, until the user interrupts. */
  requestScroll(distance: number, duration?: number): void;
  /** Gives the next `distance` that the user scrolls to `onRequestedScroll` alone, and holds the content still. 0 takes that back. */
  claimScroll(distance: number): void;
  /** For a behavior that `scrolls`: scrolls its own element. Unless `smooth`, `scroll.position` is there at once. */
  scrollTo(position: number, options?: { smooth?: boolean }): void;
  /** Tells the page of an error, such as an impossible request, and carries on. */
  report(message: string): void;
  /** Dispatches `scrollwork:TYPE` on the element. Give it the `Events` that its page side has, to have both checked. */
  emit<Events = Record<string, unknown>>(...event: NoInfer<Emitted<Events>>): void;
  /** Calls `onTimer` after `delay` milliseconds, replacing any timer of that name. */
  setTimer(name: string, delay: number): void;
  clearTimer(name: string): void;
}
