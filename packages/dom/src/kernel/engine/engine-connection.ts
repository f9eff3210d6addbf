import type { Host, Manifest, Report, Update } from '@scrollwork/core/shared';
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
  /** An engine is ready, and knows nothing yet. Comes a second time if the worker dies. */
  onEngine(manifest: Manifest): void;
  onUpdate(update: Update): void;
  /** Loads whatever else has to be there before an engine with these behaviors is used. */
  prepare(manifest: Manifest): Promise<unknown>;
  /** A file could not be loaded. If that is `fatal`, no engine is going to come. */
  onMissing(cause: unknown, fatal: boolean): void;
}

/** Silence is counted in ticks rather than by the clock, since a frozen page cannot hear an answer that has come. */
const TICK = 500;
const TICKS_TO_START = 8;
const TICKS_TO_ANSWER = 4;
/** Laying out a crowd takes a slow phone a while, and moving that to the main thread would only be worse. */
const NODES_PER_EXTRA_TICK = 100;

async function loadHost(load: EngineOptions['fallback']): Promise<Host> {
  const served = await load?.().catch(() => undefined);
  const host = (served?.default as { '~host'?: Host } | undefined)?.['~host'];
  return host ?? (await import('@scrollwork/core/stock-host')).createHost();
}

/** One coordinator's line to its engine, in the worker for as long as that works and on the main thread after. */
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
  #closed = false;

  constructor(
    { worker, fallback }: EngineOptions,
    private readonly events: ConnectionEvents,
  ) {
    const url =
      typeof worker === 'string' || worker instanceof URL ? new URL(worker, document.baseURI).href : undefined;
    const load = fallback ?? (url ? () => import(/* webpackIgnore: true */ /* @vite-ignore */ url) : undefined);
    if (worker === false) {
      this.#useMainThread(load);
      return;
    }

    const { port1: port, port2 } = new MessageChannel();
    this.#port = port;
    port.onmessage = ({ data }: MessageEvent<Update>) => {
      this.#answered = data.sequence;
      // In mid-scroll the next report follows at once, so the timer is left running rather than set in every frame.
      if (data.sequence === this.#awaited && !this.#scrolling) this.#watch(0);
      events.onUpdate(data);
    };
    const connect = (manifest: Manifest): void => {
      if (this.#closed || this.thread === 'main') return;
      this.#send = (report) => {
        port.postMessage(report);
        this.#awaited = report.sequence;
        this.#scrolling = report.inputs.at(-1)?.type === 'scroll';
        const [first] = report.inputs;
        if (first?.type === 'measure')
          this.#patience = TICKS_TO_ANSWER + Math.floor(first.nodes.length / NODES_PER_EXTRA_TICK);
        if (this.#watchdog === undefined) this.#watch(this.#patience);
      };
      events.onEngine(manifest);
    };
    this.#shared = SharedEngineWorker.for(url ?? (worker as Worker | (() => Worker) | undefined));
    this.#unmount = this.#shared.mount(port2, {
      onStarting: () => this.#watch(TICKS_TO_START),
      onReady: (manifest) => {
        this.#watch(0);
        events.prepare(manifest).then(() => connect(manifest), this.#giveUp);
      },
      onFailure: () => this.#useMainThread(load),
      onMissing: (cause) => {
        if (this.#closed) return;
        events.onMissing(cause, false);
        this.#useMainThread(load);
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
    this.#hangUp();
    this.#unmount?.();
  }

  #hangUp(): void {
    this.#send = undefined;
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
      else this.#shared?.fail('does not answer');
    };
    this.#watchdog = ticks > 0 ? setTimeout(tick, TICK) : undefined;
  }

  #useMainThread(load: EngineOptions['fallback']): void {
    this.thread = 'main';
    this.#hangUp();
    const connect = async (): Promise<void> => {
      const host = await loadHost(load);
      await this.events.prepare(host.manifest());
      if (this.#closed) return;
      const answer = host.open();
      this.#send = (report) => this.events.onUpdate(answer(report));
      this.events.onEngine(host.manifest());
    };
    connect().catch(this.#giveUp);
  }

  readonly #giveUp = (cause: unknown): void => {
    if (!this.#closed) this.events.onMissing(cause, true);
  };
}
