import type { NestedScroll, ScrollType } from '../behavior/hooks.js';
import { type Axis, clamp } from '../geometry.js';
import type { SceneNode } from '../scene/scene-node.js';

const SCROLL_HOOKS = [
  'onStartNestedScroll',
  'onNestedScrollAccepted',
  'onNestedPreScroll',
  'onNestedScroll',
  'onNestedPreFling',
  'onNestedFling',
  'onStopNestedScroll',
  'onRequestedScroll',
] as const;

/** Whether the node can take part in a nested scroll. */
export function hasScrollHooks(node: SceneNode): boolean {
  return SCROLL_HOOKS.some((name) => node.has(name));
}

function accepts(node: SceneNode, scroll: NestedScroll): boolean | undefined {
  return node.has('onStartNestedScroll') ? node.call('onStartNestedScroll', scroll) : scroll.axis === 'y';
}

/** Those of `candidates` that want to take part, in child order. */
export function startScroll(candidates: readonly SceneNode[], axis: Axis, type: ScrollType): SceneNode[] {
  return candidates.filter((node) => {
    const takesPart = accepts(node, { axis, type });
    if (takesPart) node.call('onNestedScrollAccepted', { axis, type });
    return takesPart;
  });
}

/** Every behavior sees the whole of `offered`, so what is consumed is the largest claim and not their sum. */
function largest(claim: number, other: number, offered: number): number {
  return offered > 0 ? clamp(other, claim, offered) : clamp(other, offered, claim);
}

export interface ScrollStep {
  axis: Axis;
  type: ScrollType;
  delta: number;
  overscroll?: boolean;
  /** It only finds out what behaviors can consume, which does not depend on whether they are held. */
  isTrial?: boolean;
  /** Scrolls the list by as much of a delta as fits, and returns that much. */
  scrollList(delta: number): number;
  /** Told of each behavior that consumes some of the delta. */
  onClaim?(node: SceneNode, claim: number): void;
}

/** One delta through pre-scroll, the list and post-scroll. Returns what nobody took. */
export function dispatchScroll(accepted: readonly SceneNode[], step: ScrollStep): number {
  const { axis, type, delta, overscroll = false } = step;
  const ask = (node: SceneNode, claim: unknown): number => {
    if (typeof claim !== 'number' || claim === 0) return 0;
    step.onClaim?.(node, claim);
    return node.behavior ? claim : 0;
  };

  let before = 0;
  const preScroll = { axis, type, delta };
  for (const node of accepted) {
    if (step.isTrial || !node.held)
      before = largest(before, ask(node, node.call('onNestedPreScroll', preScroll)), delta);
  }

  const consumed = step.scrollList(delta - before);
  const unconsumed = delta - before - consumed;

  let after = 0;
  const postScroll = { axis, type, consumed, unconsumed, overscroll };
  for (const node of accepted) {
    const claim = node.has('onNestedScroll') ? ask(node, node.call('onNestedScroll', postScroll)) : unconsumed;
    after = largest(after, claim, unconsumed);
  }
  return unconsumed - after;
}

/** Tells a behavior that consumes nothing of a position that no scroll has brought it to. */
export function dispatchRestored(node: SceneNode, axis: Axis, delta: number, consumed: number): void {
  const scroll = { axis, type: 'non-touch', restored: true } as const;
  if (!accepts(node, scroll)) return;
  node.call('onNestedPreScroll', { ...scroll, delta });
  node.call('onNestedScroll', { ...scroll, consumed, unconsumed: 0, overscroll: false });
}

/** Offers a fling to `onNestedPreFling` and, unless that keeps it, to `onNestedFling`. */
export function dispatchFling(accepted: readonly SceneNode[], axis: Axis, velocity: number): void {
  const answers = accepted.map((node) => node.call('onNestedPreFling', { axis, velocity }));
  if (answers.includes(true)) return;
  for (const node of accepted) node.call('onNestedFling', { axis, velocity });
}
