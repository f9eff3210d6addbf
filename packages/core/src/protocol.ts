// Everything that crosses between the page and the engine. Lengths are CSS pixels and times are milliseconds.
import type { Axis, Box, Edges } from './geometry.js';

export type { Axis, Box, Edges };

/** Names an element, or one of its pseudo-elements, for as long as it is in the coordinator. */
export type ViewId = number;

/** `data-*` attributes, without the prefix. */
export type Attributes = Record<string, string>;

// Control plane

/** What the page has to measure for a behavior. */
export interface Reading {
  /** The `data-*` attributes that it reads, without the prefix. */
  options?: readonly string[];
  /** Those of them that are lengths, and along which side of the coordinator a percentage is meant. */
  lengths?: Record<string, Axis>;
  overflow?: boolean;
  css?: readonly string[];
  text?: boolean;
  textOf?: string;
  parts?: Record<string, PartReading>;
}

export interface PartReading extends Reading {
  select?: string;
  pseudo?: string;
}

export type Role = 'float' | 'header' | 'content' | 'inline';

export interface BehaviorReading extends Reading {
  /** The behavior's name, then those of the behaviors it extends. */
  lineage: string[];
  role: Role;
  defaultFor?: string;
  /** Values for attributes that the markup leaves out. */
  defaults?: Readonly<Record<string, string>>;
  /** For a stand-in: those of its lineage that this engine does not run. */
  absent?: readonly string[];
  /** It picks its dependencies with a function, which may ask for any child of the root. */
  picks?: boolean;
  scrolls?: Axis;
  lazy?: boolean;
  anyDepth?: boolean;
  keys?: readonly string[];
  grips?: string;
  startsAfresh?: boolean;
  style?: Readonly<Record<string, string>>;
}

/** Keyed by `spelling(name)`. */
export type Manifest = Record<string, BehaviorReading>;

/** Goes up whenever a page and a worker from before and after a change would misunderstand each other. */
export const PROTOCOL_VERSION = 2;

/** One coordinator's engine. */
export interface HostedEngine {
  answer(report: Report): Update;
  inspect(): Inspection;
}

/** Runs engines, on whichever thread has it. */
export interface Host {
  readonly version: number;
  manifest(): Manifest;
  open(): HostedEngine;
}

/**
 * The only messages on the worker's own channel, which the app may use too. The worker says `serving` once it listens and
 * for each `hello`, along with a port on which it exposes `Control`.
 */
export interface Greeting {
  scrollwork: 'hello' | 'serving';
}

/** What the page can call on a worker, through Comlink. The page picks each coordinator's `id`. */
export interface Control {
  describe(): { version: number; manifest: Manifest };
  /** Starts an engine, which answers reports over `port`. With `announcesReports` it also says when it begins each one. */
  mount(id: number, port: FramePort, options: { announcesReports: boolean }): void;
  /** Replaces a mounted engine with one that knows nothing, and its port with this one. */
  restart(id: number, port: FramePort): void;
  inspect(id: number): Inspection | undefined;
  dispose(id: number): void;
}

/** An update, or the sequence number of a report that the engine has begun. */
export type EngineMessage = Update | { begun: number };

/** A `MessagePort` for one coordinator's reports and updates. They bypass Comlink, to keep their order and cost no promise. */
export interface FramePort {
  postMessage(message: EngineMessage): void;
  onmessage: ((event: never) => void) | null;
  close(): void;
}

// Page to engine

export interface Measured {
  id: ViewId;
  /** How errors name the element. */
  label: string;
  attributes: Attributes;
  /** Unscrolled and untransformed; relative to the root for a node, and to its owner for a part. */
  box: Box;
  margin: Edges;
  minHeight?: number;
  css?: Record<string, string>;
  text?: string;
  overflows?: boolean;
  parts?: Record<string, Measured[]>;
}

export interface MeasuredNode extends Measured {
  elementId?: string;
  tag: string;
  /** It is deeper inside than a child of the root. */
  nested?: boolean;
  /** As written, or the default for this kind of element. */
  behavior?: string;
  /** Absent when `data-anchor` names nothing inside the coordinator. */
  anchor?: MeasuredAnchor;
  /** For one that the page's CSS places: what it lies in, and so moves with. */
  site?: Site;
}

/** Where an element lies in whatever carries it, as if nothing had scrolled. */
export interface Site {
  /** It is inside the scroller. */
  scrolls: boolean;
  /** The closest measured view around it. `box` is relative to that, or else to the root. */
  within?: ViewId;
  box: Box;
}

/** An anchor that is a view lies within itself. */
export interface MeasuredAnchor extends Site {
  id: ViewId;
  label: string;
}

/** Which element scrolls: a list in the scrolling view, the root, or something around the root. */
export type ScrollerKind = 'inner' | 'root' | 'outer';

export interface Viewport {
  label: string;
  attributes: Attributes;
  width: number;
  height: number;
  /** The root's own height, which exceeds `height` when something around it scrolls. */
  rootHeight: number;
  padding: Edges;
  rtl: boolean;
  reducedMotion: boolean;
  scroller: ScrollerKind;
  /** Changes when another element becomes the scroller, such as a list that waited its turn. 0 if nothing scrolls. */
  scrollerId: ViewId;
  /** It took over after waiting its turn, so its position already holds what behaviors have consumed. */
  waited?: boolean;
  /** False when an ancestor's `overflow` keeps `position: sticky` from working. */
  sticky: boolean;
  /** The root is still a flex column, in which `order` can put a float at the start of the flow. */
  column: boolean;
  /** The page has no use for the root's `::before`, so that can give a header its foothold. */
  spare?: boolean;
  /** How far the scroller has to scroll before the root's top reaches its own. */
  lead: number;
}

/** Distances from the scroller's start, as the browser reports them: rubber-banding goes past both ends. */
export interface ScrollReading {
  x: number;
  y: number;
  maxX: number;
  maxY: number;
  /** `x` counts from the right. */
  reversed?: boolean;
  /** How much of all change in `y` so far was no scroll: the browser kept the content still as rows came or went above. */
  shifted?: number;
}

export type PointerPhase = 'down' | 'move' | 'up' | 'cancel';

export interface Touched {
  view: ViewId;
  /** The axes that something between the view and the pointer needs for itself: a carousel, a slider, a field. */
  taken: Record<Axis, boolean>;
  /** A mouse has gone down on text that it would select. */
  selects?: boolean;
}

export interface PointerInput {
  type: 'pointer';
  phase: PointerPhase;
  pointerId: number;
  pointerType: string;
  x: number;
  y: number;
  time: number;
  /** The measured views under the pointer when it went down, innermost first. */
  path: Touched[];
  data: Attributes;
}

/** From the coordinator's scroller, or else from the child `view`, which scrolls by itself. */
export type ScrollerInput = { view?: ViewId } & (
  | ({ type: 'scroll' } & ScrollReading)
  | { type: 'scroll-end' }
  | { type: 'touch'; phase: PointerPhase; x: number; y: number; time: number }
  | { type: 'wheel'; x: number; y: number }
);

export interface MeasureInput {
  type: 'measure';
  viewport: Viewport;
  nodes: MeasuredNode[];
  scroll: ScrollReading;
  /** The position has been put back, and was no scroll. Behaviors hold this much of it, or with null as much as they can. */
  restored?: number | null;
  /** For a new engine: all that the last one knew. */
  resume?: Memory;
  /** What nodes knew that were hidden or out of the document, and are back. */
  returning?: Memory['nodes'];
}

export type Input =
  | MeasureInput
  | ScrollerInput
  | { type: 'key'; view: ViewId; key: string }
  | PointerInput
  | { type: 'focus'; view: ViewId; box: Box; within?: readonly ViewId[]; byKeyboard?: boolean }
  | { type: 'blur'; view: ViewId }
  | {
      type: 'message';
      view: ViewId;
      label: string;
      behavior?: string;
      message: unknown;
    };

/** Everything that happened on the page during one frame. */
export interface Report {
  sequence: number;
  /** The last update that the page had applied when these inputs happened. */
  applied: number;
  time: number;
  inputs: Input[];
  /** The page has to run every frame of a scroll anyway, for want of `ScrollTimeline`, so it has no use for a quiet range. */
  sampled?: boolean;
  /** The browser can start an animation at a scroll position by itself. */
  triggers?: boolean;
}

// Engine to page

export type Property = 'translate' | 'scale' | 'rotate' | 'opacity';

/** A scroll position or a time, then the property's one or two components there. */
export type Keyframe = [at: number, ...values: number[]];

/** Linear between keyframes and level beyond them, so a single keyframe is a constant. */
export type Track = Keyframe[];

/** A straight stretch of vertical movement, which layout can play. */
export interface Ramp {
  /** How layout moves the element anyway: with the content, not at all, or with the header. */
  carrier: 'flow' | 'pinned' | 'header';
  /** The scroll position at which it begins. In the header, how far that has risen by then. */
  from: number;
  length: number;
  /** How far the element moves down for each pixel of `length`. */
  slope: number;
  /** The vertical scale around a sticky box that gives that slope. It is never 0. */
  gear: number;
}

export interface ScrollTrack {
  axis: Axis;
  /** The child whose own scrolling it rides, if not the coordinator's. */
  view?: ViewId;
  keyframes: Track;
  /** The keyframes from index `first` on are dragged along by the position, though never to before `min`. */
  sliding?: { first: number; min: number; shifted: number };
  /** The part of a `translate` track that layout can play instead. */
  ramp?: Ramp;
}

/** A timed track that is due to start once the coordinator's scroller has passed a position. */
export interface Threshold {
  id: ViewId;
  property: Property;
  /** From time 0. */
  track: Track;
  axis: Axis;
  /** The positions at which it is due. */
  from: number;
  to: number;
}

/** How far down the flow a header that returns has its place. It is dragged along by the position. */
export interface Foothold {
  at: number;
  /** The position is kept between these distances from it. */
  least: number;
  most: number;
  /** The reading's, when this was true. */
  shifted: number;
}

/** What the page's layout needs to have a header return. */
export interface Returning {
  foothold: Foothold;
  /** How much of the header shows once it has returned. */
  height: number;
  /** The room that the root's other children take before it. */
  above: number;
  margin: Edges;
}

export interface ContentMargins {
  top: number;
  bottom: number;
  /** How much of `top` is ours. While the page measures, it goes to the bottom, so that no scroll position is lost. */
  shift: number;
}

/** Where a node's box goes before any transform. */
export type Placement =
  | { role: 'header'; stickAt: number | null; focusShift: number; margin: Edges }
  | {
      role: 'content';
      margins: ContentMargins | null;
      minHeight: number | null;
      counterMoved: boolean;
      overlaps: boolean;
    }
  | {
      role: 'float';
      pin: 'none' | 'top' | 'bottom';
      box: Box;
      top: number;
      bottom: number;
      flowTop: number;
      /** It has to lie over what it is anchored to. */
      overAnchor: boolean;
    };

export interface ViewUpdate {
  id: ViewId;
  /** Take back everything so far, before applying the rest: the view is gone, or has another behavior now. */
  reset?: true;
  placement?: Placement;
  /** A node's options as they were parsed, for its page sides. Values that are no plain data are left out. */
  options?: Record<string, unknown>;
  /** Null takes a value back. */
  attributes?: Record<string, string | null>;
  style?: Record<string, string | null>;
  tracks?: Partial<Record<Property, ScrollTrack>>;
  /** For a child that scrolls by itself. */
  scrollTo?: { axis: Axis; position: number; smooth: boolean };
  /** Plays over `tracks` and leaves nothing behind; null stops one. `transform` adds to a moving `translate`. */
  timed?: Partial<Record<Property | 'transform', Track | null>>;
}

/** What covers the scroller's visible part. */
export interface Insets {
  /** How much of the top the header covers after a jump up the list, and after a jump down it. */
  top: { up: number; down: number };
  /** Between these positions the header collapses, and no content is under it. The content falls behind by `lag` meanwhile. */
  collapse: { from: number; to: number; lag: number };
  /** How much of the root's bottom floats can cover. */
  bottom: number;
  /** How much of that the content's end has to be able to scroll clear of. */
  end: number;
}

export interface ScrollerUpdate {
  /** Space to add before and after an inner list's content. */
  runwayStart: number;
  runwayEnd: number;
  /** Set if behaviors consume sideways: how much, and for how much of that the content stands still. */
  sideways?: { runway: number; still: number };
  insets: Insets;
  /** Something has been moved past the root's sides, where it must neither show nor make the page scroll. */
  strays: boolean;
}

export interface ScrollCommand {
  from: number;
  to: number;
  /** 0 jumps. */
  duration: number;
}

/** Positions between which a scroll need not be reported, unless something else has to be. */
export interface QuietRange {
  axis: Axis;
  /** The child whose own scrolling it is about, if not the coordinator's. */
  view?: ViewId;
  from: number;
  to: number;
}

/** Enough for another engine to carry on if this one dies. */
export interface Memory {
  scroll: Record<Axis, { position: number; list: number }>;
  nodes: Record<ViewId, NodeMemory>;
}

export interface NodeMemory {
  state: unknown;
  pose: number[];
  scroll: number;
  animating: boolean;
  hidden: boolean;
  inert: boolean;
  data: [name: string, value: string][];
  timers: [name: string, due: number][];
}

/** What a behavior has emitted. */
export interface Emitted {
  view: ViewId;
  type: string;
  detail: unknown;
}

/** The events of one frame of an animation that is still to come. */
export interface UpcomingFrame {
  time: number;
  events: Emitted[];
}

/** The answer to the report with the same sequence number. Holds only what changed. */
export interface Update {
  sequence: number;
  time: number;
  views: ViewUpdate[];
  events: Emitted[];
  /** In place of those so far, earliest first. */
  upcoming?: UpcomingFrame[];
  errors: { view?: ViewId; message: string }[];
  scroller?: ScrollerUpdate;
  /** Null when the header no longer returns by layout. */
  returning?: Returning | null;
  scroll?: ScrollCommand;
  quiet?: QuietRange;
  /** All of them, in place of those so far. */
  thresholds?: Threshold[];
  /** What behaviors hold of the vertical position. Lists that wait their turn as the scroller have to hold it too. */
  consumed: number;
  /** When to report again even if nothing happens: a timer is due or an animation ends. */
  wakeAt?: number;
  animating: boolean;
  /** All pointers, or those that go down on one of these views. */
  wantsPointer: true | ViewId[];
  /** A behavior has taken this pointer, so the page should treat it as a drag and not as a click. */
  capture?: { view: ViewId; pointerId: number };
  memory: Memory;
}

export interface InspectedNode {
  id: ViewId;
  label: string;
  behavior?: string;
  failed: boolean;
  dependencies: ViewId[];
  /** Itself, then its parts. */
  views: ViewId[];
}

export interface Inspection {
  nodes: InspectedNode[];
  /** The last delta, what the list took of it, and what each behavior claimed. */
  lastScroll?: { delta: number; type: string; list: number; claims: Record<ViewId, number> };
}
