import { type Loan, rowShifts, rowsInReach } from '@scrollwork/core/features/sheets/shared';
import { createScrollTimeline } from '../../helpers/scroll-timeline.js';

export interface LeadingRows {
  /** The list itself has now scrolled to `position`. */
  caughtUp(position: number): void;
  stop(): void;
}

const movesByItself = (row: Element): boolean =>
  getComputedStyle(row).position === 'sticky' || row.getAnimations().length > 0;

/** Has the list's rows ride the sheet's scroll, so that a busy page does not show. Undefined without `ScrollTimeline`. */
export function leadRows(sheet: HTMLElement, list: HTMLElement, loan: Loan): LeadingRows | undefined {
  const timeline = createScrollTimeline(sheet, 'y');
  const { start, length } = loan;
  if (!timeline || length <= 0) return undefined;
  const keyframesAt = (position: number): Keyframe[] =>
    rowShifts(loan, position).map((y) => ({ translate: `0 ${y}px` }));
  const timing = { timeline, fill: 'both', rangeStart: `${start}px`, rangeEnd: `${start + length}px` } as const;
  const near = rowsInReach(list.getBoundingClientRect(), list.children, (row) => row.getBoundingClientRect());
  const animations = near
    .filter((row) => !movesByItself(row))
    .map((row) => row.animate(keyframesAt(loan.from), timing));
  let last = loan.from;
  return {
    caughtUp(position) {
      if (position === last) return;
      last = position;
      for (const { effect } of animations) (effect as KeyframeEffect).setKeyframes(keyframesAt(position));
    },
    stop() {
      for (const animation of animations) animation.cancel();
    },
  };
}
