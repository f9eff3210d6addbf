import type { Placement } from '@scrollwork/core/shared';
import { px, repaintFor } from '../../helpers/geometry.js';
import type { Patch } from '../../helpers/ledger.js';

/** Hands a node's placement to the stylesheet, as custom properties wherever measuring has to see past it. */
export function place(patch: Patch, placement: Placement): void {
  switch (placement.role) {
    case 'header':
      patch.setStyle({
        top: px(placement.stickAt) ?? 'auto',
        '--scrollwork-top': px(placement.stickAt),
        '--scrollwork-margin-top': px(placement.margin.top || null),
        '--scrollwork-margin-bottom': px(placement.margin.bottom || null),
        '--scrollwork-focus-shift': px(placement.focusShift),
        ...repaintFor(placement.stickAt),
      });
      break;
    case 'content':
      patch.setAttributes({
        'data-scrollwork-placed': '',
        'data-scrollwork-shifted': placement.margins && '',
        'data-scrollwork-overlaps': placement.overlaps ? '' : null,
      });
      patch.setStyle({
        '--scrollwork-margin-top': px(placement.margins?.top ?? null),
        '--scrollwork-margin-bottom': px(placement.margins?.bottom ?? null),
        '--scrollwork-shift': px(placement.margins?.shift ?? null),
        // Firefox takes our transform for a layout shift, and scrolls to undo it.
        'overflow-anchor': placement.counterMoved ? 'none' : null,
        '--scrollwork-min-height': px(placement.minHeight),
      });
      break;
    case 'float':
      patch.setAttributes({
        'data-scrollwork-pin': placement.pin,
        'data-scrollwork-over-anchor': placement.overAnchor ? '' : null,
      });
      patch.setStyle({
        '--scrollwork-left': px(placement.box.x),
        '--scrollwork-top': px(placement.top),
        '--scrollwork-bottom': px(placement.bottom),
        '--scrollwork-width': px(placement.box.width),
        '--scrollwork-height': px(placement.box.height),
        '--scrollwork-flow-top': px(placement.flowTop),
        ...repaintFor(placement.pin === 'bottom' ? placement.bottom : placement.top),
      });
  }
}
