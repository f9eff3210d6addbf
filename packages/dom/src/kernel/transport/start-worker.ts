import { importFrom } from '../../helpers/retry.js';

/** A worker module's URL, a worker, or a function that makes one. */
export type WorkerSource = string | URL | Worker | (() => Worker);

interface Policy {
  createScriptURL(url: string): string;
}

let policy: Policy | undefined;

/** The URL is ours or the page author's, so it passes as it is. A page that restricts policy names allows `scrollwork`. */
function trusted(url: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  try {
    policy ??= trustedTypes?.createPolicy('scrollwork', { createScriptURL: (same) => same });
  } catch {
    // The name is not allowed, which matters only if the page also requires trusted URLs.
  }
  return policy?.createScriptURL(url) ?? url;
}

export interface StartedWorker {
  readonly worker: Worker;
  stop(): void;
}

function fromText(source: string, type: WorkerType): StartedWorker {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(trusted(url), { type, name: 'scrollwork' });
  return {
    worker,
    stop() {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}

/** The stock worker's script is a file of its own, so that a page with another never fetches it. Resolves with what starts it. */
export async function loadStockWorker(): Promise<() => StartedWorker> {
  const text = await importFrom(() => import('./stock-worker.js'), 'default');
  return () => fromText(text, 'classic');
}

export function startWorker(source: Exclude<WorkerSource, URL>): StartedWorker {
  // A worker that the page made is the page's to end.
  if (typeof source === 'object') return { worker: source, stop() {} };
  // A worker's script must be from this origin, but what it imports need not.
  if (typeof source === 'string' && new URL(source).origin !== location.origin) {
    return fromText(`import ${JSON.stringify(source)}`, 'module');
  }
  const worker =
    typeof source === 'function' ? source() : new Worker(trusted(source), { type: 'module', name: 'scrollwork' });
  return { worker, stop: () => worker.terminate() };
}
