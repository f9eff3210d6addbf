import type { Child, Parent } from '../behavior/view.js';
import type { Edges } from '../geometry.js';
import type { Emitted, Inspection, ScrollerKind, Update, ViewId, Viewport } from '../protocol.js';
import type { PlannedAnimation } from './scene-view.js';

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
  /** True once a behavior has read `scrollRange`. From then on, behaviors are told when it changes. */
  isRangeWatched = false;
  content: Child | undefined;
  /** True for a virtual list. It works out its rows from its scroll position, so a runway in it would shift them. */
  isVirtual = false;
  /** How far the root's top has scrolled out of the viewport. */
  rootScroll = 0;
  /** How far the flow has moved up while whatever precedes the header scrolls away. */
  flowScroll = 0;
  /** True while the engine only pretends, so that behaviors' side effects do nothing. */
  muted = false;
  /** True if, while muted, a behavior tried to do something that the page would have been told of. */
  suppressedEffect = false;
  /** Set while thresholds are searched for. It collects the animations that behaviors would have started. */
  plannedAnimations: PlannedAnimation[] | undefined;
  /** Set while `onAnimationUpdate` runs. It collects the events, although the stage is muted. */
  plannedEvents: Emitted[] | undefined;
  layingOut = false;
  /** True once something has happened that the tracks did not foresee: anything but time passing or a gesture going on. */
  needsLookAhead = false;

  lastScroll: Inspection['lastScroll'];
  events: Update['events'] = [];
  errors: Update['errors'] = [];
  /**
   * The scroll that a behavior has asked for. Its target is what behaviors will have consumed, since a position would be
   * out of date if the list scrolled later in the same report. Without a duration it is a claim: the user does the scrolling.
   */
  scrollRequest: { view: ViewId; consumed: number; duration?: number } | undefined;

  #previousComplaints = new Set<string>();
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

  /** Reports an error in the markup. Every measurement finds it again, but the page is told only once. */
  complain(message: string, view?: ViewId): void {
    if (!this.#previousComplaints.has(message) && !this.#complaints.has(message)) this.errors.push({ view, message });
    this.#complaints.add(message);
  }

  /** Starts a measurement. An error that was fixed and then comes back is reported again. */
  remeasure(viewport: Viewport): void {
    this.viewport = viewport;
    this.#previousComplaints = this.#complaints;
    this.#complaints = new Set();
  }

  /** Whether a side effect may happen now. Ask before each. `isChange` is false for one that would change nothing. */
  permits(isChange = true): boolean {
    this.suppressedEffect ||= this.muted && isChange;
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
