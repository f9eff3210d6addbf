import { defineBehavior } from '../../behavior/define-behavior.js';
import { option } from '../../behavior/option.js';
import type { Child } from '../../behavior/view.js';
import { isYielded } from './page-edge.js';
import {
  allows,
  directionOf,
  fade,
  followSwipe,
  SWIPE_DIRECTIONS,
  type SwipeDirection,
  type Swiping,
  slideTo,
  startsSwipe,
} from './swipe.js';

export type SwipeState = 'idle' | 'dragging' | 'settling' | 'dismissed';

export interface SwipeMessage {
  dismissed: boolean;
  animate: boolean;
  /** The user has asked for it, so the app may refuse. */
  byUser?: boolean;
}

/** The page says first that a veto is `possible`, and then whether it was used. With no page, nothing is asked. */
export interface VetoMessage {
  veto: 'possible' | 'used' | 'waived';
}

/** What a row tells its page side. */
export interface DismissEvents {
  swipe: { state: SwipeState };
  /** The user has sent it away. The answer is a `VetoMessage`. */
  'swipe-question': { direction: Exclude<SwipeDirection, 'any'> };
  /** The room that it took is to close, or to open again, over `duration` milliseconds. */
  'swipe-gap': { isOpen: boolean; duration: number };
  dismiss: { direction: Exclude<SwipeDirection, 'any'> };
}

const FRACTION = { min: 0, max: 1 };
const OPTIONS = {
  swipeDirection: option.choice(SWIPE_DIRECTIONS, 'any'),
  dragDismissDistance: option.number(0.5, FRACTION),
  startAlphaSwipeDistance: option.number(0, FRACTION),
  endAlphaSwipeDistance: option.number(0.5, FRACTION),
  closeGap: option.boolean(),
  swipeMenu: option.boolean(true),
  dismissLabel: option.string(),
};

/** Milliseconds. */
const GAP_DURATION = 200;

interface State extends Swiping {
  phase: SwipeState;
  /** 1 or -1 while it is leaving or gone to the right or the left. */
  side: number;
  mayBeVetoed?: boolean;
  /** The user has sent it away, and the page has not said yet whether it may go. */
  asking?: boolean;
  /** The last command was not to be animated. */
  isInstant?: boolean;
  /** Its room is closing, or has closed. */
  isShut?: boolean;
}

type Row = Child<typeof OPTIONS, State>;

function enter(row: Row, phase: SwipeState): void {
  if (row.state.phase === phase) return;
  row.state.phase = phase;
  row.hidden = phase === 'dismissed';
  row.setData('state', phase !== 'idle' && phase);
  row.emit<DismissEvents>('swipe', { state: phase });
}

/** Returns how many milliseconds that takes. */
function moveGap(row: Row, isOpen: boolean): number {
  const duration = row.state.isInstant || row.parent.reducedMotion ? 0 : GAP_DURATION;
  row.state.isShut = !isOpen;
  row.clearTimer('gap');
  row.setData('scrollwork-shut', false);
  row.emit<DismissEvents>('swipe-gap', { isOpen, duration });
  return duration;
}

function finishDismissal(row: Row): void {
  row.setData('scrollwork-shut', row.state.isShut);
  row.emit<DismissEvents>('dismiss', { direction: directionOf(row.state.side, row.parent.rtl) });
}

function command(row: Row, { dismissed, animate }: SwipeMessage): void {
  const { state, options, parent } = row;
  const forward = parent.rtl ? -1 : 1;
  if (state.phase !== 'dragging' && dismissed === (state.side !== 0) && !state.asking) return;
  state.side = !dismissed ? 0 : state.side || (allows(options, forward, parent.rtl) ? forward : -forward);
  state.swipedFrom = undefined;
  state.asking = false;
  state.isInstant = !animate;
  enter(row, 'settling');
  if (state.isShut) moveGap(row, true);
  if (animate) slideTo(row, state.side);
  else row.animate({ x: state.side * row.box.width }, { duration: 0 });
}

function ask(row: Row): void {
  const { state, parent } = row;
  state.asking = state.side !== 0;
  if (state.asking && state.mayBeVetoed)
    row.emit<DismissEvents>('swipe-question', { direction: directionOf(state.side, parent.rtl) });
}

function arrive(row: Row): void {
  const { side, asking, mayBeVetoed } = row.state;
  if (asking && mayBeVetoed) return;
  row.state.asking = false;
  enter(row, side === 0 ? 'idle' : 'dismissed');
  // The app hears of it only once the gap has closed, so that it can remove the row right then.
  const delay = side !== 0 && row.options.closeGap ? moveGap(row, false) : 0;
  row.state.isInstant = false;
  if (delay > 0) row.setTimer('gap', delay);
  else if (side !== 0) finishDismissal(row);
}

function dismissForUser(row: Row): void {
  if (row.state.side !== 0) return;
  command(row, { dismissed: true, animate: true });
  ask(row);
}

function hearVeto(row: Row, { veto }: VetoMessage): void {
  const { state } = row;
  state.mayBeVetoed = true;
  if (!state.asking) return;
  // The key or flick that woke the row has come just before the page's first word.
  if (veto === 'possible') ask(row);
  else if (veto === 'used') command(row, { dismissed: false, animate: true });
  else {
    state.asking = false;
    if (!row.animating) arrive(row);
  }
}

/** Anything that a drag to the side removes. It can be anywhere in the coordinator, and sleeps until it is touched. */
export const swipeDismiss = defineBehavior({
  name: 'swipe-dismiss',
  role: 'inline',
  lazy: true,
  pointers: 'own',
  keys: ['Delete', 'Backspace'],
  style: { 'touch-action': 'pan-y pinch-zoom', 'user-select': 'none', '-webkit-user-select': 'none' },
  options: OPTIONS,
  state: { phase: 'idle', side: 0 } as State,

  onInterceptPointer: (row, pointer) => !row.hidden && !isYielded(pointer) && startsSwipe(row, pointer, row.options),

  onPointer(row, pointer) {
    const side = followSwipe(row, pointer, row.options);
    row.state.side = side ?? 0;
    enter(row, side === undefined ? 'dragging' : 'settling');
    ask(row);
  },

  onMove: (row) => fade(row, row.options),
  onMessage(row, message: SwipeMessage | VetoMessage) {
    if ('veto' in message) hearVeto(row, message);
    else if (message.byUser) dismissForUser(row);
    else command(row, message);
  },

  onKey: dismissForUser,
  onAnimationEnd: arrive,
  onTimer: finishDismissal,
});
