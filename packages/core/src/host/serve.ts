import { expose } from 'comlink';
import type { AnyBehavior } from '../behavior/define-behavior.js';
import { type Host, type Port, type RemoteHost, SERVING } from '../protocol.js';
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
      let answer = host.open();
      port.onmessage = ({ data }) => {
        if (data) port.postMessage(answer(data));
        else answer = host.open();
      };
      ports.set(id, port);
      return host.manifest();
    },
    unmount(id) {
      ports.get(id)?.close();
      ports.delete(id);
    },
  };
}

/** Like `serve`, but with no behaviors other than these, so that a bundler can leave out the stock ones that you do not list. */
export function serveOnly(behaviors: readonly AnyBehavior[]): ServedBehaviors {
  const host = createHost(behaviors);
  if ('WorkerGlobalScope' in globalThis) {
    expose(remoteHost(host));
    (globalThis as unknown as { postMessage(message: string): void }).postMessage(SERVING);
  }
  return { '~host': host };
}
