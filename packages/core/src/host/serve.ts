import { type Endpoint, expose } from 'comlink';
import type { AnyBehavior } from '../behavior/define-behavior.js';
import type { Control, FramePort, Greeting, Host, HostedEngine, Report } from '../protocol.js';
import { createHost } from './create-host.js';

/** What `serve` returns. Export it as the default, so that the page can run it should the worker fail. */
export interface ServedBehaviors {
  /** Not part of the API: the dom package's way in. */
  readonly host: unknown;
}

/** The worker's own channel to the page. */
interface Scope {
  postMessage(message: Greeting, ports: Endpoint[]): void;
  addEventListener(type: 'message', listener: (event: { data?: Greeting }) => void): void;
}

declare const MessageChannel: new () => { port1: Endpoint; port2: Endpoint };

interface Mounted {
  readonly engine: HostedEngine;
  readonly port: FramePort;
  readonly announcesReports: boolean;
}

/** Gives each coordinator an engine, which answers over that coordinator's port. */
function createControl(host: Host): Control {
  const mounted = new Map<number, Mounted>();
  const control: Control = {
    describe: () => ({ version: host.version, manifest: host.manifest() }),
    mount(id, port, { announcesReports }) {
      const engine = host.open();
      port.onmessage = ({ data: report }: { data: Report }) => {
        if (announcesReports) port.postMessage({ begun: report.sequence });
        port.postMessage(engine.answer(report));
      };
      mounted.set(id, { engine, port, announcesReports });
    },
    restart(id, port) {
      const announcesReports = mounted.get(id)?.announcesReports ?? false;
      control.dispose(id);
      control.mount(id, port, { announcesReports });
    },
    inspect: (id) => mounted.get(id)?.engine.inspect(),
    dispose(id) {
      mounted.get(id)?.port.close();
      mounted.delete(id);
    },
  };
  return control;
}

/** Offers the page a control port, now and whenever it says hello. Other messages are the app's own. */
export function listen(scope: Scope, host: Host): void {
  const greet = (): void => {
    const { port1, port2 } = new MessageChannel();
    expose(createControl(host), port1);
    scope.postMessage({ scrollwork: 'serving' }, [port2]);
  };
  scope.addEventListener('message', ({ data }) => data?.scrollwork === 'hello' && greet());
  greet();
}

/** In a worker, starts to answer the page. `behaviors` must be stock ones, or come from `prepareBehaviors`. */
export function startServing(behaviors: readonly AnyBehavior[]): ServedBehaviors {
  const host = createHost(behaviors);
  if ('WorkerGlobalScope' in globalThis) listen(globalThis as unknown as Scope, host);
  return { host };
}
