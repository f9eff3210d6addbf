import { clamp, defineBehavior, option } from '@scrollwork/core';

/** Moves the list up by as much of `delta` as there is room for, and returns that much. */
function rise(list, delta) {
  const before = list.y;
  list.y = clamp(before - delta, -list.options.startAt, 0);
  return before - list.y;
}

export const risingList = defineBehavior({
  name: 'rising-list',
  role: 'content',
  options: { startAt: option.length(500) },

  onLayout: (list) => list.place({ y: list.options.startAt }),
  scrollRange: (list) => list.options.startAt,

  // Going up, it rises before the list scrolls. Coming down, it takes what the list leaves.
  onNestedPreScroll: (list, { delta }) => (delta > 0 ? rise(list, delta) : 0),
  onNestedScroll: (list, { unconsumed }) => (unconsumed < 0 ? rise(list, unconsumed) : 0),
});
