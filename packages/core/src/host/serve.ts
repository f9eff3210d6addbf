import { expose } from 'comlink';
import type { AnyBehavior } from '../behavior/define-behavior.js';
import type { Host, Port, RemoteHost } from '../protocol.js';
import { createHost } from './create-host.js';

/** What `serve` returns. Export it as the default, so that the page can run it should the worker fail. */
export interface ServedBehaviors {
  /** Not part of the API: the dom package's way in. */
  readonly '~host': unknown;
}

/** Gives each coordinator an engine, which answers over that coordinator's port. */
export function remoteHost(host: Host): RemoteHost {
  const ports = new Map<number, Port>();
  return {
    mount(id, port) {
      const answer = host.open();
      port.onmessage = ({ data }) => port.postMessage(answer(data));
      ports.set(id, port);
      return host.manifest();
    },
    unmount(id) {
      ports.get(id)?.close();
      ports.delete(id);
    },
  };
}

/** Makes this worker run the page's coordinators, with `behaviors` beside the stock ones. Elsewhere it starts nothing. */
export function serve(behaviors: readonly AnyBehavior[] = []): ServedBehaviors {
  const host = createHost(behaviors);
  if ('WorkerGlobalScope' in globalThis) expose(remoteHost(host));
  return { '~host': host };
}
