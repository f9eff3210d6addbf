import { type Control, type Greeting, type Manifest, PROTOCOL_VERSION } from '@scrollwork/core/shared';
import { type Remote, releaseProxy, wrap } from 'comlink';
import { keepTrying } from '../../helpers/retry.js';
import { loadStockWorker, type StartedWorker, startWorker, type WorkerSource } from './start-worker.js';
import { type Trouble, warnOf } from './trouble.js';

/** Undefined stands for the stock worker. */
export type WorkerKey = Exclude<WorkerSource, URL> | undefined;

export type WorkerStatus =
  /** The stock worker's script is being fetched. */
  | { readonly name: 'loading' }
  /** That has failed, and is being tried again. */
  | { readonly name: 'missing'; readonly cause: unknown }
  | { readonly name: 'starting' }
  | { readonly name: 'ready'; readonly control: Remote<Control>; readonly manifest: Manifest }
  | { readonly name: 'other-version' }
  | { readonly name: 'failed' };

type Client = (status: WorkerStatus) => void;

/** Milliseconds. A refused worker's error can come just before the report of the violation, which explains it. */
const VIOLATION_DELAY = 50;

const running = new Map<WorkerKey, SharedEngineWorker>();

/** One worker for all the coordinators that name the same source. It ends with the last of them. */
export class SharedEngineWorker {
  /** It has stopped in the middle of some coordinator's report, and has answered none since. */
  isStuck = false;
  #status: WorkerStatus = { name: 'loading' };
  readonly #clients = new Set<Client>();
  readonly #life = new AbortController();
  readonly #violations: SecurityPolicyViolationEvent[] = [];
  #lastTrouble: Trouble | undefined;

  static for(key: WorkerKey): SharedEngineWorker {
    const shared = running.get(key) ?? new SharedEngineWorker(key);
    running.set(key, shared);
    return shared;
  }

  private constructor(private readonly key: WorkerKey) {
    if (key !== undefined) {
      this.#start(() => startWorker(key));
      return;
    }
    const onFailure = (cause: unknown): void => this.#setStatus({ name: 'missing', cause });
    keepTrying(loadStockWorker, this.#life.signal, onFailure).then((start) => start && this.#start(start));
  }

  /** `client` hears how the worker stands, in a moment and then on each change. */
  join(client: Client): void {
    const status = this.#status;
    this.#clients.add(client);
    queueMicrotask(() => this.#clients.has(client) && this.#status === status && client(status));
  }

  leave(client: Client): void {
    this.#clients.delete(client);
    if (this.#clients.size > 0) return;
    running.delete(this.key);
    this.#life.abort();
  }

  /** Says why the main thread is taking over, once for all coordinators. */
  warn(trouble: Trouble): void {
    if (trouble !== this.#lastTrouble && this.#clients.size > 0) warnOf(trouble, this.#violations);
    this.#lastTrouble = trouble;
  }

  #setStatus(status: WorkerStatus): void {
    this.#status = status;
    for (const client of this.#clients) client(status);
  }

  #start(start: () => StartedWorker): void {
    const { signal } = this.#life;
    if (signal.aborted) return;
    addEventListener('securitypolicyviolation', (event) => this.#violations.push(event), { signal });
    this.#setStatus({ name: 'starting' });
    const started = new AbortController();
    signal.addEventListener('abort', () => started.abort());
    const fail = (error: unknown): void => {
      if (started.signal.aborted) return;
      started.abort();
      setTimeout(() => {
        this.warn({ error });
        this.#setStatus({ name: 'failed' });
      }, VIOLATION_DELAY);
    };
    try {
      const { worker, stop } = start();
      started.signal.addEventListener('abort', stop);
      worker.addEventListener('error', fail, { signal: started.signal });
      this.#connect(worker, started).catch(fail);
    } catch (error) {
      fail(error);
    }
  }

  /** The worker makes the control port, since one that awaits something first would miss a port that we sent. */
  async #connect(worker: Worker, started: AbortController): Promise<void> {
    const { signal } = started;
    const port = await new Promise<MessagePort | undefined>((resolve) => {
      const hear = ({ data, ports }: MessageEvent<Greeting | undefined>): unknown =>
        data?.scrollwork === 'serving' && resolve(ports[0]);
      worker.addEventListener('message', hear, { signal });
      // One that the page made may have greeted long ago.
      if (typeof this.key === 'object' || typeof this.key === 'function')
        worker.postMessage({ scrollwork: 'hello' } satisfies Greeting);
    });
    signal.addEventListener('abort', () => port?.close());
    const control = port && wrap<Control>(port);
    // Comlink would hold on to a call that is never answered, and with it to all that awaits the answer.
    this.#life.signal.addEventListener('abort', () => control?.[releaseProxy]());
    const description = await control?.describe();
    if (signal.aborted) return;
    if (control && description?.version === PROTOCOL_VERSION) {
      this.#setStatus({ name: 'ready', control, manifest: description.manifest });
    } else {
      started.abort();
      this.#setStatus({ name: 'other-version' });
    }
  }
}
