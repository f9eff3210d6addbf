import type { Child, PoseTarget, Timing } from '../behavior/view.js';

export interface Presence {
  /** Undefined until the first frame, which shows or hides without animating. */
  shown?: boolean;
}

/**
 * Animates a child in or out, if it is not going that way already. One that is out stays in the tab order and the
 * accessibility tree, so its behavior has to bring it back on focus.
 */
export function setPresence(child: Child<unknown, Presence>, shown: boolean, pose: PoseTarget, timing: Timing): void {
  const was = child.state.shown;
  if (was === shown) return;
  child.state.shown = shown;
  child.setData('state', shown ? 'shown' : 'hidden');
  child.animate(pose, was === undefined ? { duration: 0 } : timing);
  if (was !== undefined) child.emit('visibility', { shown });
}

/** Whether it has finished going out. */
export const hasLeft = (child: Child<unknown, Presence>): boolean => !child.state.shown && !child.animating;

/** How far down a child has to move to be out of sight. */
export function distanceBelow({ box, parent }: Child): number {
  return parent.height - box.y;
}
