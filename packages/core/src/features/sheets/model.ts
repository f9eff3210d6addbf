// A sheet's state, and the moves that its layout, a drag and a command all end in.
import type { Pointer } from '../../behavior/hooks.js';
import { option } from '../../behavior/option.js';
import type { Child } from '../../behavior/view.js';
import { settleTiming } from '../../motion/settle.js';
import {
  dragTo,
  extentOf,
  lift,
  type RestingState,
  reshape,
  rest,
  type SheetState,
  settle,
  type Travel,
} from './travel.js';

/** What a bottom or side sheet works out in its layout. */
interface SheetGeometry extends Pick<Travel, 'extents' | 'stops' | 'axis' | 'outward' | 'size'> {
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
  /** The geometry that it last adopted, as text. Empty until the first layout. */
  geometry: string;
  /** What the page last heard. */
  told?: { phase: SheetState; slide: number; scrolling: boolean };
}

/** Those that every sheet has. */
export const SHEET_OPTIONS = { draggable: option.boolean(true) };
/** The panel leaves out the handle and snap points that the page adds. */
export const SHEET_PARTS = {
  panel: { select: ':scope > :not([data-scrollwork-chrome], script, style)' },
  chrome: { select: ':scope > [data-scrollwork-chrome]' },
  scrim: { pseudo: '::backdrop' },
} as const;
export type SheetChild<Options = unknown> = Child<typeof SHEET_OPTIONS & Options, SheetModel, typeof SHEET_PARTS>;

/** Scroll positions lie on device pixels. */
export const NEAR = 1;

/** Before the first layout. */
export const UNMEASURED: SheetModel = {
  phase: 'hidden',
  resting: 'hidden',
  initial: 'hidden',
  extents: { hidden: 0, collapsed: 0, 'half-expanded': 0, expanded: 0 },
  stops: [],
  requests: {},
  axis: 'y',
  outward: 1,
  size: 0,
  range: 0,
  parentWidth: 0,
  floor: 0,
  raise: 0,
  draggable: true,
  lifted: false,
  scrolling: false,
  geometry: '',
};

/** Any sheet on a `<dialog>` is modal. */
export const isModal = (sheet: Child): boolean => sheet.tag === 'dialog';

/** Animates to a state, as fast as `pointer` let go of it. */
export function settleTo(sheet: SheetChild, target: RestingState, pointer?: Pointer): void {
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
