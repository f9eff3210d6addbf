import type { Control, EngineMessage, Inspection, Manifest, Report, Update } from '@scrollwork/core/shared';
import { type Remote, transfer } from 'comlink';
import { SharedEngineWorker, type WorkerKey, type WorkerStatus } from './shared-worker.js';
import { VERSION_MISMATCH } from './trouble.js';

export interface LineEvents {
  /** The worker has started, or answers again. `startEngine` puts it to use. */
  onAvailable(manifest: Manifest): void;
  onUpdate(update: Update): void;
  /** It is late, silent or gone. `stuckWith` is its manifest, if it has stopped in the middle of a report. */
  onUnavailable(stuckWith?: Manifest): void;
  onError(problem: string, cause: unknown): void;
  onMissingFile(cause: unknown): void;
}

/** Silence is counted in ticks rather than by the clock, since a frozen page cannot hear an answer that has come. */
const TICK = 500;
const TICKS_TO_START = 8;
const TICKS_TO_ANSWER = 4;
/** Laying out many nodes takes a slow phone a while, and moving that to the main thread would only be worse. */
const NODES_PER_EXTRA_TICK = 100;

let lastId = 0;

/** One coordinator's port to the shared worker. It notices when the worker falls silent, and when it is back. */
export class WorkerLine {
  readonly #id = ++lastId;
  readonly #worker: SharedEngineWorker;
  #served: { control: Remote<Control>; manifest: Manifest } | undefined;
  #port: MessagePort | undefined;
  /** The sequence numbers of the last report that was sent, that the worker has begun, and that it has answered. */
  #progress = { sent: 0, begun: 0, answered: 0 };
  #isScrolling = false;
  #isGivenUp = false;
  #watchdog: ReturnType<typeof setTimeout> | undefined;
  #patience = TICKS_TO_ANSWER;
  /** Each one makes us wait longer, or a worker that is merely slow would be left and taken back for ever. */
  #silences = 0;

  /** With `hasOwnBehaviors` the worker says when it begins a report, so that we can tell whether one of those hung it. */
  constructor(
    key: WorkerKey,
    private readonly hasOwnBehaviors: boolean,
    private readonly events: LineEvents,
  ) {
    this.#worker = SharedEngineWorker.for(key);
    this.#worker.join(this.#onStatus);
  }

  /** Gives this coordinator a fresh engine in the worker. It gets a new port, so that no old report can reach it. */
  startEngine(): void {
    const { port1, port2 } = new MessageChannel();
    const port = transfer(port2, [port2]);
    if (this.#port) this.#served?.control.restart(this.#id, port);
    else this.#served?.control.mount(this.#id, port, { announcesReports: this.hasOwnBehaviors });
    this.#hangUp();
    this.#port = port1;
    port1.onmessage = ({ data }: MessageEvent<EngineMessage>) => this.#hear(data);
    this.#progress = { sent: 0, begun: 0, answered: 0 };
    this.#isGivenUp = false;
  }

  send(report: Report): void {
    this.#port?.postMessage(report);
    this.#progress.sent = report.sequence;
    this.#isScrolling = report.inputs.at(-1)?.type === 'scroll';
    const [first] = report.inputs;
    if (first?.type === 'measure')
      this.#patience = (TICKS_TO_ANSWER + first.nodes.length / NODES_PER_EXTRA_TICK) * 2 ** this.#silences;
    if (this.#watchdog === undefined) this.#watch(this.#patience);
  }

  async inspect(): Promise<Inspection | undefined> {
    return this.#served?.control.inspect(this.#id);
  }

  close(): void {
    if (this.#port) this.#served?.control.dispose(this.#id);
    // The proxy is released with the worker, and a late `inspect` on it would throw.
    this.#served = undefined;
    this.#hangUp();
    this.#worker.leave(this.#onStatus);
  }

  readonly #onStatus = (status: WorkerStatus): void => {
    this.#watch(status.name === 'starting' ? TICKS_TO_START : 0);
    if (status.name === 'loading' || status.name === 'starting') return;
    if (status.name === 'ready') {
      this.#served = status;
      this.events.onAvailable(status.manifest);
      return;
    }
    this.#hangUp();
    if (status.name === 'missing') this.events.onMissingFile(status.cause);
    if (status.name === 'other-version') this.events.onError(VERSION_MISMATCH, undefined);
    this.events.onUnavailable();
  };

  #hear(message: EngineMessage): void {
    const progress = this.#progress;
    if ('begun' in message) {
      progress.begun = message.begun;
      return;
    }
    progress.answered = message.sequence;
    this.#worker.isStuck = false;
    const hasCaughtUp = progress.answered === progress.sent;
    if (this.#isGivenUp) {
      if (hasCaughtUp && this.#served) this.events.onAvailable(this.#served.manifest);
      return;
    }
    // In mid-scroll the next report follows at once, so the timer is left running rather than set in every frame.
    if (hasCaughtUp && !this.#isScrolling) this.#watch(0);
    this.events.onUpdate(message);
  }

  /** Gives up after so many ticks without an answer. With 0 it stops watching. */
  #watch(ticks: number): void {
    clearTimeout(this.#watchdog);
    const answeredBefore = this.#progress.answered;
    const tick = (): void => {
      const { sent, answered } = this.#progress;
      if (this.#port && answered === sent) this.#watch(0);
      else if (answered !== answeredBefore) this.#watch(this.#patience);
      else if (ticks > 1) this.#watch(ticks - 1);
      else this.#giveUp();
    };
    this.#watchdog = ticks > 0 ? setTimeout(tick, TICK) : undefined;
  }

  /** The worker is left running, since it may be on its way over a slow line, or stopped in a debugger. */
  #giveUp(): void {
    const worker = this.#worker;
    this.#watch(0);
    this.#silences++;
    this.#isGivenUp = true;
    worker.isStuck ||= this.#progress.begun > this.#progress.answered;
    if (worker.isStuck) worker.warn('stuck');
    else worker.warn(this.#served ? 'silent' : 'late');
    this.events.onUnavailable(worker.isStuck ? this.#served?.manifest : undefined);
  }

  #hangUp(): void {
    this.#watch(0);
    if (this.#port) this.#port.onmessage = null;
    this.#port?.close();
    this.#port = undefined;
  }
}
