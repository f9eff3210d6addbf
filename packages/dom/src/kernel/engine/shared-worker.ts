import type { Control, Manifest, Serving } from '@scrollwork/core/shared';
import type { Trouble } from './main-thread.js';
import { loadStockWorker, type StartedWorker, startWorker, type WorkerSource } from './start-worker.js';

type Key = Exclude<WorkerSource, URL> | undefined;

export interface MountEvents {
  /** All that the worker needs is here, so silence counts from now on. */
  onStarting(): void;
  onReady(manifest: Manifest): void;
  onFailure(): void;
  /** The stock worker's chunk could not be loaded. */
  onMissing(cause: unknown): void;
}

const running = new Map<Key, SharedEngineWorker>();
let lastMount = 0;

/** One worker for all the coordinators that name the same source. It ends with the last of them. */
export class SharedEngineWorker {
  #started: StartedWorker | undefined;
  readonly #listeners = new AbortController();
  #mounts = new Map<number, () => void>();
  /** Resolves once the worker listens. */
  #manifest: Promise<Manifest> | undefined;
  #failed = false;
  #trouble: Trouble | undefined;
  readonly #violations: SecurityPolicyViolationEvent[] = [];

  static for(key: Key): SharedEngineWorker {
    const shared = running.get(key) ?? new SharedEngineWorker(key);
    running.set(key, shared);
    return shared;
  }

  private constructor(private readonly key: Key) {}

  /** Returns the function that unmounts. */
  mount(port: MessagePort, events: MountEvents): () => void {
    const id = ++lastMount;
    const { key } = this;
    const mount = (start: () => StartedWorker): void => {
      if (!this.#mounts.has(id) || this.#failed) return;
      events.onStarting();
      this.#mount(id, port, start).then(events.onReady, this.#fail);
    };
    this.#mounts.set(id, events.onFailure);
    if (this.#failed) events.onFailure();
    else if (key === undefined) loadStockWorker().then(mount, events.onMissing);
    else mount(() => startWorker(key));
    return () => {
      this.#mounts.delete(id);
      this.#post({ scrollwork: 'unmount', id });
      if (this.#mounts.size > 0) return;
      running.delete(this.key);
      this.#stop();
    };
  }

  /** Says why the main thread is taking over, once for all coordinators. */
  warn(trouble: Trouble): void {
    if (trouble === this.#trouble || this.#mounts.size === 0) return;
    this.#trouble = trouble;
    // If the file is missing, the coordinator says so.
    import('./main-thread.js').then(
      ({ warn }) => warn(trouble, this.#violations),
      () => {},
    );
  }

  readonly #fail = (error: unknown): void => {
    if (this.#failed) return;
    this.#failed = true;
    this.#stop();
    this.warn({ error });
    for (const onFailure of this.#mounts.values()) onFailure();
  };

  async #mount(id: number, port: MessagePort, start: () => StartedWorker): Promise<Manifest> {
    this.#manifest ??= this.#start(start);
    const manifest = await this.#manifest;
    if (this.#mounts.has(id)) this.#post({ scrollwork: 'mount', id }, [port]);
    return manifest;
  }

  #start(start: () => StartedWorker): Promise<Manifest> {
    const { signal } = this.#listeners;
    addEventListener('securitypolicyviolation', (event) => this.#violations.push(event), { signal });
    this.#started = start();
    const { worker } = this.#started;
    worker.addEventListener('error', this.#fail, { signal });
    // One that the page made may have announced itself long ago.
    if (this.key) this.#post({ scrollwork: 'hello' });
    return new Promise((resolve) => {
      const hear = ({ data }: MessageEvent<Serving | undefined>): unknown =>
        data?.scrollwork === 'serving' && resolve(data.manifest);
      worker.addEventListener('message', hear, { signal });
    });
  }

  #post(message: Control, ports: MessagePort[] = []): void {
    this.#started?.worker.postMessage(message, ports);
  }

  #stop(): void {
    this.#listeners.abort();
    this.#started?.stop();
    this.#started = undefined;
  }
}
