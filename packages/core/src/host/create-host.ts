import type { AnyBehavior } from '../behavior/define-behavior.js';
import { Engine } from '../engine.js';
import { type Host, PROTOCOL_VERSION } from '../protocol.js';
import { Registry } from './registry.js';

/** Runs coordinators on whichever thread calls it. */
export function createHost(behaviors: readonly AnyBehavior[]): Host {
  const registry = new Registry(behaviors);
  return { version: PROTOCOL_VERSION, manifest: () => registry.manifest(), open: () => new Engine(registry) };
}
