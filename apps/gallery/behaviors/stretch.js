import { defineBehavior } from '@scrollwork/core';

export const stretch = defineBehavior({
  name: 'stretch',
  role: 'content',
  parts: { pictures: { select: ':scope > img' } },

  onNestedScroll(view, { type, unconsumed, overscroll }) {
    if (overscroll && type === 'touch' && unconsumed < 0) view.y -= unconsumed / 2;
    draw(view);
  },
  onStopNestedScroll: (view) => view.y > 0 && view.animate({ y: 0 }, { duration: 300 }),
  onMove: draw,
});

function draw({ y, parent, parts }) {
  const [picture] = parts.pictures;
  picture.originY = 1;
  picture.scale = 1 + y / picture.box.height;
  picture.y = Math.min(parent.listScroll, picture.box.height) / 2;
}
