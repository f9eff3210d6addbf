import type { makeNode } from '../roles/make-node.js';
import type { Behavior } from './define-behavior.js';
import type { Child } from './view.js';

/** What a behavior brings along for the engine. All but the first come from the checks in `mistakes/`. */
export interface Equipped {
  '~makeNode'?: typeof makeNode;
  /** Warns of mistakes, and returns what to serve in its place, if anything. */
  '~check'?(behavior: Behavior): Behavior | undefined;
  /** Gets the child after each measurement, before any hook does. */
  '~meet'?(child: Child): void;
  /** Better words for an error that switches it off. */
  '~explain'?(error: unknown): string | undefined;
}
