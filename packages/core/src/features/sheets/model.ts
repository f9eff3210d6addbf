// A sheet's state, and the moves that its layout, a drag and a command all end in.
import type { Pointer } from '../../behavior/hooks.js';
import type { Child } from '../../behavior/view.js';
import { settleTiming } from '../../motion/settle.js';
import type { PageFacts, SheetNotices } from './messages.js';
import type { SHEET_OPTIONS } from './options.js';
import {
  dragTo,
  drive,
  extentAt,
  extentOf,
  NEAR,
  nearestStop,
  reshape,
  rest,
  type SheetState,
  type Stop,
  settle,
  type Travel,
} from './travel.js';

/** What a bottom or side sheet works out in its layout. */
export interface SheetGeometry
  extends Pick<Travel, 'presentation' | 'extents' | 'stops' | 'axis' | 'outward' | 'size'> {
  /** Where `open()` sends it. */
  opens: Stop;
  /** Where it starts, unless it is a dialog, which starts by opening. */
  initial: Stop;
  /** The stop of each snap point, in the page's order. */
  points: Stop[];
  /** `data-snap-points` as it is written, which tells a new list from the same one at another size. */
  pointList?: string;
  /** Its expanded extent is its content's height. */
  fits?: boolean;
  /** The lowest stop at which it is modal, if it is not so at every height. */
  modalFrom?: Stop;
  /** Its panel is taller than what shows when it is expanded. */
  overflows?: boolean;
  /** What `settleTiming` measures a move against. */
  range: number;
  parentWidth: number;
  /** What a request for a state leads to. A state that is left out cannot be had. */
  requests: Partial<Record<Stop, Stop>>;
}

export interface SheetModel extends Travel, SheetGeometry {
  draggedFrom?: number;
  /** A finger has moved it natively, and the scroll has not ended. */
  scrolling: boolean;
  /** The user has sent it toward `hidden`, and the page has yet to say whether it may get there. */
  asking?: boolean;
  /** The page keeps the present touch from scrolling. */
  grabbed?: boolean;
  /** Undefined without a page side, as in a harness. There is then nobody to ask before it hides. */
  page?: PageFacts;
  /** The page behind it cannot be used. This changes only when a gesture is over. */
  blocksPage: boolean;
  /** The number of the page's last request. */
  request: number;
  /** The snap point that was last asked for or reached. Several can share a stop. */
  point: number;
  /** The geometry that it last adopted, as text. Empty until the first layout. */
  geometry: string;
  /** What the page last heard. */
  told?: { phase: SheetState; slide: number; point: number; status: string; scrim?: number; animating: boolean };
}

/** The panel leaves out the handle and snap points that the page adds, and popups. */
export const SHEET_PARTS = {
  panel: { select: ':scope > :not([data-scrollwork-chrome], [data-scrollwork-aside], script, style)' },
  chrome: { select: ':scope > [data-scrollwork-chrome]' },
  /** As tall as the coordinator shows. Each snap point is an element in it, whose height CSS has worked out. */
  ruler: { select: ':scope > .scrollwork-sheet-ruler', parts: { point: { select: ':scope > *' } } },
  scrim: { pseudo: '::backdrop' },
} as const;
export type SheetChild<Options = unknown> = Child<typeof SHEET_OPTIONS & Options, SheetModel, typeof SHEET_PARTS>;

const GLIDE = { duration: 250 };
const FADE = { duration: 200 };

/** Before the first layout. */
export const UNMEASURED: SheetModel = {
  phase: 'hidden',
  resting: 'hidden',
  initial: 'hidden',
  opens: 'hidden',
  points: [],
  point: 0,
  extents: { hidden: 0, collapsed: 0, 'half-expanded': 0, expanded: 0 },
  stops: [],
  requests: {},
  presentation: 'bottom',
  axis: 'y',
  outward: 1,
  size: 0,
  range: 0,
  parentWidth: 0,
  floor: 0,
  raise: 0,
  draggable: true,
  scrollsAway: true,
  driven: false,
  scrolling: false,
  request: 0,
  blocksPage: false,
  geometry: '',
};

/** It is there only while it is open. */
export const isDialog = (sheet: Child): boolean => sheet.tag === 'dialog';

/** Any sheet on a `<dialog>` is modal, and `data-modal` makes another so. Either is laid out over the whole window. */
export const isModal = (sheet: SheetChild): boolean => isDialog(sheet) || sheet.options.modal;

/** Animates to a state, as fast as `pointer` let go of it. */
export function settleTo(sheet: SheetChild, target: Stop, pointer?: Pointer): void {
  const { range, parentWidth, axis } = sheet.state;
  const [velocity, crossVelocity] = axis === 'y' ? [pointer?.vy, pointer?.vx] : [pointer?.vx, pointer?.vy];
  sheet.state.draggedFrom = undefined;
  sheet.state.scrolling = false;
  const distance = extentAt(sheet.state, target) - extentOf(sheet);
  const slide = settleTiming({ distance, range, parentWidth, velocity, crossVelocity });
  settle(sheet, target, sheet.state.presentation === 'dialog' ? FADE : slide);
}

/** Has the page decide whether the sheet may hide. Its answer is a request, for `hidden` or for the stop given here. */
export function askToHide(sheet: SheetChild, scrolled = false): void {
  if (sheet.state.page) sheet.emit<SheetNotices>('sheet-dismiss', { from: sheet.state.resting, scrolled });
  else settleTo(sheet, 'hidden');
}

/** Animates to where a gesture has sent it. On the way to `hidden` it does not wait for the page, until it is there. */
export function release(sheet: SheetChild, target: Stop, pointer?: Pointer): void {
  const { state } = sheet;
  if (target === 'hidden' && state.page && !state.asking) {
    askToHide(sheet, !state.driven);
    state.asking = true;
  }
  state.asking &&= target === 'hidden';
  settleTo(sheet, target, pointer);
}

/** Where a sheet that shows belongs in a new geometry, if that is not simply the same state. */
function keptStop(state: SheetModel, geometry: SheetGeometry): Stop | undefined {
  if (state.resting === 'hidden') return undefined;
  // At another size, the same snap point may be another stop.
  if (geometry.pointList === state.pointList)
    return state.points[state.point] === state.resting ? geometry.points[state.point] : undefined;
  // In another list, an index or a state means another height. It is the height that the user chose.
  const distance = (stop: Stop): number => Math.abs((geometry.extents[stop] ?? 0) - extentAt(state, state.resting));
  return geometry.stops.filter((stop) => stop !== 'hidden').sort((a, b) => distance(a) - distance(b))[0];
}

/** For the `page` message. */
export function adoptFacts(sheet: SheetChild, facts: PageFacts): void {
  const { state } = sheet;
  state.page = facts;
  // Footers follow from where the sheet is.
  sheet.notifyDependents();
  if (state.scrollsAway === facts.hasTouchScreen) return;
  state.scrollsAway = facts.hasTouchScreen;
  // The range of native scrolling has changed, and with it what each position means.
  if (!state.driven) rest(sheet, state.resting);
  else if (state.draggedFrom === undefined) settleTo(sheet, state.resting);
}

/** No pose, position or gesture means anything in another presentation. The sheet is at once where it was going. */
function forgetTravel(sheet: SheetChild): void {
  sheet.cancelAnimation();
  sheet.scrollTo(0);
  Object.assign(sheet, { x: 0, y: 0, scale: 1, opacity: 1 });
  Object.assign(sheet.state, { driven: false, scrolling: false, draggedFrom: undefined, floor: 0, raise: 0 });
}

/** For `onLayout`. Each state keeps its meaning at the new size. */
export function adoptGeometry(sheet: SheetChild, geometry: SheetGeometry): void {
  const { state, options } = sheet;
  if (sheet.nested && !isModal(sheet)) {
    sheet.report(
      `${sheet.label} is not modal, so it cannot lie this deep. Make it a direct child of the coordinator, or a <dialog>.`,
    );
    rest(sheet, 'hidden');
    Object.assign(state, { requests: { hidden: 'hidden' }, opens: 'hidden', initial: 'hidden', geometry: '' });
    return;
  }
  // It lies over the whole window.
  sheet.selfPlaced = options.modal;
  sheet.scrollAxis = geometry.axis;
  sheet.setData('scrollwork-modal', options.modal);
  // With nowhere to go it is no scroller either, and a touch on it would scroll the page behind.
  const isStuck =
    (!options.dismissible || geometry.axis === 'x') &&
    geometry.stops.every((stop) => (geometry.extents[stop] ?? 0) > geometry.extents.expanded - NEAR);
  const draggable = options.draggable && !options.handleOnly && !isStuck && geometry.presentation !== 'dialog';
  // Those that a geometry leaves out must not stay as another presentation had them.
  const changes = { fits: false, overflows: false, modalFrom: undefined, ...geometry, draggable };
  const signature = JSON.stringify(changes);
  if (signature === state.geometry) return;
  const isNew = state.geometry === '';
  const isTransformed = !isNew && geometry.presentation !== state.presentation;
  if (isTransformed) forgetTravel(sheet);
  const extent = extentOf(sheet);
  const { floor, size, parentWidth, extents } = state;
  const before = extentAt(state, state.resting) - sheet.y - state.raise;
  const kept = keptStop(state, geometry);
  const hasNewPoint = kept !== undefined && geometry.pointList !== state.pointList;
  reshape(sheet, changes);
  state.geometry = signature;
  const resting = isNew ? geometry.initial : (kept ?? geometry.requests[state.resting] ?? geometry.opens);

  if (isNew && isDialog(sheet)) {
    rest(sheet, 'hidden');
    settleTo(sheet, geometry.opens);
  } else if (state.driven || (hasNewPoint && Math.abs(extentAt(state, resting) - extent) >= NEAR)) {
    drive(sheet, resting);
    dragTo(sheet, extent);
    if (state.draggedFrom === undefined) settleTo(sheet, resting);
  } else if (state.scrolling && (sheet.scroll.touching || state.phase === 'dragging')) {
    // A phone's toolbar slides away during the gesture. The finger keeps the sheet, and the end of the scroll tidies up.
    state.floor = floor;
  } else {
    state.scrolling = false;
    rest(sheet, resting);
    const isSameRoom = !isTransformed && size === state.size && parentWidth === state.parentWidth;
    const growth = extentAt(state, resting) - before;
    if (!geometry.fits || !isSameRoom || extents.expanded === state.extents.expanded || !growth) return;
    // The content has another height. The sheet is at rest with it at once, and is only drawn on its way there.
    sheet.y += growth;
    sheet.animate({ y: -state.raise }, GLIDE);
    sheet.emit<SheetNotices>('sheet-glide', undefined);
  }
}

/** For `onPointer`. `choose` picks the stop for a release at an extent. */
export function followDrag(sheet: SheetChild, pointer: Pointer, choose: (extent: number) => Stop): void {
  const { state } = sheet;
  const held = pointer.phase === 'down' || pointer.phase === 'move';
  const travel = (state.axis === 'y' ? pointer.dy : pointer.dx) * state.outward;
  if (state.draggedFrom === undefined) {
    // A command has ended the drag, unless this is its first event.
    if (!held || state.phase !== 'dragging') return;
    drive(sheet);
    state.draggedFrom = extentOf(sheet);
  }
  dragTo(sheet, state.draggedFrom - travel, state.draggedFrom);
  if (held) return;
  const target = pointer.axis ? choose(extentOf(sheet)) : undefined;
  const isAllowed = sheet.options.dismissible || (target !== undefined && state.stops.includes(target));
  if (target !== undefined) release(sheet, isAllowed ? target : nearestStop(sheet), pointer);
  // A tap only paused it on its way.
  else release(sheet, state.resting, pointer);
}
