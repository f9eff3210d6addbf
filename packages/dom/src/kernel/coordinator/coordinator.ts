import type { Emitted, Inspection, Manifest, Update } from '@scrollwork/core/shared';
import { dispatch, dispatchError } from '../../helpers/dispatch.js';
import { labelOf } from '../../helpers/label.js';
import { Patch } from '../../helpers/ledger.js';
import { Gestures } from '../input/gestures.js';
import { PageSideRunner } from '../page-side/page-side-runner.js';
import { TopCovers } from '../page-side/top-covers.js';
import type { CoordinatorContext, PageSides } from '../page-side/types.js';
import { EngineConnection, type EngineOptions } from '../transport/engine-connection.js';
import { Memories } from '../transport/memories.js';
import { type Answer, ReportQueue } from '../transport/report-queue.js';
import { Commands } from './commands.js';
import { Nodes } from './nodes.js';
import type { Platform, Scheduler, Screen, ScreenHost } from './platform.js';
import { SettledWaiters } from './settled-waiters.js';
import { UpcomingEvents } from './upcoming-events.js';
import { ViewIds } from './view-ids.js';

/** It is `starting` until the first layout is written, and then `hidden` whenever its root has no box. */
type Lifecycle = 'starting' | 'running' | 'hidden' | 'ended';

/** One coordinator on the page. Each frame it reads, reports to the engine, and then writes what has come back. */
export class RootCoordinator {
  readonly ready: Promise<void>;
  readonly context: CoordinatorContext;
  readonly pageSides: PageSideRunner;
  readonly viewIds = new ViewIds();
  #lifecycle: Lifecycle = 'starting';
  readonly #life = new AbortController();
  readonly #readiness = deferred();
  readonly #reports = new ReportQueue();
  readonly #waiters = new SettledWaiters(() => this.#scheduler.requestFrame());
  readonly #upcoming = new UpcomingEvents(
    () => this.#scheduler.engineTime,
    (events) => this.#dispatch(events),
  );
  readonly #observers = new Set<(answer: Answer) => void>();
  readonly #rootPatch: Patch;
  readonly #nodes: Nodes;
  readonly #gestures: Gestures;
  readonly #commands: Commands;
  readonly #memories: Memories;
  readonly #scheduler: Scheduler;
  readonly #screen: Screen;
  readonly #connection: EngineConnection;

  constructor(
    readonly root: HTMLElement,
    options: EngineOptions & Partial<Pick<ScreenHost, 'restore'>>,
    pageSides: readonly PageSides[],
    platform: Platform,
  ) {
    const { viewIds } = this;
    const { signal } = this.#life;
    this.ready = this.#readiness.promise;
    this.context = this.#createContext();
    this.#gestures = new Gestures(() => this.#scheduler.requestFrame());
    const covers = new TopCovers();
    this.pageSides = new PageSideRunner(this.context, pageSides, {
      covers,
      gestures: this.#gestures,
      isMeasured: (element) => viewIds.hasNode(element),
      measure: (nodes) => this.#screen.invalidate(nodes),
      introduce: (element, message) => this.#commands.sendFirst(element, message),
      keep: (element, restore, until) => this.#screen.keep(element, restore, until),
      requestFrame: () => this.#scheduler.requestFrame(),
    });
    this.#nodes = new Nodes(root, {
      noteBehavior: (element, reading) => {
        this.pageSides.fetchFor(reading);
        this.#screen.noteBehavior(element, reading);
      },
      isHeldBack: (reading) => !this.pageSides.areLoadedFor(reading),
    });
    this.#commands = new Commands(this.#nodes, viewIds, this.#reports);
    this.#memories = new Memories(this.#nodes, viewIds);
    try {
      ({ scheduler: this.#scheduler, screen: this.#screen } = platform(
        {
          root,
          signal,
          restore: options.restore,
          viewIds,
          nodes: this.#nodes,
          gestures: this.#gestures,
          reports: this.#reports,
          pageSides: this.pageSides,
          covers,
          isWatched: () => this.#isWatched,
          onLayout: () => this.#lifecycle !== 'starting' && this.#readiness.resolve(),
        },
        {
          read: () => this.#read(),
          report: (time, isAlarm) => this.#report(time, isAlarm),
          write: () => this.#write(),
        },
      ));
      this.#connection = new EngineConnection(options, {
        onEngine: (manifest) => this.#useEngine(manifest),
        onUpdate: (update) => this.#receive(update),
        onError: (problem, cause) => dispatchError(root, new Error(`${labelOf(root)} ${problem}`, { cause })),
        onNoEngine: (problem, cause) => this.#giveUp(new Error(`${labelOf(root)} ${problem}`, { cause })),
      });
    } catch (error) {
      // The page may have replaced one of the window's functions. So far there are only listeners to take back.
      this.#life.abort();
      throw error;
    }
    this.#rootPatch = new Patch(root);
    if (!root.hasAttribute('data-coordinator')) this.#rootPatch.setAttributes({ 'data-coordinator': '' });
    this.pageSides.prefetch();
  }

  #read(): void {
    if (this.#connection.isConnected) this.#screen.read({ hasCommand: this.#commands.takeUrgency() });
    this.#gestures.findEnds();
    this.pageSides.sendIntroductions();
  }

  #report(time: number, isAlarm: boolean): void {
    if (!this.#connection.isConnected) return;
    const report = this.#reports.take(time, isAlarm, (input) => this.#commands.fateOf(input, this.#screen.isShown));
    if (!report) return;
    this.#memories.remind(report);
    this.#connection.send(report);
  }

  #write(): void {
    const answers = this.#applyAnswers();
    const wasStarting = this.#lifecycle === 'starting';
    const hasLayout = this.#connection.isConnected && !this.#reports.isMeasuring && !this.pageSides.isLoading;
    if (hasLayout || !wasStarting) this.#lifecycle = this.#screen.isShown ? 'running' : 'hidden';
    this.#screen.finishFrame(wasStarting && hasLayout);

    for (const answer of answers) {
      for (const observer of this.#observers) observer(answer);
      this.#announce(answer.update);
    }
    this.#waiters.endFrame(
      hasLayout && !this.#reports.isPending && !this.#scheduler.isAnimating && this.#screen.isAtRest,
    );
  }

  #applyAnswers(): Answer[] {
    const answers = this.#reports.takeAnswers();
    this.#screen.write(answers, ({ update }) => {
      this.#scheduler.follow(update);
      if (this.#lifecycle !== 'ended') this.#upcoming.expect(update.upcoming);
    });
    return answers;
  }

  /** Tells page sides of new options, and dispatches errors and events. Listeners can do anything, even end us. */
  #announce({ views, errors, events }: Update): void {
    const elementOf = (view?: number): HTMLElement | undefined => this.viewIds.get(view)?.element;
    for (const { id, options } of views) {
      const element = elementOf(id);
      if (element && options) this.pageSides.setOptions(element, options);
    }
    for (const { view, message } of errors) {
      const element = elementOf(view);
      // The markup that it is about may have left with its route.
      const isCurrent = !element || this.root.contains(element);
      if (this.#lifecycle !== 'ended' && isCurrent) dispatchError(element ?? this.root, new Error(message));
    }
    this.#dispatch(events);
  }

  #dispatch(events: readonly Emitted[]): void {
    for (const { view, type, detail } of events) {
      const element = this.viewIds.get(view)?.element;
      if (element && this.#lifecycle !== 'ended') dispatch(element, type, detail);
    }
  }

  /** An engine is ready, and knows nothing yet. This comes again whenever the other thread takes over. */
  #useEngine(manifest: Manifest): void {
    this.#reports.restart();
    this.#memories.restart();
    this.#nodes.useManifest(manifest);
    this.pageSides.introduceAgain();
    this.#screen.invalidate([]);
  }

  #receive(update: Update): void {
    if (!this.#reports.receive(update)) return;
    this.#memories.hear(update);
    // Most answers in mid-scroll leave the page as it is, and those are not worth a frame.
    if (this.#reports.isAnswerEmpty && !this.#isWatched && !this.#scheduler.isBusy) this.#applyAnswers();
    else this.#scheduler.requestFrame();
  }

  get #isWatched(): boolean {
    return this.#waiters.areWaiting || this.#observers.size > 0;
  }

  #createContext(): CoordinatorContext {
    const scroller = (): HTMLElement | undefined => this.#screen.scroller;
    return {
      root: this.root,
      signal: this.#life.signal,
      get scroller() {
        return scroller();
      },
      send: (element, message, behavior) => this.#send(element, message, behavior),
      has: (element, behavior) => this.#nodes.has(element, behavior),
      settled: () => (this.#lifecycle === 'ended' ? Promise.resolve() : this.#waiters.wait()),
    };
  }

  #send(element: HTMLElement, message: unknown, behavior: string | undefined): void {
    if (this.#lifecycle === 'ended') return;
    this.#screen.catchUp();
    this.#commands.send(element, message, behavior);
    const isLazy = this.#nodes.wake(element);
    // The element may have been added, or shown, too recently for an observer to have said so.
    if (!isLazy && this.viewIds.viewsOf(element).length === 0) this.#screen.invalidate([element]);
    this.#scheduler.requestReport();
  }

  get thread(): 'worker' | 'main' {
    return this.#connection.thread;
  }

  /** For the inspector: `observer` gets each answer once it is written. */
  observe(observer: (answer: Answer) => void, signal: AbortSignal): void {
    this.#observers.add(observer);
    signal.addEventListener('abort', () => this.#observers.delete(observer));
  }

  /** The engine's graph as it is now. Undefined while there is no engine. */
  inspect(): Promise<Inspection | undefined> {
    return this.#connection.inspect();
  }

  /** Leaves the page as it was found. */
  end(): void {
    if (this.#lifecycle === 'ended') return;
    this.#lifecycle = 'ended';
    this.#scheduler.stop();
    this.#upcoming.expect();
    this.#life.abort();
    this.pageSides.stop();
    this.#connection.close();
    this.#screen.stop();
    this.#nodes.release();
    this.#rootPatch.release();
    this.#waiters.release();
    this.#readiness.resolve();
  }

  /** Without an engine the page is left to its stylesheet. */
  #giveUp(error: Error): void {
    // It has been reported already, and would be logged a second time as unhandled.
    this.ready.catch(() => {});
    this.#readiness.reject(error);
    this.end();
  }
}

interface Deferred {
  readonly promise: Promise<void>;
  resolve(): void;
  reject(error: Error): void;
}

/** `Promise.withResolvers` is newer than the oldest Safari that we support. */
function deferred(): Deferred {
  let settle!: Omit<Deferred, 'promise'>;
  const promise = new Promise<void>((resolve, reject) => {
    settle = { resolve, reject };
  });
  return { promise, ...settle };
}
