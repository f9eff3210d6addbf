import type { Inspection, Manifest, Report, Update } from '@scrollwork/core/shared';
import { keepTrying } from '../../helpers/retry.js';
import { type Fallback, loadMainEngine, type MainEngine } from './main-thread.js';
import type { WorkerSource } from './start-worker.js';
import { missingFile } from './trouble.js';
import { WorkerLine } from './worker-line.js';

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

/** A `problem` is a sentence that follows the name of the coordinator's root. */
export interface ConnectionEvents {
  /** An engine is ready, and knows nothing yet. This comes again whenever the other thread takes over. */
  onEngine(manifest: Manifest): void;
  onUpdate(update: Update): void;
  onError(problem: string, cause: unknown): void;
  /** No engine is going to come. */
  onNoEngine(problem: string, cause: unknown): void;
}

type State =
  | { readonly name: 'awaiting-worker' }
  | { readonly name: 'in-worker' }
  | { readonly name: 'loading-main'; readonly loading: AbortController }
  /** `offer` is the manifest of a worker that has answered after all, and takes over between gestures. */
  | { readonly name: 'on-main'; readonly engine: MainEngine; offer: Manifest | undefined }
  | { readonly name: 'closed' };

/** After so many failures to load the main thread's engine, the page is better off without a coordinator. */
const MAX_LOAD_FAILURES = 4;

/** One coordinator's way to an engine: the worker's whenever that answers, and one on the main thread otherwise. */
export class EngineConnection {
  /** Where the engine runs, or is about to. */
  thread: 'worker' | 'main' = 'worker';
  #state: State = { name: 'awaiting-worker' };
  /** Undefined if the page wants no worker. */
  readonly #line: WorkerLine | undefined;
  readonly #fallback: Fallback | undefined;
  #hasReportedMissingFile = false;

  constructor(
    { worker, fallback }: EngineOptions,
    private readonly events: ConnectionEvents,
  ) {
    const source =
      typeof worker === 'string' || worker instanceof URL ? new URL(worker, document.baseURI).href : worker;
    const importModule: Fallback | undefined =
      typeof source === 'string' ? () => import(/* webpackIgnore: true */ /* @vite-ignore */ source) : undefined;
    this.#fallback = fallback ?? importModule;
    if (source === false) {
      this.#leaveWorker();
      return;
    }
    this.#line = new WorkerLine(source, this.#fallback !== undefined, {
      onAvailable: (manifest) => this.#offerWorker(manifest),
      onUpdate: (update) => events.onUpdate(update),
      onUnavailable: (stuckWith) => this.#leaveWorker(stuckWith),
      onError: (problem, cause) => events.onError(problem, cause),
      onMissingFile: (cause) => this.#reportMissingFile(cause),
    });
  }

  get isConnected(): boolean {
    return this.#state.name === 'in-worker' || this.#state.name === 'on-main';
  }

  send(report: Report): void {
    const state = this.#state;
    if (state.name === 'in-worker') this.#line?.send(report);
    if (state.name !== 'on-main') return;
    this.events.onUpdate(state.engine.answer(report));
    if (state.offer) this.#offerWorker(state.offer);
  }

  async inspect(): Promise<Inspection | undefined> {
    const state = this.#state;
    if (state.name === 'on-main') return state.engine.inspect();
    return state.name === 'in-worker' ? this.#line?.inspect() : undefined;
  }

  close(): void {
    this.#enter({ name: 'closed' });
    this.#line?.close();
  }

  #enter(state: State): void {
    if (this.#state.name === 'loading-main') this.#state.loading.abort();
    this.#state = state;
    if (state.name !== 'closed') this.thread = state.name === 'in-worker' ? 'worker' : 'main';
  }

  #offerWorker(manifest: Manifest): void {
    const state = this.#state;
    if (state.name === 'on-main' && state.engine.isBusy) {
      state.offer = manifest;
    } else if (state.name !== 'closed' && state.name !== 'in-worker') {
      this.#enter({ name: 'in-worker' });
      this.#line?.startEngine();
      this.events.onEngine(manifest);
    }
  }

  /** `stuckWith` is the manifest of a worker that has stopped in the middle of a report. */
  #leaveWorker(stuckWith?: Manifest): void {
    const state = this.#state;
    if (state.name === 'on-main') state.offer = undefined;
    if (state.name !== 'awaiting-worker' && state.name !== 'in-worker') return;
    const loading = new AbortController();
    this.#enter({ name: 'loading-main', loading });
    const onFailure = (cause: unknown, failures: number): void => {
      this.#reportMissingFile(cause);
      if (failures === MAX_LOAD_FAILURES) this.events.onNoEngine(missingFile(cause), cause);
    };
    keepTrying(() => loadMainEngine(this.#fallback, stuckWith), loading.signal, onFailure).then((engine) => {
      if (!engine || loading.signal.aborted) return;
      this.#enter({ name: 'on-main', engine, offer: undefined });
      this.events.onEngine(engine.manifest);
    });
  }

  /** Once, however many files are missing. */
  #reportMissingFile(cause: unknown): void {
    if (!this.#hasReportedMissingFile) this.events.onError(missingFile(cause), cause);
    this.#hasReportedMissingFile = true;
  }
}
