import { type Manifest, type Port, type RemoteHost, SERVING } from '@scrollwork/core/shared';
import { type Remote, transfer, wrap } from 'comlink';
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
/** Comlink cannot unwrap a worker without shutting its other end, and the page may hand us the same one again. */
const remotes = new WeakMap<Worker, Remote<RemoteHost>>();
const NO_MOUNT = 0;
let lastMount = NO_MOUNT;

const announcementOf = (worker: Worker): Promise<void> =>
  new Promise((resolve) => worker.addEventListener('message', ({ data }) => data === SERVING && resolve()));

/** One worker for all the coordinators that name the same source. It ends with the last of them. */
export class SharedEngineWorker {
  #started: StartedWorker | undefined;
  #remote: Remote<RemoteHost> | undefined;
  #mounts = new Map<number, () => void>();
  /** Resolves once the worker listens. */
  #listening: Promise<unknown> | undefined;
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
      if (!this.#failed) this.#remote?.unmount(id);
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
    if (!this.#remote) {
      addEventListener('securitypolicyviolation', this.#onViolation);
      this.#started = start();
      const { worker } = this.#started;
      worker.addEventListener('error', this.#fail);
      const remote = remotes.get(worker) ?? wrap<RemoteHost>(worker);
      this.#remote = remote;
      // Comlink holds a worker for as long as its proxy lives, so remembering one of ours would keep both for good.
      if (worker === this.key) remotes.set(worker, remote);
      // The stock worker listens from the start. One that the page made may have said so long ago, so it is also asked.
      if (this.key) this.#listening = Promise.race([announcementOf(worker), remote.unmount(NO_MOUNT)]);
    }
    const remote = this.#remote;
    await this.#listening;
    return remote.mount(id, transfer(port as unknown as Port, [port]));
  }

  readonly #onViolation = (event: SecurityPolicyViolationEvent): unknown => this.#violations.push(event);

  #stop(): void {
    removeEventListener('securitypolicyviolation', this.#onViolation);
    this.#started?.worker.removeEventListener('error', this.#fail);
    this.#started?.stop();
    // A call that will now never be answered leads from the worker back to here, and on to the page.
    this.#remote = undefined;
  }
}
