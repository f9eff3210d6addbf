import { type Option, option } from '../../behavior/option.js';
import { chooseBottomState, type Tops } from './bottom-sheet-release.js';
import { adoptGeometry, followDrag, isModal, type SheetChild } from './model.js';
import { sheet } from './sheet.js';
import { RESTING_STATES, type RestingState } from './travel.js';

const length = option.length();
const peekHeight: Option<number | 'auto'> = {
  fallback: 'auto',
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
  peekHeight,
  hideable: option.boolean(),
  skipCollapsed: option.boolean(),
  fitToContents: option.boolean(true),
  halfExpandedRatio,
  expandedOffset: option.length(0),
  initialState: option.choice(RESTING_STATES),
};

type BottomSheet = SheetChild<typeof OPTIONS>;

const MIN_AUTO_PEEK = 64;

function measure(sheet: BottomSheet): { width: number; height: number; peek: number; tops: Tops; hideable: boolean } {
  const { options, box, parent } = sheet;
  // A dialog lies in the top layer, where the stylesheet fits it to the window.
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
  return { width, height, peek, tops, hideable: options.hideable || isModal(sheet) };
}

/** A panel that is dragged up from the bottom. On a `<dialog>` it is modal. */
export const bottomSheet = sheet.extend({
  name: 'bottom-sheet',
  scrolls: 'y',
  underAnchored: true,
  css: ['top'],
  options: OPTIONS,

  onLayout(sheet) {
    const { fitToContents: fit, skipCollapsed, initialState } = sheet.options;
    if (isModal(sheet)) sheet.place({ x: 0, y: Number.parseFloat(sheet.css.top ?? '') || 0 });
    const { width, height, tops, hideable } = measure(sheet);
    const top = fit ? 0 : Math.min(tops.expanded, tops.collapsed, tops['half-expanded']);
    sheet.place({ x: 0, y: top, width, height: height - top });
    sheet.setStyle('--scrollwork-sheet-top', `${top}px`);
    for (const panel of sheet.parts.panel) panel.setData('scrollwork-fits', String(fit));

    const skips = hideable && skipCollapsed;
    const halfIsBelowRange = !hideable && tops['half-expanded'] > tops.collapsed;
    const unreachable = {
      hidden: !hideable,
      collapsed: skips,
      'half-expanded': fit || halfIsBelowRange,
      expanded: false,
    };
    const requests: Partial<Record<RestingState, RestingState>> = {
      ...(hideable && { hidden: 'hidden' }),
      collapsed: 'collapsed',
      'half-expanded': fit && tops['half-expanded'] <= tops.expanded ? 'expanded' : 'half-expanded',
      expanded: 'expanded',
    };
    if (initialState && !requests[initialState]) sheet.report(`${sheet.label} cannot start hidden. Add data-hideable.`);
    const extent = (state: RestingState): number => height - tops[state];
    adoptGeometry(sheet, {
      axis: 'y',
      outward: 1,
      size: height - top,
      parentWidth: width,
      requests,
      extents: {
        hidden: 0,
        collapsed: extent('collapsed'),
        'half-expanded': extent('half-expanded'),
        expanded: extent('expanded'),
      },
      stops: RESTING_STATES.filter((state) => !unreachable[state]).sort((a, b) => extent(a) - extent(b)),
      initial: requests[initialState ?? (skips && isModal(sheet) ? 'expanded' : 'collapsed')] ?? 'collapsed',
      range: hideable ? height : tops.collapsed,
    });
  },

  onPointer(sheet, pointer) {
    const { height, peek, tops, hideable } = measure(sheet);
    followDrag(sheet, pointer, (extent) =>
      chooseBottomState(height - extent, pointer.vx, pointer.vy, tops, peek, { ...sheet.options, hideable }),
    );
  },
});
