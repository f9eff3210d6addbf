// `data-swipe-to-open`. A hidden sheet is not there to be touched, so the page follows the pointer by these rules.
import { SIGNIFICANT_VELOCITY } from './travel.js';

/** How near the edge a swipe has to start. Android's, for a drawer. */
const EDGE_WIDTH = 20;
const SLOP = 8;
/** Milliseconds of the swipe's end that its velocity is taken from. */
const RECENT = 100;

export interface PointerSample {
  readonly x: number;
  readonly y: number;
  readonly time: number;
}

export interface EdgeSwipe {
  /** `undecided` within the slop, and `abandoned` if it left the slop in any direction but inward. */
  readonly phase: 'undecided' | 'drawing' | 'abandoned';
  readonly start: PointerSample;
  /** 1 if the sheet opens to the right, and -1 if to the left. */
  readonly inward: number;
  /** How far the pointer has come inward. */
  readonly extent: number;
  /** The extents of the last moments, oldest first. */
  readonly trail: readonly { readonly extent: number; readonly time: number }[];
}

/** Undefined unless the pointer has come down at the sheet's edge of `room`. */
export function startEdgeSwipe(
  start: PointerSample,
  inward: number,
  room: { readonly left: number; readonly right: number },
): EdgeSwipe | undefined {
  const fromEdge = inward > 0 ? start.x - room.left : room.right - start.x;
  return fromEdge <= EDGE_WIDTH ? { phase: 'undecided', start, inward, extent: 0, trail: [] } : undefined;
}

/** The swipe after its pointer has moved. */
export function moveEdgeSwipe(swipe: EdgeSwipe, { x, y, time }: PointerSample): EdgeSwipe {
  const extent = (x - swipe.start.x) * swipe.inward;
  const across = Math.abs(y - swipe.start.y);
  if (swipe.phase === 'abandoned') return swipe;
  if (swipe.phase === 'undecided') {
    if (Math.max(Math.abs(extent), across) <= SLOP) return swipe;
    if (extent <= across) return { ...swipe, phase: 'abandoned' };
  }
  const trail = [...swipe.trail.filter((each) => each.time > time - RECENT), { extent, time }];
  return { ...swipe, phase: 'drawing', extent, trail };
}

/** Inward, in pixels a second, for a swipe that ends at `time`. It is 0 if the pointer rested first. */
export function edgeSwipeVelocity({ trail }: EdgeSwipe, time: number): number {
  const first = trail.find((each) => each.time > time - RECENT);
  const last = trail.at(-1);
  return first && last && last.time > first.time ? ((last.extent - first.extent) * 1000) / (last.time - first.time) : 0;
}

/** Whether a swipe that has ended opens a panel of this width. A throw counts for more than the place. */
export function edgeSwipeOpens(extent: number, velocity: number, width: number): boolean {
  return Math.abs(velocity) > SIGNIFICANT_VELOCITY ? velocity > 0 : extent > width / 2;
}
