import type { Pointer } from '../../behavior/hooks.js';
import { option } from '../../behavior/option.js';
import { adoptGeometry, followDrag, isModal, type SheetChild, type SheetGeometry } from './model.js';
import { EDGE_OPTIONS } from './options.js';
import { sheet } from './sheet.js';
import { RESTING_STATES, SIGNIFICANT_VELOCITY } from './travel.js';

/** The part of a geometry that says where the panel is and how it moves, and not which states it has. */
export type SheetFrame = Pick<
  SheetGeometry,
  'presentation' | 'axis' | 'outward' | 'size' | 'range' | 'parentWidth' | 'extents'
>;

/** Lays a sheet out at its `data-sheet-edge`. A bottom sheet that is presented at the side does this too. */
export function placeAtSide(sheet: SheetChild<typeof EDGE_OPTIONS>): SheetFrame {
  const { options, parent } = sheet;
  const { width, height } = isModal(sheet) ? sheet.box : parent;
  const panel = Math.min(width, sheet.parts.panel[0]?.box.width ?? 0);
  sheet.place({ x: 0, y: 0, width, height });
  // The scroller's direction puts the runway on the far side. WebKit's timelines run backward with `row-reverse`.
  const atRight = (options.sheetEdge !== 'start') !== parent.rtl;
  sheet.setStyle('direction', atRight ? 'ltr' : 'rtl');
  for (const each of sheet.parts.panel) each.setData('scrollwork-direction', parent.rtl ? 'rtl' : 'ltr');
  return {
    presentation: 'side',
    axis: 'x',
    outward: atRight ? 1 : -1,
    size: width,
    range: panel,
    parentWidth: width,
    extents: { hidden: 0, collapsed: 0, 'half-expanded': 0, expanded: panel },
  };
}

/** For `onPointer`. */
export function dragAtSide(sheet: SheetChild, pointer: Pointer): void {
  const { outward, extents, stops } = sheet.state;
  const closing = pointer.vx * outward;
  const thrown = closing > SIGNIFICANT_VELOCITY && closing > Math.abs(pointer.vy);
  const closes = (extent: number): boolean => closing >= 0 && (thrown || extent < extents.expanded / 2);
  followDrag(sheet, pointer, (extent) => (stops.includes('hidden') && closes(extent) ? 'hidden' : 'expanded'));
}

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
    const { dismissible, initialState } = sheet.options;
    adoptGeometry(sheet, {
      ...placeAtSide(sheet),
      stops: dismissible ? ['hidden', 'expanded'] : ['expanded'],
      requests: { hidden: 'hidden', expanded: 'expanded' },
      points: [],
      opens: 'expanded',
      initial: initialState === 'hidden' ? 'hidden' : 'expanded',
    });
  },

  onPointer: dragAtSide,
});

/** A side sheet at the start edge, for navigation. */
export const drawer = sideSheet.extend({ name: 'drawer', defaults: { sheetEdge: 'start' } });
