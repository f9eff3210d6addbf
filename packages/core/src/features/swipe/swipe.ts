// Android's SwipeDismissBehavior, for whatever swipes: rows and snackbars.
import type { Pointer } from '../../behavior/hooks.js';
import type { Child } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';
import { settleTiming } from '../../motion/settle.js';

/** The values of `data-swipe-direction`. */
export const SWIPE_DIRECTIONS = ['start-to-end', 'end-to-start', 'any'] as const;
export type SwipeDirection = (typeof SWIPE_DIRECTIONS)[number];

/** Distances are fractions of the width. */
export interface SwipeRules {
  readonly swipeDirection: SwipeDirection;
  readonly dragDismissDistance: number;
  readonly startAlphaSwipeDistance: number;
  readonly endAlphaSwipeDistance: number;
}

export interface Swiping {
  /** Where it was when the pointer took it. Undefined between drags. */
  swipedFrom?: number;
}

/** The direction of a move to the right if `sign` is positive, and to the left if it is negative. */
export function directionOf(sign: number, rtl: boolean): Exclude<SwipeDirection, 'any'> {
  return sign > 0 !== rtl ? 'start-to-end' : 'end-to-start';
}

/** Whether the rules let it move to the side that `sign` says. */
export function allows({ swipeDirection }: SwipeRules, sign: number, rtl: boolean): boolean {
  return swipeDirection === 'any' || swipeDirection === directionOf(sign, rtl);
}

/** A drag to the side takes it, and so does any touch while it is still on its way. */
export function startsSwipe(child: Child, pointer: Pointer, rules: SwipeRules): boolean {
  if (pointer.phase === 'down') return child.x !== 0 && child.animating && pointer.startedOn(child);
  return pointer.drags(child, 'x') && allows(rules, pointer.dx, child.parent.rtl);
}

/** Sets the opacity that goes with how far it has travelled. */
export function fade(child: Child, { startAlphaSwipeDistance: start, endAlphaSwipeDistance: end }: SwipeRules): void {
  const travelled = Math.abs(child.x) / (child.box.width || 1);
  child.opacity = travelled <= start ? 1 : travelled >= end ? 0 : 1 - (travelled - start) / (end - start);
}

/** Slides it out to the right (1) or the left (-1), or back to its place (0). */
export function slideTo(child: Child, side: number, pointer?: Pointer): void {
  const { width } = child.box;
  const release = { range: width, parentWidth: width, velocity: pointer?.vx, crossVelocity: pointer?.vy };
  child.animate({ x: side * width }, settleTiming({ ...release, distance: side * width - child.x }));
}

/** Follows the pointer. Once that lets go, starts settling and returns the side it is leaving by, or 0 if it stays. */
export function followSwipe(child: Child<unknown, Swiping>, pointer: Pointer, rules: SwipeRules): number | undefined {
  const { state, box, parent } = child;
  const { phase, dx, vx } = pointer;
  child.cancelAnimation();
  state.swipedFrom ??= child.x;
  const [min, max] = [-1, 1].map((sign) => (allows(rules, sign, parent.rtl) ? sign * box.width : 0));
  child.x = clamp(state.swipedFrom + dx, min ?? 0, max ?? 0);
  if (phase === 'down' || phase === 'move') return undefined;

  state.swipedFrom = undefined;
  const farEnough = child.x !== 0 && Math.abs(child.x) >= Math.round(box.width * rules.dragDismissDistance);
  const dismissed = phase === 'up' && (vx === 0 ? farEnough : allows(rules, vx, parent.rtl));
  const side = !dismissed ? 0 : vx < 0 || child.x < 0 ? -1 : 1;
  slideTo(child, side, pointer);
  return side;
}
