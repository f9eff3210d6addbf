import type { BehaviorReading, Input, Update, ViewId } from '@scrollwork/core/shared';
import { Painter } from '../write/painter.js';
import { Runway } from '../scroll/runway.js';
import { Clock } from './clock.js';
import { Companions } from '../page-side/page-sides.js';
import { dispatch, reportMistake } from '../../events.js';
import { PointerInput } from '../input/pointer-input.js';
import { labelOf } from '../../helpers/label.js';
import { type Answer, Conversation } from '../engine/report-queue.js';
import type { LinkOptions } from '../engine/engine-connection.js';
import type { Suspicion } from '../changes/change-check.js';
import { asNode } from '../measure/find-nodes.js';
import { Freshness } from '../changes/change-tracker.js';
import { lift } from '../measure/lift.js';
import { type Measurement, Measurer } from '../measure/measurer.js';
import type { Origin } from '../../helpers/geometry.js';
import { viewportOrigin } from '../measure/read-viewport.js';
import { Scrolling } from '../scroll/scrollers.js';
import { Settling } from './settled-waiters.js';
import { type Target, Targets } from '../measure/view-ids.js';

const isPress = (input: Input): boolean => input.type === 'pointer' && input.phase === 'down';

/** One coordinator on the page. Each frame it reads, reports to the engine, and then writes what has come back. */
export class FrameLoop {
  readonly ready: Promise<void>;
  readonly #life = new AbortController();
  readonly #targets = new Targets();
  readonly #painter = new Painter(this.#targets, (view) => this.#scrolling.scrollerOf(view));
  readonly #runway = new Runway();
  readonly #clock = new Clock(() => this.requestFrame());
  readonly #settling = new Settling(() => this.requestFrame());
  readonly #companions = new Companions(this);
  readonly #freshness: Freshness;
  readonly #measurer: Measurer;
  readonly #scrolling: Scrolling;
  readonly #pointers: PointerInput;
  readonly #conversation: Conversation;
  readonly #window: Window;

  /** A pointer has come down on something that is in flight. */
  #caught = false;
  #commanded = false;
  /** The engine's first answer has been applied, or there is nothing to lay out. */
  #laidOut = false;
  #frame: number | undefined;
  #reading = false;
  #onReady: (() => void) | undefined;
  readonly #observers = new Set<(answer: Answer) => void>();

  constructor(
    readonly root: HTMLElement,
    options: LinkOptions,
  ) {
    let fail!: (error: unknown) => void;
    this.ready = new Promise((resolve, reject) => {
      this.#onReady = resolve;
      fail = reject;
    });
    this.#window = root.ownerDocument.defaultView as Window;
    this.#conversation = new Conversation(options, () => this.#hear(), fail);
    this.#measurer = new Measurer(root, this.#targets, (view, name) => this.#painter.ownsAttribute(view, name));
    this.#freshness = new Freshness(root, this.#measurer, this.#targets, {
      requestFrame: () => this.#reading || this.requestFrame(),
      onLayout: () => {
        this.#painter.coverStarts();
        // Only now do new scroll tracks show.
        if (this.#laidOut) this.#onReady?.();
      },
      onChecked: (suspicion) => this.#afterLayout(suspicion),
    });
    this.#scrolling = new Scrolling(root, this.#targets, this);
    this.#pointers = new PointerInput(root, this.#targets, this);
  }

  get thread(): 'worker' | 'main' {
    return this.#conversation.thread;
  }

  /** Aborts when the coordinator is destroyed. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  /** The element that scrolls, as last measured. */
  get scroller(): HTMLElement | undefined {
    return this.#measurer.scroller.element;
  }

  /** For the inspector: `observer` gets each answer once it is applied. */
  observe(observer: (answer: Answer) => void, signal: AbortSignal): void {
    this.#observers.add(observer);
    this.#conversation.inspected = true;
    signal.addEventListener('abort', () => {
      this.#observers.delete(observer);
      this.#conversation.inspected = this.#observers.size > 0;
    });
    this.#freshness.startOver();
    this.requestFrame();
  }

  targetOf(view: ViewId): Target | undefined {
    return this.#targets.get(view);
  }

  origin(): Origin {
    return viewportOrigin(this.root, this.#measurer.scroller);
  }

  readingOf(element: HTMLElement): BehaviorReading | undefined {
    const { manifest } = this.#conversation;
    return manifest && asNode(element, this.root, manifest)?.reading;
  }

  wake(element: HTMLElement): void {
    if (this.#conversation.manifest && !this.readingOf(element)?.lazy) return;
    this.#measurer.awake.wake(element);
    this.#freshness.woken = true;
  }

  push(input: Input): void {
    this.#scrolling.catchUp();
    if (input.type === 'pointer') this.#caught ||= input.path.some(({ view }) => this.#painter.isMoving(view));
    this.#conversation.push(input);
    if (!this.#reading) this.requestFrame();
  }

  send(element: HTMLElement, message: unknown, behavior?: string): void {
    this.wake(element);
    // The element may have been added, or shown, too recently for an observer to have said so.
    if (this.#targets.viewsOf(element).length === 0 && !this.readingOf(element)?.lazy) this.#freshness.invalidate();
    this.#commanded = true;
    const view = this.#targets.idOf(element);
    const closable = element.matches('dialog[data-layout-behavior]');
    this.push({ type: 'message', view, label: labelOf(element), behavior, message, closable });
  }

  requestFrame(): void {
    if (!this.signal.aborted) this.#frame ??= this.#window.requestAnimationFrame((time) => this.#run(time));
  }

  settled(): Promise<void> {
    return this.signal.aborted ? Promise.resolve() : this.#settling.wait();
  }

  stop(): void {
    this.#life.abort();
    if (this.#frame !== undefined) this.#window.cancelAnimationFrame(this.#frame);
    for (const part of [this.#freshness.watcher, this.#scrolling, this.#pointers, this.#clock, this.#companions])
      part.stop();
    this.#conversation.close();
    this.#painter.clear();
    for (const part of [this.#runway, this.#measurer, this.#settling]) part.release();
    this.#onReady?.();
  }

  #now(): number {
    return Number(this.root.ownerDocument.timeline.currentTime);
  }

  /** An answer that leaves the page as it is needs no frame. */
  #hear(): void {
    const isWatched = this.#settling.awaited || this.#observers.size > 0 || this.#frame !== undefined || this.#reading;
    if (isWatched || !this.#conversation.isAnswerEmpty) this.requestFrame();
    else for (const answer of this.#conversation.takeAnswers()) this.#apply(answer, this.#now());
  }

  #run(time: number): void {
    const conversation = this.#conversation;
    const freshness = this.#freshness;
    this.#frame = undefined;

    this.#reading = true;
    freshness.watcher.ignoring(() => this.#read());
    this.#reading = false;
    // It waits where the engine will find it, however long a busy page takes to hear back.
    if (this.#caught) this.#painter.hold(true);
    this.#caught = this.#commanded = false;
    conversation.flush(time - this.#clock.skew, this.#scrolling.interactions, this.#clock.takeAlarm(time));

    const answers = conversation.takeAnswers();
    freshness.watcher.ignoring(() => {
      for (const answer of answers) this.#apply(answer, time);
    });
    this.#scrolling.finishFrame(time);
    this.#painter.follow();
    freshness.awaitsAnswer = conversation.measuring;
    if ((!freshness.fresh && !freshness.awaitsAnswer) || this.#painter.starting) freshness.watcher.awaitThisLayout();
    for (const answer of answers) {
      for (const observer of this.#observers) observer(answer);
      this.#announce(answer.update);
    }

    const { connected, measuring, pending } = conversation;
    if (connected && !measuring && !this.#laidOut) {
      this.#laidOut = true;
      freshness.watcher.awaitThisLayout();
    }
    this.#settling.endFrame(
      connected && freshness.fresh && !pending && !this.#clock.animating && !this.#scrolling.moving,
    );
  }

  #read(): void {
    const measurer = this.#measurer;
    const freshness = this.#freshness;
    const { manifest, blank, connected } = this.#conversation;
    if (!manifest || !connected) return;
    if (blank) freshness.startOver();
    const changed = freshness.take(manifest, this.#commanded);
    const { woken } = freshness;
    freshness.woken = false;
    if (!changed) {
      if (woken) this.#report(measurer.measureAwake(manifest));
      this.#poll(this.#commanded || this.#settling.awaited);
      return;
    }

    this.#painter.reassert();
    this.#companions.attach(measurer.find(manifest));
    const { scroller } = measurer;
    const nodes = measurer.toRead(changed);
    const standing = new Set(measurer.found.map(({ element }) => element));
    for (const { element } of nodes) standing.delete(element);
    const moved = this.#painter.moved.filter((element) => !standing.has(element));
    const restore = lift([...new Set([...nodes.map(({ element }) => element), ...moved])]);
    // Everything is read before the placements come back, which would take another layout.
    try {
      const measurement = measurer.measure(nodes, manifest);
      freshness.remember(nodes);
      this.#scrolling.listenTo(measurer.scroller, measurer.found);
      this.#report(measurement);
      this.#poll(true);
      this.#companions.refresh();
      this.#runway.use(measurer.scroller);
    } finally {
      restore();
    }
    // Tracks stay on the old scroller until the engine has answered, since they are not true of the new one.
    if (scroller === measurer.scroller) this.#painter.replay();
    freshness.watcher.follow(manifest);
    // The range may be another with the placements back.
    if (!this.#conversation.blank) freshness.suspect([], false);
  }

  #poll(evenAtRest: boolean): void {
    const needsFrames = this.#settling.awaited || this.#painter.following || this.#measurer.scroller.transformed;
    this.#scrolling.poll(needsFrames ? undefined : this.#conversation.quiet, evenAtRest);
  }

  /** The page has changed, and the browser has laid it out. */
  #afterLayout({ nodes }: Suspicion): void {
    // A list that has grown is reported from here, rather than in a frame that the page would not have run.
    this.#reading = this.#frame === undefined && !this.#conversation.pending;
    this.#poll(true);
    if (this.#reading) this.#conversation.flush(this.#now() - this.#clock.skew, this.#scrolling.interactions, false);
    this.#reading = false;
    this.#companions.refresh(nodes);
    if (this.#settling.awaited) this.requestFrame();
  }

  #report(measurement: Measurement | undefined): void {
    if (!measurement || !this.#freshness.isNews(measurement)) return;
    const { scroller } = this.#measurer;
    this.push({ type: 'measure', ...measurement, scroll: scroller.read() });
  }

  #apply({ update, inputs, first, since, interactions }: Answer, time: number): void {
    if (first) this.#painter.clear();
    this.#runway.setConsumed(update.consumed);
    this.#clock.follow(update, time);
    this.#runway.resize(update.scroller, () => this.#painter.apply(update, this.#clock.skew, since));
    if (inputs[0]?.type === 'measure') this.#painter.replay();
    if (inputs.some(isPress)) this.#painter.hold(false);
    for (const view of update.views) this.#scrolling.driveOwn(view);
    if (update.scroll) this.#scrolling.drive(update.scroll, interactions, time);
    this.#pointers.wanted = update.wantsPointer;
    this.#pointers.capture(update.capture);
    // This frame fell silent before it knew that there is a track to follow.
    if (update.quiet && this.#painter.following) this.requestFrame();

    // Layout's answer can change what there is to measure, such as a title's size. It stops once nothing differs.
    const isLayout = inputs[0]?.type === 'measure' && !inputs.some(isPress);
    // A list that has become inert has made way for another, and what is shown again may have changed meanwhile.
    const toggled = update.views.filter(({ attributes }) => attributes?.inert !== undefined);
    const nodes = toggled.flatMap(({ id }) => this.#targets.get(id)?.element ?? []);
    if (isLayout || nodes.length > 0) this.#freshness.suspect(nodes, isLayout);
  }

  /** Last, because listeners can do anything, even destroy the coordinator. */
  #announce({ errors, events }: Update): void {
    for (const { view, message } of errors) {
      const element = this.#targets.get(view)?.element;
      if (!this.signal.aborted) reportMistake(element?.isConnected ? element : this.root, new Error(message));
    }
    for (const { view, type, detail } of events) {
      const target = this.#targets.get(view);
      if (target && !this.signal.aborted) dispatch(target.element, type, detail);
    }
  }
}
