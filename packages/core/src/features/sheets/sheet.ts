import { defineBehavior } from '../../behavior/define-behavior.js';
import { command, endScroll } from './commands.js';
import type { SheetNotices } from './messages.js';
import { isDialog, SHEET_PARTS, type SheetChild, UNMEASURED } from './model.js';
import { SHEET_OPTIONS } from './options.js';
import { blocksPage, coveredAtRest, fadeScrim, scrimOf, statusOf, styleChrome } from './status.js';
import { extentAt, extentOf, fullExtent, NEAR, pushedOut, rest } from './travel.js';

/** -1 when hidden, 0 when collapsed and 1 when expanded. Without a collapsed state, 0 when hidden. */
function slideOffset(sheet: SheetChild): number {
  const { collapsed, expanded } = sheet.state.extents;
  const extent = extentOf(sheet);
  const span = extent < collapsed || collapsed === expanded ? collapsed : expanded - collapsed;
  // Adding 0 turns -0 into 0.
  return Math.round(((extent - collapsed) / (span || 1)) * 1e6) / 1e6 + 0;
}

/** What bottom and side sheets share. Each of them adds its geometry, and where a release sends it. */
export const sheet = defineBehavior({
  name: 'sheet',
  anyDepth: true,
  pointers: 'own',
  // Its page side knows where it was, and whether it has been closed meanwhile.
  startsAfresh: true,
  grips: '[data-sheet-handle], [data-sheet-shield]',
  options: SHEET_OPTIONS,
  parts: SHEET_PARTS,
  state: UNMEASURED,

  /** The panel, rather than the scroller around it, is what dependents see. */
  drawnBox(sheet) {
    const { axis, outward, size } = sheet.state;
    const { x = 0, width = 0 } = sheet.parts.panel[0]?.box ?? {};
    if (sheet.state.presentation === 'dialog') return sheet.parts.panel[0]?.box ?? { x, y: 0, width, height: 0 };
    const open = extentOf(sheet) + pushedOut(sheet);
    if (axis === 'y') return { x, y: size - open, width, height: sheet.state.extents.expanded };
    return { x: outward > 0 ? size - open : open - width, y: 0, width, height: sheet.box.height };
  },

  onMove: fadeScrim,

  onScroll(sheet) {
    const { state } = sheet;
    if (state.driven) {
      // It has to stay scrolled open, though WebKit scrolls toward a mouse that is held near a scroller's edge.
      const open = Math.min(fullExtent(state) - state.floor, sheet.scroll.max);
      if (sheet.scroll.position < open - NEAR) sheet.scrollTo(open);
      return;
    }
    // A sheet that glides to a new height is only drawn elsewhere. That is no scroll.
    const extent = extentOf(sheet) + pushedOut(sheet);
    if (
      !state.scrolling &&
      Math.abs(extent - extentAt(state, state.resting)) < NEAR &&
      extent < state.extents.expanded - NEAR
    )
      return;
    state.scrolling = true;
    if (Math.abs(extent - state.extents.expanded) < NEAR) state.phase = state.resting = 'expanded';
    else state.phase = sheet.scroll.touching ? 'dragging' : 'settling';
  },

  onScrollEnd: (sheet) => endScroll(sheet, !sheet.state.page?.hasTouchScreen),

  onInterceptPointer(sheet, pointer) {
    const { state, options } = sheet;
    const { data } = pointer;
    if (pointer.phase === 'down') state.grabbed = false;
    const onHandle = 'sheet-handle' in data && pointer.startedOn(sheet);
    const onShield = 'sheet-shield' in data && pointer.startedOn(sheet);
    const onPanel = onShield || sheet.parts.panel.some((panel) => pointer.startedOn(panel));
    const isOnGrip =
      (data['no-drag'] ?? 'false').trim().toLowerCase() === 'false' && (onHandle || (onPanel && state.draggable));
    const catches = pointer.phase === 'down' && state.driven;
    const cannotScroll = onHandle || state.grabbed || pointer.pointerType === 'mouse';
    const canMove = options.draggable && state.presentation !== 'dialog';
    const takes = canMove && isOnGrip && (catches || (cannotScroll && pointer.drags(sheet, state.axis)));
    if (takes) state.phase = 'dragging';
    return takes;
  },

  onMessage: command,

  onAnimationUpdate(sheet) {
    const scrim = scrimOf(sheet);
    if (scrim !== undefined) sheet.emit<SheetNotices>('sheet-scrim', scrim);
    sheet.emit('slide', { offset: slideOffset(sheet) });
  },

  onAnimationEnd(sheet) {
    const { driven, asking, resting } = sheet.state;
    if (driven && !asking) rest(sheet, resting);
  },

  onCommit(sheet) {
    const { state, animating } = sheet;
    const { phase, told, driven, draggable, scrolling, resting, points } = state;
    const slide = slideOffset(sheet);
    const reached = points[state.point] === resting ? state.point : points.indexOf(resting);
    if (reached >= 0) state.point = reached;
    const point = phase === 'dragging' || phase === 'settling' ? (told?.point ?? -1) : reached;
    styleChrome(sheet);
    state.blocksPage = blocksPage(sheet);
    sheet.coversBottom = coveredAtRest(sheet);
    const status = statusOf(sheet);
    const scrim = scrimOf(sheet);
    // A dialog has to stay focusable until it is closed.
    sheet.hidden = phase === 'hidden' && !isDialog(sheet);
    sheet.setData('state', phase);
    sheet.setData('snap-point', point >= 0 && String(point));
    sheet.setData(
      'scrollwork-locked',
      !draggable && (state.overflows && extentAt(state, resting) > state.extents.expanded - NEAR ? 'open' : 'shut'),
    );
    state.told = { phase, slide, point, scrim, animating, status: JSON.stringify(status) };
    // During an animation the page hears from `onAnimationUpdate`, and is ahead of us. It has to be told where that ends.
    const isNews = (now: number, before?: number): boolean => (told?.animating ? !animating : now !== before);
    if (scrim !== undefined && isNews(scrim, told?.scrim)) sheet.emit<SheetNotices>('sheet-scrim', scrim);
    if (state.told.status !== told?.status) sheet.emit<SheetNotices>('sheet-status', status);
    // A new size changes no state, so it is no slide either.
    if (told && isNews(slide, told.slide) && (told.phase !== phase || driven || scrolling))
      sheet.emit('slide', { offset: slide });
    if (told ? told.phase !== phase : isDialog(sheet)) sheet.emit('state', { state: phase });
    if (told && point >= 0 && told.point !== point) sheet.emit('snap', { index: point });
  },
});
