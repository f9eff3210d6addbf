import { defineBehavior } from '../../behavior/define-behavior.js';
import { clamp } from '../../geometry.js';
import { command } from './commands.js';
import { isModal, NEAR, SHEET_OPTIONS, SHEET_PARTS, type SheetChild, settleTo, UNMEASURED } from './model.js';
import { styleChrome } from './style-chrome.js';
import { extentOf, nearestStop, rest, scrolledInside } from './travel.js';

/** Chromium can end a fling this far short of the top of a long panel. */
const SNAP_SHORTFALL = 2;
const HALF_A_FRAME = 8;

/** -1 when hidden, 0 when collapsed and 1 when expanded. Without a collapsed state, 0 when hidden. */
function slideOffset(sheet: SheetChild): number {
  const { collapsed, expanded } = sheet.state.extents;
  const extent = extentOf(sheet);
  return (
    (extent - collapsed) / ((extent < collapsed || collapsed === expanded ? collapsed : expanded - collapsed) || 1)
  );
}

/** What bottom and side sheets share. Each of them adds its geometry, and where a release sends it. */
export const sheet = defineBehavior({
  name: 'sheet',
  pointers: 'own',
  grips: '[data-sheet-handle], [data-sheet-shield]',
  options: SHEET_OPTIONS,
  parts: SHEET_PARTS,
  state: UNMEASURED,

  /** The panel, rather than the scroller around it, is what dependents see. */
  drawnBox(sheet) {
    const { axis, outward, size } = sheet.state;
    const { x = 0, width = 0 } = sheet.parts.panel[0]?.box ?? {};
    const open = extentOf(sheet) + (sheet[axis] + sheet.state.raise) * outward;
    if (axis === 'y') return { x, y: size - open, width, height: sheet.state.extents.expanded };
    return { x: outward > 0 ? size - open : open - width, y: 0, width, height: sheet.box.height };
  },

  onMove(sheet) {
    const { extents, stops } = sheet.state;
    const firstVisible = extents[stops.find((stop) => stop !== 'hidden') ?? 'expanded'];
    for (const scrim of sheet.parts.scrim) scrim.opacity = clamp(extentOf(sheet) / (firstVisible || 1), 0, 1);
  },

  onScroll(sheet) {
    const { state } = sheet;
    if (state.lifted) return;
    const extent = extentOf(sheet);
    if (
      !state.scrolling &&
      Math.abs(extent - state.extents[state.resting]) < NEAR &&
      extent < state.extents.expanded - NEAR
    )
      return;
    state.scrolling = true;
    if (Math.abs(extent - state.extents.expanded) < NEAR) state.phase = state.resting = 'expanded';
    else state.phase = sheet.scroll.touching ? 'dragging' : 'settling';
  },

  onScrollEnd(sheet) {
    const { state } = sheet;
    if (state.lifted || !state.scrolling) return;
    const stop = nearestStop(sheet);
    state.scrolling = false;
    if (Math.abs(extentOf(sheet) - state.extents[stop]) >= NEAR) settleTo(sheet, stop);
    // It had been sent below the range of a drag, which is shut again now that it has left.
    else if (state.floor < state.extents[state.stops[0] ?? stop]) rest(sheet, stop);
    else state.phase = state.resting = stop;
    const inside = scrolledInside(sheet);
    if (inside > 0 && inside <= SNAP_SHORTFALL) sheet.scrollTo(sheet.scroll.position - inside);
  },

  onInterceptPointer(sheet, pointer) {
    const { state } = sheet;
    const onHandle = 'sheet-handle' in pointer.data && pointer.startedOn(sheet);
    const onShield = 'sheet-shield' in pointer.data && pointer.startedOn(sheet);
    const onPanel = onHandle || onShield || sheet.parts.panel.some((panel) => pointer.startedOn(panel));
    const catches = pointer.phase === 'down' && state.lifted;
    const cannotScroll = onHandle || pointer.pointerType === 'mouse';
    const takes = state.draggable && onPanel && (catches || (cannotScroll && pointer.drags(sheet, state.axis)));
    if (takes) state.phase = 'dragging';
    return takes;
  },

  onMessage: command,
  onAnimationEnd: (sheet) => rest(sheet, sheet.state.resting),

  onCommit(sheet) {
    const { phase, told, lifted, draggable, scrolling } = sheet.state;
    const slide = Math.round(slideOffset(sheet) * 1e6) / 1e6 + 0;
    // The compositor moves it. The timer only keeps slide events coming meanwhile.
    if (sheet.animating) sheet.setTimer('frame', HALF_A_FRAME);
    else sheet.clearTimer('frame');
    styleChrome(sheet);
    // A dialog has to stay focusable until it is closed.
    sheet.hidden = phase === 'hidden' && !isModal(sheet);
    sheet.setData('state', phase);
    sheet.setData('scrollwork-locked', !draggable && (sheet.state.resting === 'expanded' ? 'open' : 'shut'));
    if (told && sheet.state.axis === 'y' && (told.phase !== phase || told.scrolling !== scrolling))
      sheet.emit('sheet-rest', phase === 'expanded' && !scrolling);
    // A new size changes no state, so it is no slide either.
    if (told && told.slide !== slide && (told.phase !== phase || lifted || scrolling))
      sheet.emit('slide', { offset: slide });
    if (told ? told.phase !== phase : isModal(sheet)) sheet.emit('state', { state: phase });
    sheet.state.told = { phase, slide, scrolling };
  },
});
