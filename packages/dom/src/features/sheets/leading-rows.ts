// Only the main thread can scroll a list that has lent its range to a sheet. So that a busy page does not show, the list's
// rows ride the sheet's scroll too, and make up whatever the list's position has fallen behind.
import { NativeScroller } from '../../kernel/scroll/native-scroller.js';

/** In heights of the list, below what shows. A finger goes no further. */
const REACH = 1.5;
/** Each costs a layer. */
const MOST_ROWS = 100;

export interface ListLead {
  /** The list itself has now scrolled by `distance` of the range. */
  caughtUp(distance: number): void;
  stop(): void;
}

function rowsNearView(list: HTMLElement): Element[] {
  const view = list.getBoundingClientRect();
  const reach = view.height * REACH;
  const rows: Element[] = [];
  for (const row of list.children) {
    const { top, bottom } = row.getBoundingClientRect();
    if (top > view.bottom + reach || rows.length === MOST_ROWS) break;
    if (bottom <= view.top) continue;
    const movesByItself = getComputedStyle(row).position === 'sticky' || row.getAnimations().length > 0;
    if (!movesByItself) rows.push(row);
  }
  return rows;
}

/** The list scrolls by `length` while the sheet does, from `start` on. Undefined without `ScrollTimeline`. */
export function leadList(sheet: HTMLElement, list: HTMLElement, start: number, length: number): ListLead | undefined {
  const timeline = new NativeScroller(sheet).timeline('y');
  if (!timeline || length <= 0) return undefined;
  const keyframesAt = (distance: number): Keyframe[] =>
    [distance, distance - length].map((y) => ({ translate: `0 ${y}px` }));
  const timing = { timeline, fill: 'both', rangeStart: `${start}px`, rangeEnd: `${start + length}px` } as const;
  const animations = rowsNearView(list).map((row) => row.animate(keyframesAt(0), timing));
  let last = 0;
  return {
    caughtUp(distance) {
      if (distance === last) return;
      last = distance;
      for (const { effect } of animations) (effect as KeyframeEffect).setKeyframes(keyframesAt(distance));
    },
    stop() {
      for (const animation of animations) animation.cancel();
    },
  };
}
