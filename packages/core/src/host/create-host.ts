import type { AnyBehavior } from '../behavior/define-behavior.js';
import { Engine } from '../engine.js';
import type { Host } from '../protocol.js';
import { Registry } from './registry.js';

/** Runs coordinators on whichever thread calls it. */
export function createHost(behaviors: readonly AnyBehavior[]): Host {
  const registry = new Registry(behaviors);
  return {
    manifest: () => registry.manifest(),
    open() {
      const engine = new Engine(registry);
      return (report) => engine.answer(report);
    },
  };
}
