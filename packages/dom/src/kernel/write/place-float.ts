import type { Placement } from '@scrollwork/core/shared';
import { px, repaintFor } from '../../helpers/geometry.js';
import type { Marks } from '../../helpers/marks.js';

/** Hands a float's placement to the stylesheet, as custom properties that measuring can see past. */
export function placeFloat(marks: Marks, placement: Extract<Placement, { role: 'float' }>): void {
  marks.setAttributes({
    'data-scrollwork-pin': placement.pin,
    'data-scrollwork-over-anchor': placement.overAnchor ? '' : null,
  });
  marks.setStyle({
    '--scrollwork-left': px(placement.box.x),
    '--scrollwork-top': px(placement.top),
    '--scrollwork-bottom': px(placement.bottom),
    '--scrollwork-width': px(placement.box.width),
    '--scrollwork-height': px(placement.box.height),
    '--scrollwork-flow-top': px(placement.flowTop),
    ...repaintFor(placement.pin === 'bottom' ? placement.bottom : placement.top),
  });
}
