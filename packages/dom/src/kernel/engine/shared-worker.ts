import type { Manifest, Port, RemoteHost } from '@scrollwork/core/shared';
import { type Remote, transfer, wrap } from 'comlink';
import { type StartedWorker, startWorker, type WorkerSource } from './start-worker.js';

type Key = Exclude<WorkerSource, URL> | undefined;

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
  mount(port: MessagePort, onReady: (manifest: Manifest) => void, onFailure: () => void): () => void {
    const id = ++lastMount;
    this.#mounts.set(id, onFailure);
    if (this.#failed) onFailure();
    else this.#mount(id, port).then(onReady, (error) => this.fail(`could not start (${error})`));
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

  async #mount(id: number, port: MessagePort): Promise<Manifest> {
    if (!this.#remote) {
      this.#started = startWorker(this.key);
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
