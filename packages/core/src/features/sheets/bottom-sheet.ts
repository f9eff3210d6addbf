import { type Option, option } from '../../behavior/option.js';
import { clamp } from '../../geometry.js';
import { chooseBottomState, type Tops } from './bottom-sheet-release.js';
import { FOOTER, pinFooters } from './footers.js';
import { adoptGeometry, followDrag, isModal, type SheetChild } from './model.js';
import {
  EDGE_OPTIONS,
  MODAL_FROM_OPTION,
  PRESENTATION_OPTION,
  PRESENTATION_PROPERTY,
  type Presentation,
  parsePresentation,
} from './options.js';
import { sheet } from './sheet.js';
import { dragAtSide, placeAtSide, type SheetFrame } from './side-sheet.js';
import { fadeScrim } from './status.js';
import { NEAR, nearestStop, nextStop, RESTING_STATES, SIGNIFICANT_VELOCITY, type Stop, type Travel } from './travel.js';

const length = option.length();
const peekHeight: Option<number | 'auto'> = {
  fallback: 'auto',
  axis: length.axis,
  expected: `auto or ${length.expected}`,
  parse: (text) => (text.toLowerCase() === 'auto' ? 'auto' : length.parse(text)),
};

const ratio = option.number(0.5, { min: 0, max: 1 });
const halfExpandedRatio: Option<number> = {
  ...ratio,
  expected: 'a number between 0 and 1, such as 0.5',
  parse: (text) => (ratio.parse(text) ?? 0) % 1 || undefined,
};

const OPTIONS = {
  ...MODAL_FROM_OPTION,
  ...PRESENTATION_OPTION,
  ...EDGE_OPTIONS,
  peekHeight,
  hideable: option.boolean(),
  skipCollapsed: option.boolean(),
  fitToContents: option.boolean(true),
  halfExpandedRatio,
  expandedOffset: option.length(0),
  initialState: option.choice(RESTING_STATES),
  // The page side acts on these two.
  snapPoints: option.string(),
  scrollAtAnyHeight: option.boolean(),
};

type BottomSheet = SheetChild<typeof OPTIONS>;

const MIN_AUTO_PEEK = 64;

interface Measures {
  width: number;
  height: number;
  peek: number;
  tops: Tops;
  hideable: boolean;
  /** The extent of each snap point. */
  snaps: number[];
}

const isHideable = (sheet: BottomSheet): boolean => sheet.options.hideable || isModal(sheet);

function measure(sheet: BottomSheet): Measures {
  const { options, box, parent } = sheet;
  // The stylesheet fits a modal sheet to the window.
  const { width, height } = isModal(sheet) ? { width: box.width, height: box.y + box.height } : parent;
  const panel = Math.min(
    height,
    sheet.parts.panel.reduce((sum, each) => sum + each.box.height, 0),
  );
  const auto = Math.min(panel, Math.max(MIN_AUTO_PEEK, height - Math.trunc((width * 9) / 16)));
  const peek = options.peekHeight === 'auto' ? auto : options.peekHeight;
  const expanded = options.fitToContents ? height - panel : Math.min(options.expandedOffset, height);
  const collapsed = Math.max(height - peek, options.fitToContents ? expanded : 0);
  const half = Math.trunc(Math.fround(height * Math.fround(1 - Math.fround(options.halfExpandedRatio))));
  const tops = { hidden: height, collapsed, 'half-expanded': half, expanded };
  const snaps = (sheet.parts.ruler[0]?.parts.point ?? []).map((point) => clamp(point.box.height, 1, height));
  if (snaps.length > 0)
    Object.assign(tops, { collapsed: height - Math.min(...snaps), expanded: height - Math.max(...snaps) });
  return { width, height, peek, tops, snaps, hideable: isHideable(sheet) };
}

function layOutAtBottom(sheet: BottomSheet): void {
  const { fitToContents, skipCollapsed, initialState, dismissible, modalFrom } = sheet.options;
  if (isModal(sheet)) sheet.place({ x: 0, y: Number.parseFloat(sheet.css.top ?? '') || 0 });
  const { width, height, tops, hideable, snaps } = measure(sheet);
  const snapped = snaps.length > 0;
  const fits = fitToContents && !snapped;
  const top = fits ? 0 : snapped ? tops.expanded : Math.min(tops.expanded, tops.collapsed, tops['half-expanded']);
  sheet.place({ x: 0, y: top, width, height: height - top });
  sheet.setStyle('--scrollwork-sheet-top', `${top}px`);
  for (const panel of sheet.parts.panel) panel.setData('scrollwork-fits', String(fits));
  for (const ruler of sheet.parts.ruler) ruler.setStyle('height', `${height}px`);

  const extents: Travel['extents'] = {
    ...snaps,
    hidden: 0,
    collapsed: height - tops.collapsed,
    'half-expanded': height - tops['half-expanded'],
    expanded: height - tops.expanded,
  };
  const named = ['expanded', 'collapsed'] as const;
  const points = snaps.map(
    (snap) => named.find((state) => Math.abs(extents[state] - snap) < NEAR) ?? snaps.indexOf(snap),
  );
  const byExtent = (stop: Stop): number => extents[stop] ?? 0;
  const fromHalf = (stop: Stop): number => Math.abs(byExtent(stop) - extents['half-expanded']);
  const [middle] = points.filter((stop) => typeof stop === 'number').sort((a, b) => fromHalf(a) - fromHalf(b));

  const skips = hideable && skipCollapsed;
  const halfIsBelowRange = !(hideable && dismissible) && tops['half-expanded'] > tops.collapsed;
  const unreachable: Partial<Record<Stop, boolean>> = {
    hidden: !(hideable && dismissible),
    collapsed: skips,
    'half-expanded': fits || snapped || halfIsBelowRange,
  };
  const halfIsAboveRange = (fits || snapped) && tops['half-expanded'] <= tops.expanded;
  const requests: Partial<Record<Stop, Stop>> = {
    ...(points as Record<number, Stop>),
    ...(hideable && { hidden: 'hidden' }),
    collapsed: 'collapsed',
    'half-expanded': middle ?? (halfIsAboveRange ? 'expanded' : 'half-expanded'),
    expanded: 'expanded',
  };
  const usual = points[0] ?? (skips && isModal(sheet) ? 'expanded' : 'collapsed');
  const initial = (initialState && requests[initialState]) ?? usual;
  adoptGeometry(sheet, {
    presentation: 'bottom',
    axis: 'y',
    outward: 1,
    size: height - top,
    parentWidth: width,
    requests,
    extents,
    points,
    pointList: sheet.options.snapPoints,
    fits,
    modalFrom: modalFrom === undefined ? undefined : points[modalFrom],
    overflows: sheet.parts.panel.reduce((sum, each) => sum + each.box.height, 0) > extents.expanded + NEAR,
    stops: [...new Set([...RESTING_STATES, ...points])]
      .filter((stop) => !unreachable[stop])
      .sort((a, b) => byExtent(a) - byExtent(b)),
    initial: isModal(sheet) && !initialState ? 'hidden' : initial,
    opens: isModal(sheet) ? (initial === 'hidden' ? usual : initial) : 'expanded',
    range: hideable ? height : tops.collapsed,
  });
}

/** Any number does for the extent of a dialog, which only says how far that has faded in. */
const DIALOG_EXTENT = 100;

function placeInCenter(sheet: BottomSheet): SheetFrame {
  const { width, height } = isModal(sheet) ? sheet.box : sheet.parent;
  sheet.place({ x: 0, y: 0, width, height });
  const extents = { hidden: 0, collapsed: 0, 'half-expanded': 0, expanded: DIALOG_EXTENT };
  return {
    presentation: 'dialog',
    axis: 'y',
    outward: 1,
    size: height,
    range: DIALOG_EXTENT,
    parentWidth: width,
    extents,
  };
}

/** At the side or as a dialog it shows whole or not at all. The app need not know, so every other state leads to `expanded`. */
function layOutWhole(sheet: BottomSheet, frame: SheetFrame): void {
  const { initialState, dismissible, snapPoints } = sheet.options;
  const hideable = isHideable(sheet);
  const points = (sheet.parts.ruler[0]?.parts.point ?? []).map((): Stop => 'expanded');
  const startsHidden = initialState ? initialState === 'hidden' && hideable : isModal(sheet);
  sheet.setStyle('--scrollwork-sheet-top', undefined);
  for (const panel of sheet.parts.panel) panel.setData('scrollwork-fits', undefined);
  adoptGeometry(sheet, {
    ...frame,
    stops: hideable && dismissible ? ['hidden', 'expanded'] : ['expanded'],
    requests: {
      ...(points as Record<number, Stop>),
      ...(hideable && { hidden: 'hidden' }),
      collapsed: 'expanded',
      'half-expanded': 'expanded',
      expanded: 'expanded',
    },
    points,
    pointList: snapPoints,
    opens: 'expanded',
    initial: startsHidden ? 'hidden' : 'expanded',
  });
}

function choosePresentation(sheet: BottomSheet): Presentation {
  const text = sheet.css[PRESENTATION_PROPERTY]?.trim() ?? '';
  const byProperty = parsePresentation(text);
  if (text && !byProperty)
    sheet.report(
      `${sheet.label} has ${PRESENTATION_PROPERTY}: ${text}. Use ${PRESENTATION_OPTION.presentation.expected}.`,
    );
  return byProperty ?? sheet.options.presentation;
}

/** A panel that is dragged up from the bottom. On a `<dialog>` it is modal. */
export const bottomSheet = sheet.extend({
  name: 'bottom-sheet',
  scrolls: 'y',
  underAnchored: true,
  // So that it keeps to the bottom of the window while a phone's address bar slides away.
  defaults: { gravity: 'bottom' },
  css: ['top', PRESENTATION_PROPERTY],
  options: OPTIONS,
  parts: { footer: FOOTER },

  onLayout(sheet) {
    const presentation = choosePresentation(sheet);
    const { initialState, modalFrom } = sheet.options;
    const pointCount = sheet.parts.ruler[0]?.parts.point.length ?? 0;
    if (initialState === 'hidden' && !isHideable(sheet))
      sheet.report(`${sheet.label} cannot start hidden. Add data-hideable.`);
    if (modalFrom !== undefined && modalFrom >= pointCount) {
      sheet.report(
        `${sheet.label} has data-modal-from="${modalFrom}", but data-snap-points lists ${pointCount}. Count from 0, or add a snap point.`,
      );
    }
    if (presentation !== 'side') {
      sheet.setStyle('direction', undefined);
      for (const panel of sheet.parts.panel) panel.setData('scrollwork-direction', undefined);
    }
    if (presentation === 'bottom') layOutAtBottom(sheet);
    else layOutWhole(sheet, presentation === 'side' ? placeAtSide(sheet) : placeInCenter(sheet));
  },

  onMove(sheet) {
    const { driven, scrolling } = sheet.state;
    fadeScrim(sheet);
    pinFooters(sheet, sheet.parts.footer, driven || sheet.animating || (scrolling && sheet.options.scrollAtAnyHeight));
  },

  onPointer(sheet, pointer) {
    if (sheet.state.presentation === 'side') return dragAtSide(sheet, pointer);
    const { height, peek, tops, hideable, snaps } = measure(sheet);
    const { vx, vy } = pointer;
    followDrag(sheet, pointer, (extent) => {
      if (snaps.length === 0)
        return chooseBottomState(height - extent, vx, vy, tops, peek, {
          ...sheet.options,
          hideable: hideable && sheet.options.dismissible,
        });
      const thrownTo = Math.abs(vy) > SIGNIFICANT_VELOCITY ? nextStop(sheet.state, extent, -vy) : undefined;
      return thrownTo ?? nearestStop(sheet);
    });
  },
});
