import type { AnyBehavior } from '../behavior/define-behavior.js';
import type { Control, Host, Port, Serving } from '../protocol.js';
import { createHost } from './create-host.js';

/** What `serve` returns. Export it as the default, so that the page can run it should the worker fail. */
export interface ServedBehaviors {
  /** Not part of the API: the dom package's way in. */
  readonly '~host': unknown;
}

/** The worker's end of its line to the page. */
interface Scope {
  postMessage(message: Serving): void;
  addEventListener(type: 'message', listener: (event: { data?: Control; ports: readonly Port[] }) => void): void;
}

/** Gives each coordinator an engine, which answers over that coordinator's port. Other messages are the app's own. */
export function listen(scope: Scope, host: Host): void {
  const mounted = new Map<number, Port>();
  const announce = (): void => scope.postMessage({ scrollwork: 'serving', manifest: host.manifest() });
  scope.addEventListener('message', ({ data, ports: [port] }) => {
    if (data?.scrollwork === 'hello') {
      announce();
    } else if (data?.scrollwork === 'unmount') {
      mounted.get(data.id)?.close();
      mounted.delete(data.id);
    } else if (data?.scrollwork === 'mount' && port) {
      let answer = host.open();
      port.onmessage = ({ data: report }) => {
        if (report) port.postMessage(answer(report));
        else answer = host.open();
      };
      mounted.set(data.id, port);
    }
  });
  announce();
}

/** In a worker, starts to answer the page. `behaviors` must be stock ones, or come from `prepareBehaviors`. */
export function startServing(behaviors: readonly AnyBehavior[]): ServedBehaviors {
  const host = createHost(behaviors);
  if ('WorkerGlobalScope' in globalThis) listen(globalThis as unknown as Scope, host);
  return { '~host': host };
}
