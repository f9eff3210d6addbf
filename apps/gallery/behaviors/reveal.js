import { clamp, defineBehavior } from '@scrollwork/core';

export const reveal = defineBehavior({
  name: 'reveal',
  role: 'inline',

  onMove(card) {
    // Its bounds include its own pose, and the fraction must not.
    const top = card.bounds.top - card.y;
    const entered = clamp((card.parent.height - top) / card.box.height, 0, 1);
    card.opacity = entered;
    card.y = card.parent.reducedMotion ? 0 : 48 * (1 - entered);
  },
});
