import type { Manifest, Report, Update } from '@scrollwork/core/shared';
import type { MainEngine } from './main-thread.js';
import { SharedEngineWorker } from './shared-worker.js';
import type { WorkerSource } from './start-worker.js';

export interface EngineOptions {
  /**
   * The worker that runs the engine: the URL of a module that calls `serve`, a worker, or a function that makes one.
   * By default the stock worker starts from a blob. `false` runs the engine on the main thread.
   */
  worker?: WorkerSource | false;
  /**
   * Imports the worker module on the main thread, so that your behaviors survive if the worker does not.
   * Not needed when `worker` is a URL.
   */
  fallback?: () => Promise<{ readonly default: unknown }>;
}

export interface ConnectionEvents {
  /** An engine is ready, and knows nothing yet. Comes again whenever the other thread takes over. */
  onEngine(manifest: Manifest): void;
  onUpdate(update: Update): void;
  /** A file could not be loaded. If that is `fatal`, no engine is going to come. */
  onMissing(cause: unknown, fatal: boolean): void;
}

/** Silence is counted in ticks rather than by the clock, since a frozen page cannot hear an answer that has come. */
const TICK = 500;
const TICKS_TO_START = 8;
const TICKS_TO_ANSWER = 4;
/** Laying out a crowd takes a slow phone a while, and moving that to the main thread would only be worse. */
const NODES_PER_EXTRA_TICK = 100;

/** One coordinator's line to its engine, in the worker whenever that answers and on the main thread otherwise. */
export class EngineConnection {
  thread: 'worker' | 'main' = 'worker';
  #send: ((report: Report) => void) | undefined;
  #port: MessagePort | undefined;
  #shared: SharedEngineWorker | undefined;
  #unmount: (() => void) | undefined;
  #watchdog: ReturnType<typeof setTimeout> | undefined;
  #awaited = 0;
  #answered = 0;
  #scrolling = false;
  #patience = TICKS_TO_ANSWER;
  /** Each one makes us wait longer, or a worker that is merely slow would be left and taken back for ever. */
  #silences = 0;
  /** Counts changes of thread, so that an engine which has been overtaken while it loaded is not used. */
  #turn = 0;
  /** Goes back to the worker, which has answered after all. */
  #return: (() => void) | undefined;
  #main: MainEngine | undefined;
  #closed = false;
  readonly #load: EngineOptions['fallback'];

  constructor(
    { worker, fallback }: EngineOptions,
    private readonly events: ConnectionEvents,
  ) {
    const url =
      typeof worker === 'string' || worker instanceof URL ? new URL(worker, document.baseURI).href : undefined;
    this.#load = fallback ?? (url ? () => import(/* webpackIgnore: true */ /* @vite-ignore */ url) : undefined);
    if (worker === false) {
      this.#useMainThread();
      return;
    }

    const { port1: port, port2 } = new MessageChannel();
    this.#port = port;
    let manifest: Manifest;
    port.onmessage = ({ data }: MessageEvent<Update>) => {
      if (this.thread === 'main') return offer();
      this.#answered = data.sequence;
      // In mid-scroll the next report follows at once, so the timer is left running rather than set in every frame.
      if (data.sequence === this.#awaited && !this.#scrolling) this.#watch(0);
      events.onUpdate(data);
    };
    const connect = (): void => {
      // The worker's engine has missed what happened meanwhile.
      if (this.#awaited) port.postMessage(null);
      this.thread = 'worker';
      this.#turn++;
      this.#return = undefined;
      this.#send = (report) => {
        port.postMessage(report);
        this.#awaited = report.sequence;
        this.#scrolling = report.inputs.at(-1)?.type === 'scroll';
        const [first] = report.inputs;
        if (first?.type === 'measure')
          this.#patience = (TICKS_TO_ANSWER + first.nodes.length / NODES_PER_EXTRA_TICK) * 2 ** this.#silences;
        if (this.#watchdog === undefined) this.#watch(this.#patience);
      };
      events.onEngine(manifest);
    };
    const offer = (): void => {
      if (!port.onmessage) return;
      this.#return = connect;
      this.#returnIfCalm();
    };
    this.#shared = SharedEngineWorker.for(url ?? (worker as Worker | (() => Worker) | undefined));
    this.#unmount = this.#shared.mount(port2, {
      onStarting: () => this.#watch(TICKS_TO_START),
      onReady: (served) => {
        if (this.#closed) return;
        manifest = served;
        this.#watch(0);
        offer();
      },
      onFailure: () => {
        this.#hangUp();
        this.#useMainThread();
      },
      onMissing: (cause) => {
        if (this.#closed) return;
        events.onMissing(cause, false);
        this.#useMainThread();
      },
    });
  }

  get connected(): boolean {
    return this.#send !== undefined;
  }

  send(report: Report): void {
    this.#send?.(report);
  }

  close(): void {
    this.#closed = true;
    this.#send = undefined;
    this.#hangUp();
    this.#unmount?.();
  }

  #hangUp(): void {
    this.#return = undefined;
    this.#watch(0);
    if (this.#port) this.#port.onmessage = null;
    this.#port?.close();
  }

  #watch(ticks: number): void {
    clearTimeout(this.#watchdog);
    const answered = this.#answered;
    const tick = (): void => {
      if (this.connected && this.#answered === this.#awaited) this.#watch(0);
      else if (this.#answered !== answered) this.#watch(this.#patience);
      else if (ticks > 1) this.#watch(ticks - 1);
      else this.#leaveSilentWorker();
    };
    this.#watchdog = ticks > 0 ? setTimeout(tick, TICK) : undefined;
  }

  /** It is left running, since it may be on its way over a slow line, or stopped in a debugger. */
  #leaveSilentWorker(): void {
    this.#silences++;
    this.#shared?.warn(this.connected ? 'silent' : 'late');
    this.#useMainThread();
  }

  #returnIfCalm(): void {
    if (!this.#main?.isBusy) this.#return?.();
  }

  #useMainThread(): void {
    if (this.thread === 'main') return;
    const turn = ++this.#turn;
    this.thread = 'main';
    this.#send = undefined;
    this.#watch(0);
    const connect = async (): Promise<void> => {
      const main = await (await import('./main-thread.js')).startEngine(this.#load);
      if (this.#closed || turn !== this.#turn) return;
      this.#main = main;
      this.#send = (report) => {
        this.events.onUpdate(main.answer(report));
        this.#returnIfCalm();
      };
      this.events.onEngine(main.manifest);
    };
    connect().catch((cause) => {
      if (!this.#closed && turn === this.#turn) this.events.onMissing(cause, true);
    });
  }
}
