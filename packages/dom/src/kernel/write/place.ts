import type { Placement } from '@scrollwork/core/shared';
import { px, repaintFor } from '../../helpers/geometry.js';
import type { Marks } from '../../helpers/marks.js';

/** Hands a header's or the content's placement to the stylesheet, as custom properties wherever measuring has to see past it. */
export function place(marks: Marks, placement: Placement): void {
  switch (placement.role) {
    case 'header':
      marks.setStyle({
        top: px(placement.stickAt) ?? 'auto',
        '--scrollwork-focus-shift': px(placement.focusShift),
        ...repaintFor(placement.stickAt),
      });
      break;
    case 'content':
      marks.setAttributes({
        'data-scrollwork-placed': '',
        'data-scrollwork-shifted': placement.margins && '',
        'data-scrollwork-overlaps': placement.overlaps ? '' : null,
      });
      marks.setStyle({
        '--scrollwork-margin-top': px(placement.margins?.top ?? null),
        '--scrollwork-margin-bottom': px(placement.margins?.bottom ?? null),
        '--scrollwork-shift': px(placement.margins?.shift ?? null),
        // Firefox takes our transform for a layout shift, and scrolls to undo it.
        'overflow-anchor': placement.counterMoved ? 'none' : null,
        '--scrollwork-min-height': px(placement.minHeight),
      });
  }
}
