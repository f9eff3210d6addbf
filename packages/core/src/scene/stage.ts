import type { Child, Parent } from '../behavior/view.js';
import type { Edges } from '../geometry.js';
import type { Inspection, ScrollerKind, Update, ViewId, Viewport } from '../protocol.js';
import type { Wish } from './scene-view.js';

const NO_EDGES: Edges = { top: 0, right: 0, bottom: 0, left: 0 };

/** What all the views of one coordinator share: its size, its clock, and what they have to tell the page. */
export class Stage implements Parent {
  viewport: Viewport = {
    label: '',
    attributes: {},
    width: 0,
    height: 0,
    rootHeight: 0,
    padding: NO_EDGES,
    rtl: false,
    reducedMotion: false,
    scroller: 'outer',
    scrollerId: 0,
    sticky: true,
    column: true,
    lead: 0,
  };
  time = 0;
  listScroll = 0;
  /** The same sideways, as a distance to the left. */
  listScrollX = 0;
  consumedScroll = 0;
  range = 0;
  /** A behavior has read `scrollRange`, so a change of it is news. */
  isRangeWatched = false;
  content: Child | undefined;
  /** The scroller is a list that takes its position for its content's own, so it gets no runway. */
  isVirtual = false;
  /** How far the root's top has scrolled out of the viewport. */
  rootScroll = 0;
  /** How far the flow has moved up while whatever precedes the header scrolls away. */
  flowScroll = 0;
  /** True while the engine only pretends, so that behaviors' side effects do nothing. */
  muted = false;
  /** While muted, a behavior tried to do something that the page would have heard of. */
  heldBack = false;
  /** Collects the animations that are held back, while thresholds are searched for. */
  wishes: Wish[] | undefined;
  layingOut = false;
  /** Something has happened, other than time passing or a gesture going on, that calls for a new look-ahead. */
  surprised = false;

  lastScroll: Inspection['lastScroll'];
  events: Update['events'] = [];
  errors: Update['errors'] = [];
  /**
   * It names what behaviors will have consumed by its end. A position would go stale if the list scrolled later in the
   * same report. Without a duration it is a claim: the user does the scrolling.
   */
  scrollRequest: { view: ViewId; consumed: number; duration?: number } | undefined;

  #standingComplaints = new Set<string>();
  #complaints = new Set<string>();

  get width(): number {
    return this.viewport.width;
  }
  get height(): number {
    return this.viewport.height;
  }
  get scrollRange(): number {
    this.isRangeWatched = true;
    return this.range;
  }
  get padding(): Edges {
    return this.viewport.padding;
  }
  get scroller(): ScrollerKind {
    return this.viewport.scroller;
  }
  get rtl(): boolean {
    return this.viewport.rtl;
  }
  get reducedMotion(): boolean {
    return this.viewport.reducedMotion;
  }

  /** Reports a mistake in the markup. Every measurement finds it again, but the page hears of it once. */
  complain(message: string, view?: ViewId): void {
    if (!this.#standingComplaints.has(message) && !this.#complaints.has(message)) this.errors.push({ view, message });
    this.#complaints.add(message);
  }

  /** Starts a measurement. A mistake that was mended and is made again is news again. */
  remeasure(viewport: Viewport): void {
    this.viewport = viewport;
    this.#standingComplaints = this.#complaints;
    this.#complaints = new Set();
  }

  /** Asked before each side effect. `isNews` is false for one that would change nothing. */
  permits(isNews = true): boolean {
    this.heldBack ||= this.muted && isNews;
    return !this.muted;
  }

  pretend<Result>(run: () => Result): Result {
    const { muted } = this;
    this.muted = true;
    try {
      return run();
    } finally {
      this.muted = muted;
    }
  }
}
