import { lengthOf } from '../../helpers/geometry.js';
import { parentOf } from '../measure/find-scroller.js';

/** A common scroll lock fixes the page, as far above the screen as it was scrolled. This is that distance, or 0. */
export function lockedPosition(element: HTMLElement | undefined): number {
  if (!element) return 0;
  const { position, top } = getComputedStyle(element);
  return position === 'fixed' ? Math.max(0, -lengthOf(top)) : lockedPosition(parentOf(element));
}

/** Whether things in the root still stick to the screen meanwhile. In Firefox they do not. */
export function sticksWhileLocked(root: HTMLElement): boolean {
  const probe = root.ownerDocument.createElement('i');
  probe.style.cssText = 'position: sticky; top: 0; order: -3';
  root.prepend(probe);
  const { top } = probe.getBoundingClientRect();
  probe.remove();
  return top > -1;
}
