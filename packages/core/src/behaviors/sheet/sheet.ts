// What bottom and side sheets share. Each of them adds its geometry, and where a release sends it.
import { defineBehavior } from '../../behavior/define-behavior.js';
import type { Pointer } from '../../behavior/hooks.js';
import { option } from '../../behavior/option.js';
import type { Child } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';
import { settleTiming } from '../../motion/settle.js';
import {
  dragTo,
  extentOf,
  lift,
  nearestStop,
  type RestingState,
  reshape,
  rest,
  type SheetState,
  scrolledInside,
  settle,
  styleStops,
  type Travel,
} from './travel.js';

export type SheetMessage =
  /** `initial` is the state that it opens in. */
  | { type: 'set'; state: RestingState | 'initial'; animate: boolean }
  /** To the next stop that is larger (1) or smaller (-1), or round the visible ones (0). */
  | { type: 'step'; by: number }
  /** How far the focused element has to rise from where it is now to clear the keyboard, and how tall that is. */
  | { type: 'keyboard'; overlap: number; height: number };

export interface SheetGeometry extends Pick<Travel, 'extents' | 'stops' | 'axis' | 'outward' | 'size'> {
  initial: RestingState;
  /** What `settleTiming` measures a move against. */
  range: number;
  parentWidth: number;
  /** What a request for a state leads to. A state that is left out cannot be had. */
  requests: Partial<Record<RestingState, RestingState>>;
}

export interface SheetModel extends Travel, SheetGeometry {
  draggedFrom?: number;
  /** A finger has moved it natively, and the scroll has not ended. */
  scrolling: boolean;
  geometry: string;
  /** What the page last heard. */
  told?: { phase: SheetState; slide: number; scrolling: boolean };
}

const OPTIONS = { draggable: option.boolean(true) };
const PARTS = {
  panel: { select: ':scope > :not([data-scrollwork-chrome], script, style)' },
  scrim: { pseudo: '::backdrop' },
} as const;
export type SheetChild<Options = unknown> = Child<typeof OPTIONS & Options, SheetModel, typeof PARTS>;

/** Scroll positions lie on device pixels. */
const NEAR = 1;
/** Chromium can end a fling this far short of the top of a long panel. */
const SNAP_SHORTFALL = 2;
const HALF_A_FRAME = 8;

export const isModal = (sheet: Child): boolean => sheet.tag === 'dialog';

function settleTo(sheet: SheetChild, target: RestingState, pointer?: Pointer): void {
  const { extents, range, parentWidth, axis } = sheet.state;
  const [velocity, crossVelocity] = axis === 'y' ? [pointer?.vy, pointer?.vx] : [pointer?.vx, pointer?.vy];
  sheet.state.draggedFrom = undefined;
  sheet.state.scrolling = false;
  settle(
    sheet,
    target,
    settleTiming({ distance: extents[target] - extentOf(sheet), range, parentWidth, velocity, crossVelocity }),
  );
}

/** For `onLayout`. Each state keeps its meaning at the new size. */
export function adoptGeometry(sheet: SheetChild, geometry: SheetGeometry): void {
  const { state } = sheet;
  const signature = JSON.stringify([geometry, sheet.options.draggable]);
  if (signature === state.geometry) return;
  const isNew = state.geometry === '';
  const extent = extentOf(sheet);
  const { floor } = state;
  reshape(sheet, { ...geometry, draggable: sheet.options.draggable });
  state.geometry = signature;
  const resting = isNew ? geometry.initial : (geometry.requests[state.resting] ?? 'collapsed');

  if (isNew && isModal(sheet)) {
    rest(sheet, 'hidden');
    settleTo(sheet, resting);
  } else if (state.lifted) {
    lift(sheet, resting);
    dragTo(sheet, extent);
    if (state.draggedFrom === undefined) settleTo(sheet, resting);
  } else if (state.scrolling && sheet.scroll.touching) {
    // A phone's toolbar slides away during the gesture. The finger keeps the sheet, and the end of the scroll tidies up.
    state.floor = floor;
  } else {
    state.scrolling = false;
    rest(sheet, resting);
  }
}

/** For `onPointer`. `choose` picks the state for a release at an extent. */
export function followDrag(sheet: SheetChild, pointer: Pointer, choose: (extent: number) => RestingState): void {
  const { state } = sheet;
  const held = pointer.phase === 'down' || pointer.phase === 'move';
  const travel = (state.axis === 'y' ? pointer.dy : pointer.dx) * state.outward;
  if (state.draggedFrom === undefined) {
    // A command has ended the drag, unless this is its first event.
    if (!held || state.phase !== 'dragging') return;
    lift(sheet);
    state.draggedFrom = extentOf(sheet);
  }
  dragTo(sheet, state.draggedFrom - travel);
  // A tap only paused it on its way.
  if (!held) settleTo(sheet, pointer.axis ? choose(extentOf(sheet)) : state.resting, pointer);
}

/** -1 when hidden, 0 when collapsed and 1 when expanded. Without a collapsed state, 0 when hidden. */
function slideOffset(sheet: SheetChild): number {
  const { collapsed, expanded } = sheet.state.extents;
  const extent = extentOf(sheet);
  return (
    (extent - collapsed) / ((extent < collapsed || collapsed === expanded ? collapsed : expanded - collapsed) || 1)
  );
}

function request(sheet: SheetChild, wanted: RestingState, animate: boolean): void {
  const { state } = sheet;
  const target = state.requests[wanted];
  if (!target) {
    const fix = wanted === 'hidden' ? 'Add data-hideable' : `Use ${Object.keys(state.requests).join(' or ')}`;
    sheet.report(`${sheet.label} cannot be ${wanted}. ${fix}.`);
  } else if (!animate || !state.told) {
    Object.assign(state, { draggedFrom: undefined, scrolling: false });
    if (animate && isModal(sheet)) settleTo(sheet, target);
    else rest(sheet, target);
  } else if (target !== state.phase && !(state.lifted && state.phase === 'settling' && target === state.resting)) {
    settleTo(sheet, target);
  }
}

function step(sheet: SheetChild, by: number): void {
  const { stops, resting, extents } = sheet.state;
  const larger = stops.find((stop) => extents[stop] > extents[resting] + NEAR);
  const smaller = stops.findLast((stop) => extents[stop] < extents[resting] - NEAR);
  // With nothing to cycle through, a modal sheet's handle closes it.
  const around =
    larger ??
    stops.find((stop) => stop !== 'hidden' && extents[stop] < extents[resting] - NEAR) ??
    (isModal(sheet) ? smaller : undefined);
  const target = by > 0 ? larger : by < 0 ? smaller : around;
  if (target) settleTo(sheet, target);
}

const NO_EXTENTS = { hidden: 0, collapsed: 0, 'half-expanded': 0, expanded: 0 };

export const sheet = defineBehavior({
  name: 'sheet',
  pointers: 'own',
  options: OPTIONS,
  parts: PARTS,
  state: {
    ...{
      phase: 'hidden',
      resting: 'hidden',
      initial: 'hidden',
      extents: NO_EXTENTS,
      stops: [],
      requests: {},
      axis: 'y',
      outward: 1,
    },
    ...{
      size: 0,
      range: 0,
      parentWidth: 0,
      floor: 0,
      raise: 0,
      draggable: true,
      lifted: false,
      scrolling: false,
      geometry: '',
    },
  } as SheetModel,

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
    const onPanel = onHandle || sheet.parts.panel.some((panel) => pointer.startedOn(panel));
    const catches = pointer.phase === 'down' && state.lifted;
    const cannotScroll = onHandle || pointer.pointerType === 'mouse';
    const takes = state.draggable && onPanel && (catches || (cannotScroll && pointer.drags(sheet, state.axis)));
    if (takes) state.phase = 'dragging';
    return takes;
  },

  onMessage(sheet, message: SheetMessage) {
    const { state } = sheet;
    if (message.type === 'set')
      request(sheet, message.state === 'initial' ? state.initial : message.state, message.animate);
    else if (message.type === 'step') step(sheet, message.by);
    else if (state.axis === 'y') {
      const raise = clamp(state.raise + message.overlap, 0, message.height);
      sheet.y += state.raise - raise;
      state.raise = raise;
      if (sheet.animating) settleTo(sheet, state.resting);
    }
  },

  onAnimationEnd: (sheet) => rest(sheet, sheet.state.resting),

  onCommit(sheet) {
    const { phase, told, lifted, draggable, scrolling } = sheet.state;
    const slide = Math.round(slideOffset(sheet) * 1e6) / 1e6 + 0;
    // The compositor moves it. The timer only keeps slide events coming meanwhile.
    if (sheet.animating) sheet.setTimer('frame', HALF_A_FRAME);
    else sheet.clearTimer('frame');
    styleStops(sheet);
    // A dialog has to stay focusable until it is closed.
    sheet.hidden = phase === 'hidden' && !isModal(sheet);
    sheet.setData('state', phase);
    sheet.setData('scrollwork-lifted', lifted);
    sheet.setData('scrollwork-locked', !draggable && (phase === 'expanded' ? 'open' : 'shut'));
    if (told && sheet.state.axis === 'y' && (told.phase !== phase || told.scrolling !== scrolling))
      sheet.emit('sheet-rest', phase === 'expanded' && !scrolling);
    // A new size changes no state, so it is no slide either.
    if (told && told.slide !== slide && (told.phase !== phase || lifted || scrolling))
      sheet.emit('slide', { offset: slide });
    if (told ? told.phase !== phase : isModal(sheet)) sheet.emit('state', { state: phase });
    sheet.state.told = { phase, slide, scrolling };
  },
});
