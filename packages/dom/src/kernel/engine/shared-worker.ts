import type { Manifest, Port, RemoteHost } from '@scrollwork/core/shared';
import { type Remote, transfer, wrap } from 'comlink';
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
/** Comlink cannot unwrap a worker without shutting its other end, and the page may hand us the same one again. */
const remotes = new WeakMap<Worker, Remote<RemoteHost>>();
let lastMount = 0;

/** One worker for all the coordinators that name the same source. It ends with the last of them. */
export class SharedEngineWorker {
  #started: StartedWorker | undefined;
  #remote: Remote<RemoteHost> | undefined;
  #mounts = new Map<number, () => void>();
  #failed = false;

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
      this.#mount(id, port, start).then(events.onReady, (error) => this.fail(`could not start (${error})`));
    };
    this.#mounts.set(id, events.onFailure);
    if (this.#failed) events.onFailure();
    else if (key === undefined) loadStockWorker().then(mount, events.onMissing);
    else mount(() => startWorker(key));
    return () => {
      this.#mounts.delete(id);
      if (!this.#failed) this.#remote?.unmount(id);
      if (this.#mounts.size > 0) return;
      running.delete(this.key);
      this.#stop();
    };
  }

  fail(reason: string): void {
    if (this.#failed) return;
    this.#failed = true;
    this.#stop();
    if (this.#mounts.size === 0) return;
    console.warn(
      `Scrollwork's worker ${reason}, so its engine runs on the main thread. ` +
        'Under a content security policy, host worker.js yourself and pass its URL as the `worker` option.',
    );
    for (const onFailure of this.#mounts.values()) onFailure();
  }

  async #mount(id: number, port: MessagePort, start: () => StartedWorker): Promise<Manifest> {
    if (!this.#remote) {
      this.#started = start();
      const { worker } = this.#started;
      worker.addEventListener('error', this.#onError);
      this.#remote = remotes.get(worker) ?? wrap<RemoteHost>(worker);
      // Comlink holds a worker for as long as its proxy lives, so remembering one of ours would keep both for good.
      if (worker === this.key) remotes.set(worker, this.#remote);
    }
    return this.#remote.mount(id, transfer(port as unknown as Port, [port]));
  }

  #onError = (event: ErrorEvent): void =>
    this.fail(event.message ? `failed (${event.message})` : 'could not be loaded');

  #stop(): void {
    this.#started?.worker.removeEventListener('error', this.#onError);
    this.#started?.stop();
    // A call that will now never be answered leads from the worker back to here, and on to the page.
    this.#remote = undefined;
  }
}
