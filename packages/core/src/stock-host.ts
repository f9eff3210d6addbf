// What the page loads if it has to run the stock engine itself.
import { type AnyBehavior, type Behavior, defineBehavior } from './behavior/define-behavior.js';
import { STOCK_BEHAVIORS } from './features/stock.js';
import { createHost } from './host/create-host.js';
import type { BehaviorReading, Host, Manifest } from './protocol.js';
import { spelling } from './spelling.js';

const isStock = (name: string): boolean => STOCK_BEHAVIORS.some(({ lineage }) => lineage.includes(name));

/** Keeps the element where it is, and does what the stock behavior does that the original extends, if any. */
function standInFor({ lineage, role, defaultFor, defaults, lazy, style }: BehaviorReading): AnyBehavior {
  const [name = ''] = lineage;
  const traits = { name, role, defaultFor, defaults, lazy, style };
  const baseName = lineage.find(isStock);
  const base = STOCK_BEHAVIORS.find((each) => each.name === baseName) as Behavior | undefined;
  return base ? base.extend(traits) : defineBehavior(traits);
}

/** The stock behaviors, and a stand-in for each other behavior in `served`, so that none of the page's own code runs. */
export function createStockHost(served: Manifest = {}): Host {
  const others = Object.values(served).filter(({ lineage: [name = ''] }) => !isStock(name));
  const host = createHost([...STOCK_BEHAVIORS, ...others.map(standInFor)]);
  const manifest = host.manifest();
  for (const { lineage } of others) {
    const key = spelling(lineage[0] ?? '');
    const absent = lineage.filter((name) => !isStock(name));
    manifest[key] = { ...(manifest[key] as BehaviorReading), lineage, absent };
  }
  return { ...host, manifest: () => manifest };
}
