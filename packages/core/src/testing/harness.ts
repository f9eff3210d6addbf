import type { AnyBehavior } from '../behavior/define-behavior.js';
import type { Child, View } from '../behavior/view.js';
import type { Axis } from '../geometry.js';
import type { PointerPhase } from '../protocol.js';
import type { ElementSpec } from './element-spec.js';
import { SimulatedPage } from './simulated-page.js';

export interface HarnessSetup {
  /** Your behaviors. The stock ones are always there. */
  behaviors?: readonly AnyBehavior[];
  children: readonly ElementSpec[];
  /** Defaults to 360. */
  width?: number;
  /** Defaults to 640. */
  height?: number;
  /** How far the list can scroll by itself. Defaults to 2000. */
  listRange?: number;
  /** The same for sideways. Defaults to 0. */
  listRangeX?: number;
  /** The root's `data-*` attributes. */
  options?: Record<string, string>;
  rtl?: boolean;
  reducedMotion?: boolean;
}

/** A coordinator without a browser: the real engine behind a simulated page. Elements are named by their `id`. */
export interface Harness {
  /** The native scroll position. */
  readonly position: number;
  readonly listScroll: number;
  readonly errors: readonly string[];
  readonly events: readonly { readonly id: string | undefined; readonly type: string; readonly detail: unknown }[];
  /** The scrolls that behaviors asked for. The page plays each to its end at once. */
  readonly requestedScrolls: readonly { readonly distance: number; readonly duration: number }[];
  child(id: string): Child;
  /** A child or a part. */
  view(id: string): View;
  /** What `setData` has set. */
  data(id: string): Record<string, string>;
  /** Drags the content by `delta`, putting a finger down first if there is none. Positive moves it up. */
  scroll(delta: number, axis?: Axis): void;
  /** Lifts the finger, and ends the scroll. */
  stop(): void;
  /** Lifts the finger at `velocity` pixels a second, lets momentum carry the content by `distance`, and ends. */
  fling(velocity: number, distance: number): void;
  /** One pointer event, by default a finger's. `on` is the element it goes down on, and `data` that one's attributes. */
  pointer(
    phase: PointerPhase,
    at: { x: number; y: number; on?: string; pointerType?: string; data?: Record<string, string> },
  ): void;
  /** Drags a child that `scrolls` to `position` with a finger, up to `max`. */
  scrollChild(id: string, position: number, max?: number): void;
  /** Lifts that finger, and ends the child's scroll. */
  stopChild(id: string): void;
  send(id: string, message: unknown): void;
  /** Lets time pass. */
  advance(milliseconds: number): void;
  /** Measures again after a change. A spec that is the same object stays the same element. */
  update(setup: Partial<Omit<HarnessSetup, 'behaviors'>>): void;
}

/** Runs behaviors in Node, for tests. */
export function createHarness(setup: HarnessSetup): Harness {
  return new SimulatedPage(setup);
}
