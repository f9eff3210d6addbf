import {
  type Host,
  type HostedEngine,
  type Inspection,
  type Manifest,
  PROTOCOL_VERSION,
  type Report,
  type Update,
} from '@scrollwork/core/shared';
import { importFrom } from '../../helpers/retry.js';

/** Imports a worker module on the page. */
export type Fallback = () => Promise<{ readonly default: unknown }>;

/** One coordinator's engine on the main thread. */
export class MainEngine {
  readonly manifest: Manifest;
  readonly #engine: HostedEngine;
  #isHeld = false;
  #isAnimating = false;

  constructor(host: Host) {
    this.manifest = host.manifest();
    this.#engine = host.open();
  }

  /** Another engine would drop the gesture that is under way, or cut an animation short. */
  get isBusy(): boolean {
    return this.#isHeld || this.#isAnimating;
  }

  answer(report: Report): Update {
    const update = this.#engine.answer(report);
    for (const input of report.inputs) if ('phase' in input) this.#isHeld = /down|move/.test(input.phase);
    this.#isAnimating = update.animating;
    return update;
  }

  inspect(): Inspection {
    return this.#engine.inspect();
  }
}

/**
 * With the page's own behaviors, if `fallback` has them. But not after they have hung a worker, since they would hang the
 * page in the same way: `stuckWith` is that worker's manifest, and its behaviors get stand-ins.
 */
export async function loadMainEngine(fallback: Fallback | undefined, stuckWith?: Manifest): Promise<MainEngine> {
  const module = stuckWith ? undefined : await fallback?.().catch(() => undefined);
  const host = (module?.default as { host?: Host } | undefined)?.host;
  if (host?.version === PROTOCOL_VERSION) return new MainEngine(host);
  const createStockHost = await importFrom(() => import('@scrollwork/core/stock-host'), 'createStockHost');
  return new MainEngine(createStockHost(stuckWith));
}
