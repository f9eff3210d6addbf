import { defineBehavior } from '../../behavior/define-behavior.js';
import { option } from '../../behavior/option.js';
import type { Child, View } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';
import { type AppBarState, appBar } from './app-bar.js';

/** How much of its overlap the content keeps. It is gone by the time only quick-return rows are left. */
function overlapRatio({ offset, range, quickReturnRange }: AppBarState): number {
  return range > quickReturnRange ? clamp(1 + offset / (range - quickReturnRange), 0, 1) : 0;
}

/** What comes before an inner list follows the bar. A virtual list is pushed down at first, and takes it along. */
function moveLeading(view: Child, leading: readonly View[], isVirtual: boolean): void {
  const bar = view.dependencies.find((dependency) => dependency.is(appBar));
  const { range = 0, offset = 0 } = bar?.state ?? {};
  const push = isVirtual ? Math.max(0, range + offset - view.parent.listScroll) : 0;
  for (const part of leading) part.y = range + offset - push;
}

/** The content. Its top follows the app bar's bottom, less `data-overlap-top`. */
export const scrollingView = defineBehavior({
  name: 'scrolling-view',
  role: 'content',
  options: { overlapTop: option.length(0), virtualList: option.boolean() },
  // The page labels what comes before an inner list. It does not scroll, so it has to be moved along with the bar.
  parts: { leading: { select: '[data-scrollwork-leading]' } },
  dependsOn: [appBar],

  onLayout(view) {
    const bar = view.dependencies.find((dependency) => dependency.is(appBar));
    if (bar) view.place({ y: view.box.y - view.options.overlapTop * overlapRatio({ ...bar.state, offset: 0 }) });
  },

  onDependencyChanged(view, bar) {
    if (!bar.is(appBar)) return;
    const lost = overlapRatio({ ...bar.state, offset: 0 }) - overlapRatio(bar.state);
    view.y = bar.state.offset + view.options.overlapTop * lost;
    moveLeading(view, view.parts.leading, view.options.virtualList);
  },

  onDependencyRemoved(view) {
    for (const each of [view, ...view.parts.leading]) each.y = 0;
  },

  onNestedScroll(view) {
    if (view.options.virtualList) moveLeading(view, view.parts.leading, true);
    return 0;
  },

  // The content lies over the bar only until the list scrolls, which takes it underneath.
  onCommit(view) {
    view.setData('overlapping', view.options.overlapTop > 0 && view.parent.listScroll < 1);
  },
});
