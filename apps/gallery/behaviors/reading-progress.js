import { defineBehavior } from '@scrollwork/core';

export const readingProgress = defineBehavior({
  name: 'reading-progress',
  defaults: { gravity: 'top fill-horizontal' },

  onLayout: draw,
  onNestedScroll: draw,
});

function draw(line) {
  const { consumedScroll, listScroll, scrollRange, rtl } = line.parent;
  line.originX = rtl ? 1 : 0;
  line.scaleX = (consumedScroll + listScroll) / (scrollRange || 1);
}
