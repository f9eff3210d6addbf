import { option } from '../../behavior/option.js';
import { adoptGeometry, followDrag, isModal } from './model.js';
import { EDGE_OPTIONS } from './options.js';
import { sheet } from './sheet.js';
import { RESTING_STATES, SIGNIFICANT_VELOCITY } from './travel.js';

/** A panel that slides in from the start or the end edge. On a `<dialog>` it is modal. */
export const sideSheet = sheet.extend({
  name: 'side-sheet',
  scrolls: 'x',
  options: {
    ...EDGE_OPTIONS,
    // Any state that shows is `expanded` here, so that a bottom sheet's markup still holds if its behavior is changed.
    initialState: option.choice(RESTING_STATES, 'hidden'),
  },

  onLayout(sheet) {
    const { options, parent } = sheet;
    const { width, height } = isModal(sheet) ? sheet.box : parent;
    const panel = Math.min(width, sheet.parts.panel[0]?.box.width ?? 0);
    sheet.place({ x: 0, y: 0, width, height });
    // The scroller's direction puts the runway on the far side. WebKit's timelines run backward with `row-reverse`.
    const atRight = (options.sheetEdge !== 'start') !== parent.rtl;
    sheet.setStyle('direction', atRight ? 'ltr' : 'rtl');
    for (const each of sheet.parts.panel) each.setData('scrollwork-direction', parent.rtl ? 'rtl' : 'ltr');
    adoptGeometry(sheet, {
      axis: 'x',
      size: width,
      range: panel,
      parentWidth: width,
      stops: options.dismissible ? ['hidden', 'expanded'] : ['expanded'],
      outward: atRight ? 1 : -1,
      extents: { hidden: 0, collapsed: 0, 'half-expanded': 0, expanded: panel },
      requests: { hidden: 'hidden', expanded: 'expanded' },
      points: [],
      opens: 'expanded',
      initial: options.initialState === 'hidden' ? 'hidden' : 'expanded',
    });
  },

  onPointer(sheet, pointer) {
    const { outward, extents } = sheet.state;
    const closing = pointer.vx * outward;
    const thrown = closing > SIGNIFICANT_VELOCITY && closing > Math.abs(pointer.vy);
    followDrag(sheet, pointer, (extent) =>
      closing >= 0 && (thrown || extent < extents.expanded / 2) ? 'hidden' : 'expanded',
    );
  },
});

/** A side sheet at the start edge, for navigation. */
export const drawer = sideSheet.extend({ name: 'drawer', defaults: { sheetEdge: 'start' } });
