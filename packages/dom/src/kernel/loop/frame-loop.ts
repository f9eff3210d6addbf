import type { ViewId } from '@scrollwork/core/shared';
import { diagnose } from '../../diagnostics/index.js';
import { reportMistake } from '../../helpers/dispatch.js';
import { labelOf } from '../../helpers/label.js';
import type { Suspicion } from '../changes/change-check.js';
import type { EngineOptions } from '../engine/engine-connection.js';
import type { Answer } from '../engine/report-queue.js';
import type { Target } from '../measure/view-ids.js';
import { PageSideLoader } from '../page-side/page-sides.js';
import type { CoordinatorContext, PageSides } from '../page-side/types.js';
import { createContext } from './create-context.js';
import { InputQueue } from './input-queue.js';
import { assemble, type Parts } from './parts.js';
import { readPage, readPositions } from './read-page.js';
import { SettledWaiters } from './settled-waiters.js';
import { announce, canWrite, writeAnswer } from './write-answer.js';

/** One coordinator on the page. Each frame it reads, reports to the engine, and then writes what has come back. */
export class FrameLoop {
  readonly ready: Promise<void>;
  readonly context: CoordinatorContext;
  readonly #life = new AbortController();
  readonly #waiters = new SettledWaiters(() => this.#requestFrame());
  readonly #observers = new Set<(answer: Answer) => void>();
  readonly #input: InputQueue;
  readonly #parts: Parts;
  readonly #window: Window;
  #readiness!: { resolve(): void; reject(error: Error): void };
  #frame: number | undefined;
  /** What is queued meanwhile goes with the report that is being made, and needs no frame. */
  #reading = false;
  /** The engine's first answer has been written, or there is nothing to lay out. */
  #laidOut = false;
  #missingFile: Error | undefined;
  /** The nodes of the last measurement in which mistakes were looked for. */
  #vetted: unknown;

  constructor(
    readonly root: HTMLElement,
    options: EngineOptions,
    pageSides: readonly PageSides[],
  ) {
    this.ready = new Promise((resolve, reject) => {
      this.#readiness = { resolve, reject };
    });
    this.#window = root.ownerDocument.defaultView as Window;
    this.#input = new InputQueue(root, () => this.#parts, this.#requestFrame, this.#requestReport);
    this.context = createContext(this, this.#input, () => this.#parts.measurer.scroller.element);
    this.#parts = assemble(this, options, new PageSideLoader(this.context, pageSides), this.#input, {
      requestFrame: this.#requestReport,
      onLayout: () => this.#afterLayout(),
      onChecked: (suspicion) => this.#afterCheck(suspicion),
      onNews: () => this.#hear(),
      onMissing: (cause, fatal) => this.#lack(cause, fatal),
    });
  }

  #run(time: number): void {
    this.#frame = undefined;
    this.#read();
    if (!this.#parts.downloads.pending) this.#report(time);
    if (canWrite(this.#parts)) this.#write(time);
  }

  #read(): void {
    const urgency = { commanded: this.#input.commanded, awaited: this.#waiters.awaited };
    this.#reading = true;
    this.#parts.changes.watcher.ignoring(() => readPage(this.#parts, urgency));
    this.#reading = false;
  }

  #report(time: number): void {
    const { reports, scrollers, clock, painter } = this.#parts;
    // It waits where the engine will find it, however long a busy page takes to hear back.
    if (this.#input.caught) painter.hold(true);
    this.#input.caught = this.#input.commanded = false;
    reports.drop(this.#input.isVoid);
    reports.flush(time - clock.skew, scrollers.interactions, clock.takeAlarm(time));
  }

  #write(time: number): void {
    const parts = this.#parts;
    const { reports, changes, scrollers, clock, painter, downloads } = parts;
    const answers = reports.takeAnswers();
    changes.watcher.ignoring(() => {
      for (const answer of answers) writeAnswer(parts, answer, time);
    });
    scrollers.finishFrame(time);
    painter.follow();
    // This frame fell silent before it knew that there is a track to follow.
    if (answers.at(-1)?.update.quiet && painter.following) this.#requestFrame();

    const becomesReady = !this.#laidOut && reports.connected && !reports.measuring && !downloads.pending;
    this.#laidOut ||= becomesReady;
    changes.awaitsAnswer = reports.measuring;
    if (becomesReady || painter.starting || !(changes.fresh || reports.measuring)) changes.watcher.awaitThisLayout();

    for (const answer of answers) {
      for (const observer of this.#observers) observer(answer);
      announce(parts, this.root, answer.update, this.signal);
    }
    this.#waiters.endFrame(
      reports.connected &&
        !downloads.pending &&
        changes.fresh &&
        !reports.pending &&
        !clock.animating &&
        !scrollers.moving,
    );
  }

  /** The browser has laid the page out. Only now do new scroll tracks show. */
  #afterLayout(): void {
    const { measurer, reports, painter } = this.#parts;
    if (this.#laidOut && !reports.measuring && this.#vetted !== measurer.found) {
      this.#vetted = measurer.found;
      if (process.env.NODE_ENV !== 'production') diagnose(this.root, this.#parts.viewIds.elements, reports.manifest);
    }
    painter.coverStarts();
    if (this.#laidOut) this.#readiness.resolve();
  }

  /** The page has changed. A list that has grown is reported from here, rather than in a frame of our own. */
  #afterCheck({ nodes, restyled }: Suspicion): void {
    const { reports, scrollers, clock, pageSides, measurer, painter, padding, downloads } = this.#parts;
    this.#reading = this.#frame === undefined && !reports.pending && !downloads.pending;
    readPositions(this.#parts, this.#waiters.awaited, true);
    if (this.#reading) reports.flush(this.#now - clock.skew, scrollers.interactions, false);
    this.#reading = false;
    measurer.clip.look(measurer.awake.length > 0);
    pageSides.running?.render(nodes);
    // Before the paint, or a position that has changed under the bars would show them elsewhere for a frame.
    painter.follow();
    measurer.clip.write(restyled);
    if (restyled) padding.use(measurer.scroller);
    if (this.#waiters.awaited) this.#requestFrame();
  }

  /** An answer that leaves the page as it is needs no frame. */
  #hear(): void {
    const { reports } = this.#parts;
    const isWatched = this.#waiters.awaited || this.#observers.size > 0 || this.#frame !== undefined || this.#reading;
    if (isWatched || !reports.isAnswerEmpty) this.#requestFrame();
    else for (const answer of reports.takeAnswers()) writeAnswer(this.#parts, answer, this.#now);
  }

  get thread(): 'worker' | 'main' {
    return this.#parts.reports.thread;
  }

  /** Aborts when the coordinator ends. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  settled(): Promise<void> {
    return this.signal.aborted ? Promise.resolve() : this.#waiters.wait();
  }

  /** For the inspector: `observer` gets each answer once it is written. */
  observe(observer: (answer: Answer) => void, signal: AbortSignal): void {
    const { reports, changes } = this.#parts;
    this.#observers.add(observer);
    reports.inspected = true;
    signal.addEventListener('abort', () => {
      this.#observers.delete(observer);
      reports.inspected = this.#observers.size > 0;
    });
    changes.startOver();
  }

  targetOf(view: ViewId): Target | undefined {
    return this.#parts.viewIds.get(view);
  }

  stop(): void {
    if (this.signal.aborted) return;
    const { changes, scrollers, clock, pageSides, reports, painter, padding, measurer, extras } = this.#parts;
    this.#life.abort();
    if (this.#frame !== undefined) this.#window.cancelAnimationFrame(this.#frame);
    for (const part of [changes.watcher, scrollers, extras?.pointers, clock, pageSides]) part?.stop();
    reports.close();
    painter.clear();
    for (const part of [extras?.runway, padding, measurer, this.#waiters]) part?.release();
    this.#readiness.resolve();
  }

  get #now(): number {
    return Number(this.root.ownerDocument.timeline.currentTime);
  }

  readonly #requestFrame = (): void => {
    if (!this.signal.aborted) this.#frame ??= this.#window.requestAnimationFrame((time) => this.#run(time));
  };

  readonly #requestReport = (): void => {
    if (!this.#reading) this.#requestFrame();
  };

  /** Says so once, however many files are missing. Without an engine the page is left to its stylesheet. */
  #lack(cause: unknown, fatal: boolean): void {
    const message = `${labelOf(this.root)} could not load one of its scripts (${cause}). Serve every file of the build, and reload.`;
    const isFirst = !this.#missingFile;
    this.#missingFile ??= new Error(message, { cause });
    if (fatal) {
      // Or it would be logged a second time, as unhandled.
      this.ready.catch(() => {});
      this.#readiness.reject(this.#missingFile);
      this.stop();
    }
    if (isFirst) reportMistake(this.root, this.#missingFile);
  }
}
