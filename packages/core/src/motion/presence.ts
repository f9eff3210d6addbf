import type { Child, PoseTarget, Timing } from '../behavior/view.js';

export interface Presence {
  /** Undefined until the first frame, which shows or hides without animating. */
  shown?: boolean;
}

/**
 * Animates a child in or out, if it is not going that way already. It leaves the tab order as soon as it starts to go.
 * Pair it with `finishLeaving`.
 */
export function setPresence(child: Child<unknown, Presence>, shown: boolean, pose: PoseTarget, timing: Timing): void {
  const was = child.state.shown;
  if (was === shown) return;
  child.state.shown = shown;
  child.inert = !shown;
  if (shown) child.hidden = false;
  child.setData('state', shown ? 'shown' : 'hidden');
  child.animate(pose, was === undefined ? { duration: 0 } : timing);
  if (was !== undefined) child.emit('visibility', { shown });
}

/** For `onAnimationEnd`: hides a child that has gone. */
export function finishLeaving(child: Child<unknown, Presence>): void {
  child.hidden = !child.state.shown;
}

/** How far down a child has to move to be out of sight. */
export function distanceBelow({ box, parent }: Child): number {
  return parent.height - box.y;
}
