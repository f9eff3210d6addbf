import type { BehaviorReading, Input } from '@scrollwork/core/shared';
import { fitCascadeLayer } from '../../../../shared/src/cascade-layer.js';
import { diagnose } from '../../diagnostics/index.js';
import { trackLastInput } from '../../helpers/last-input.js';
import { windowOf } from '../../helpers/listen.js';
import { hasScrollTimeline } from '../../helpers/scroll-timeline.js';
import { forwardFocus } from '../input/forward-focus.js';
import { PointerInput, type PointerSink } from '../input/pointer-input.js';
import { type Measurement, Measurer } from '../measure/measurer.js';
import { planMeasurement } from '../measure/plan.js';
import { viewportOrigin } from '../measure/read-viewport.js';
import { unplace } from '../measure/unplace.js';
import type { Hints } from '../observe/change-check.js';
import { ChangeTracker } from '../observe/change-tracker.js';
import { Renderer } from '../render/renderer.js';
import { Restorer } from '../restore/restorer.js';
import { Scrollers } from '../scroll/scrollers.js';
import type { Answer } from '../transport/report-queue.js';
import type { FoundNode } from './find-nodes.js';
import { FrameScheduler } from './frame-scheduler.js';
import type { Platform, Screen, ScreenHost, Urgency } from './platform.js';

export const browserPlatform: Platform = (host, steps) => {
  const scheduler = new FrameScheduler(windowOf(host.root), steps);
  return { scheduler, screen: new BrowserScreen(host, scheduler) };
};

/** A coordinator's reading and writing in a real browser. It puts the work of the other folders in order. */
class BrowserScreen implements Screen {
  readonly #scrollers: Scrollers;
  readonly #pointers: PointerInput;
  readonly #renderer: Renderer;
  readonly #measurer: Measurer;
  readonly #changes: ChangeTracker;
  readonly #restorer: Restorer;
  /** Since the last report, a pointer has come down on something that is in flight. */
  #hasGrabbed = false;
  /** The nodes as they were when the markup was last checked for slips. */
  #diagnosed: readonly FoundNode[] = [];

  constructor(
    private readonly host: ScreenHost,
    private readonly scheduler: FrameScheduler,
  ) {
    const { root, signal, viewIds, nodes, gestures, reports } = host;
    const sink: PointerSink = {
      push: (input) => this.#push(input),
      requestFrame: () => scheduler.requestFrame(),
      origin: () => viewportOrigin(root, this.#measurer.scroller),
      readingOf: (element) => nodes.readingOf(element),
      wake: (element) => nodes.wake(element),
    };
    this.#scrollers = new Scrollers(root, viewIds, gestures, sink, signal);
    this.#pointers = new PointerInput(root, viewIds, sink);
    signal.addEventListener('abort', () => this.#pointers.stop());
    forwardFocus(root, viewIds, sink, signal);
    trackLastInput(root, signal);
    this.#renderer = new Renderer(host, this.#scrollers, scheduler);
    this.#measurer = new Measurer(nodes, viewIds, this.#renderer.clip, (view, name) =>
      this.#renderer.painter.ownsAttribute(view, name),
    );
    this.#changes = new ChangeTracker(host, this.#measurer, scheduler, {
      onLayout: () => this.#afterLayout(),
      onChecked: (hints) => this.#afterCheck(hints),
      onRemoved: (node) => this.#restorer.noteRemoval(node),
      onReturned: (element) => host.pageSides.tellOfReturn(element),
    });
    this.#restorer = new Restorer(host, {
      onRestored: () => this.invalidate([]),
      onTraversal: () => {
        this.#changes.hint([]);
        scheduler.requestFrame();
      },
    });
    const hasTimeline = hasScrollTimeline(root);
    reports.browser = { sampled: !hasTimeline, triggers: hasTimeline && 'TimelineTrigger' in window };
  }

  get scroller(): HTMLElement | undefined {
    return this.#measurer.scroller.element;
  }

  get isShown(): boolean {
    return this.#measurer.isShown;
  }

  get isAtRest(): boolean {
    return this.#changes.isUpToDate && !this.#scrollers.isMoving;
  }

  noteBehavior(element: Element, reading: BehaviorReading): void {
    this.#renderer.styles.notice(element, reading);
    this.host.pageSides.serveAllWith(reading);
  }

  invalidate(nodes: readonly HTMLElement[]): void {
    this.#changes.invalidate(nodes);
  }

  catchUp(): void {
    this.#scrollers.catchUp();
  }

  keep(element: HTMLElement, restore: (value: unknown) => void, signal: AbortSignal): (value: unknown) => void {
    return this.#restorer.history?.keep(element, restore, signal) ?? (() => {});
  }

  /** What a scroller does while its content is hidden or moved is no gesture of the user's on that content. */
  #isForOthers(input: Input): boolean {
    if (input.type === 'scroll') return this.#restorer.isAway(this.#scrollers.scrollerOf(input.view)?.element);
    const startsOrMoves = input.type === 'wheel' || (input.type === 'touch' && /down|move/.test(input.phase));
    return startsOrMoves && !this.isShown;
  }

  #push(input: Input): void {
    if (this.#isForOthers(input)) return;
    if (input.type === 'scroll-end' && input.view === undefined) this.#restorer.history?.noteLandmark();
    this.catchUp();
    if (input.type === 'pointer')
      this.#hasGrabbed ||= input.path.some(({ view }) => this.#renderer.painter.isMoving(view));
    this.host.reports.push(input);
    this.scheduler.requestReport();
  }

  /** Measures no more than it takes: in most frames nothing but the scroll position. */
  read({ hasCommand }: Urgency): void {
    const { nodes, pageSides, isWatched } = this.host;
    this.#changes.ignoring(() => {
      const changed = this.#changes.take(hasCommand);
      if (changed) {
        this.#measure(changed);
        return;
      }
      if (nodes.hasWoken) {
        nodes.updateAwake();
        this.#queue(this.#measurer.measureAwake());
        pageSides.render(new Set(nodes.awake.map(({ element }) => element)));
      }
      this.#readPositions(hasCommand || isWatched());
    });
    // A page side has asked for another measurement in the middle of this one.
    if (this.#changes.isDue) this.scheduler.requestFrame();
    // A pointer has grabbed a moving element. Its animation pauses until the engine answers, however busy the page is.
    if (this.#hasGrabbed) this.#renderer.painter.hold(true);
    this.#hasGrabbed = false;
  }

  /** The one kind of reading that also writes: our placements come off for it, and go back on before the next layout. */
  #measure(changed: ReadonlySet<HTMLElement>): void {
    const { nodes, viewIds, pageSides, reports } = this.host;
    const [measurer, renderer] = [this.#measurer, this.#renderer];
    const scrollerBefore = measurer.scroller;
    fitCascadeLayer(this.host.root);
    this.#restorer.restore();
    nodes.updateFound();
    pageSides.attach(nodes.all);

    const plan = planMeasurement(nodes, viewIds, changed, renderer.painter.moved);
    renderer.painter.gears.disengage(plan.toUnplace);
    const restore = unplace(plan.toUnplace);
    if (!plan.isPartial) renderer.foothold.clear();
    try {
      nodes.updateAwake();
      const measurement = measurer.measure(plan);
      this.#changes.remember(plan);
      this.#scrollers.listenTo(measurer.scroller, nodes.found);
      this.#restorer.follow(measurer.scroller, measurer.content, nodes.sidewaysScrollers);
      this.#queue(measurement);
      this.#readPositions(true);
      pageSides.render(plan.isPartial ? changed : undefined);
      if (!plan.isPartial) renderer.fit(measurer.scroller, measurer.isShown);
    } finally {
      restore();
    }

    this.#restorer.pursue();
    // Tracks stay on the old scroller until the engine has answered, since they are not true of the new one.
    if (scrollerBefore === measurer.scroller) renderer.painter.rebindTracks(changed);
    this.#changes.watchNodes();
    // Putting the placements back can change fingerprints and the scroll range, so those are checked again.
    if (!reports.isBlank) this.#changes.hint(plan.toRead.flatMap((node) => (node.isSampled ? node.element : [])));
  }

  #queue(measurement: Measurement | undefined): void {
    const { nodes, pageSides, reports } = this.host;
    pageSides.attach(nodes.all);
    if (!measurement) return;
    const restored = this.#restorer.takeRestored();
    if (!restored.isNews && !reports.isNews(measurement)) return;
    this.catchUp();
    reports.pushMeasurement(measurement, this.#measurer.scroller.read(), restored.consumed);
  }

  /** Queues the scrollers' positions, where those are news. */
  #readPositions(evenAtRest: boolean): void {
    const { reports, isWatched } = this.host;
    const needsEveryFrame = isWatched() || this.#renderer.isFollowing || this.#measurer.scroller.transformed;
    // A child's smooth scroll ends by itself, and moves no track that we have to follow.
    const mayBeQuiet = !needsEveryFrame || reports.quiet?.view !== undefined;
    this.#scrollers.poll(mayBeQuiet ? reports.quiet : undefined, evenAtRest);
    reports.interactions = this.#scrollers.main.interactions;
  }

  write(answers: readonly Answer[], before: (answer: Answer) => void): void {
    this.#changes.ignoring(() => {
      if (answers.length > 0) this.#restorer.goals.dropOvertaken();
      for (const answer of answers) {
        before(answer);
        this.#renderer.render({ ...answer, update: this.#restorer.hear(answer.update) }, this.#measurer.hidden);
        this.#pointers.wanted = answer.update.wantsPointer;
        this.#pointers.capture(answer.update.capture);
        this.#changes.recheckAfterWrite(answer);
      }
      if (answers.length > 0) this.#restorer.pursue();
    });
    // The new track needs a frame for each scroll, but this frame has accepted a quiet range. Another one cancels that.
    if (answers.at(-1)?.update.quiet && this.#renderer.isFollowing) this.scheduler.requestFrame();
  }

  finishFrame(needsLayout: boolean): void {
    this.#scrollers.finishFrame(this.scheduler.now);
    this.#renderer.finishFrame();
    this.#changes.finishFrame(this.host.reports.isMeasuring, needsLayout || this.#renderer.painter.starting);
  }

  /** The browser has laid the page out. Only now do new scroll tracks show. */
  #afterLayout(): void {
    const { root, nodes, viewIds, reports, onLayout } = this.host;
    if (process.env.NODE_ENV !== 'production' && nodes.manifest && !reports.isMeasuring) {
      if (this.#diagnosed !== nodes.found) diagnose(root, viewIds.elements, nodes.manifest);
      this.#diagnosed = nodes.found;
    }
    this.#restorer.check();
    this.#renderer.painter.coverStarts();
    onLayout();
  }

  /** The page has changed, and reading is free. A list that has grown is reported from here, without a frame of ours. */
  #afterCheck({ nodes, restyled }: Hints): void {
    const { pageSides, reports, isWatched } = this.host;
    if (reports.isPending) this.#readPositions(true);
    else this.scheduler.readAndReport(() => this.#readPositions(true));
    if (this.host.nodes.hasWoken) this.scheduler.requestFrame();
    this.#renderer.refit(restyled, () => pageSides.render(nodes));
    // Whoever waits for `settled()` may have been waiting for this check.
    if (isWatched()) this.scheduler.requestFrame();
  }

  stop(): void {
    this.#changes.stop();
    this.#renderer.release();
    this.#measurer.release();
  }
}
