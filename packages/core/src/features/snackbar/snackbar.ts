import { defineBehavior } from '../../behavior/define-behavior.js';
import type { Child, Timing } from '../../behavior/view.js';
import { fade, followSwipe, type SwipeRules, type Swiping, startsSwipe } from '../swipe/swipe.js';

export type SnackbarDismissReason = 'swipe' | 'action' | 'timeout' | 'manual' | 'consecutive';
export type SnackbarDuration = 'short' | 'long' | 'indefinite' | number;

interface Entry {
  id: number;
  duration: SnackbarDuration;
}

/** The words stay on the page. The engine knows each snackbar by a number. */
export type SnackbarMessage =
  | ({ type: 'show' } & Entry)
  | { type: 'dismiss'; id: number; reason: SnackbarDismissReason }
  /** The page has put this one's words into the element. */
  | { type: 'filled'; id: number }
  /** On letting go its time starts afresh, unless the page says how many milliseconds were `left`. */
  | { type: 'hold'; held: boolean; left?: number };

export type SnackbarTurn = { id: number } & (
  | { phase: 'fill' }
  | { phase: 'dismissed'; reason: SnackbarDismissReason; again?: boolean }
);

export interface SnackbarEvents {
  'snackbar-turn': SnackbarTurn;
  /** For how many milliseconds the timer has been set. */
  'snackbar-timer': number;
}

interface State extends Swiping {
  current?: Entry;
  waiting?: Entry;
  phase: 'idle' | 'filling' | 'entering' | 'shown' | 'leaving';
  reason: SnackbarDismissReason;
  /** Hovered, touched or focused, or in a tab that is hidden. */
  held: boolean;
  /** Its time is up, unless the same report says that it has been held. */
  due?: boolean;
}

type Snackbar = Child<unknown, State>;

const SLIDE: Timing = { duration: 250 };
const SWIPE: SwipeRules = {
  swipeDirection: 'start-to-end',
  dragDismissDistance: 0.5,
  startAlphaSwipeDistance: 0.1,
  endAlphaSwipeDistance: 0.6,
};
const DURATIONS = { short: 1500, long: 2750 };

/** Out of the way, yet not `hidden`: a live region has to be there before its words are. */
function park(bar: Snackbar): void {
  Object.assign(bar, { x: 0, y: bar.box.height, opacity: 0 });
}

function tell(bar: Snackbar, turn: SnackbarTurn): void {
  bar.emit<SnackbarEvents>('snackbar-turn', turn);
}

function restartTimer(bar: Snackbar, left?: number): void {
  const { current, phase, held } = bar.state;
  bar.clearTimer('timeout');
  bar.state.due = false;
  if (!current || phase !== 'shown' || held || bar.state.swipedFrom !== undefined || current.duration === 'indefinite')
    return;
  const time = left ?? (typeof current.duration === 'number' ? current.duration : DURATIONS[current.duration]);
  bar.setTimer('timeout', time);
  // Only the page can tell how much of it has run when the tab is hidden.
  bar.emit<SnackbarEvents>('snackbar-timer', time);
}

function showNext(bar: Snackbar): void {
  const { current, waiting, reason } = bar.state;
  if (current) tell(bar, { id: current.id, phase: 'dismissed', reason, again: waiting?.id === current.id });
  Object.assign(bar.state, { current: waiting, waiting: undefined, phase: waiting ? 'filling' : 'idle' });
  if (waiting) tell(bar, { id: waiting.id, phase: 'fill' });
}

function leave(bar: Snackbar, reason: SnackbarDismissReason): void {
  const { phase } = bar.state;
  if (phase === 'leaving') return;
  bar.state.reason = reason;
  bar.clearTimer('timeout');
  if (phase === 'entering' || phase === 'shown') {
    bar.state.phase = 'leaving';
    bar.animate({ y: bar.box.height, opacity: 0 }, SLIDE);
  } else {
    showNext(bar);
  }
}

function dropWaiting(bar: Snackbar, reason: SnackbarDismissReason): void {
  const { current, waiting } = bar.state;
  bar.state.waiting = undefined;
  // One that waits for a second turn is still leaving, and hears when it has left.
  if (waiting && waiting.id !== current?.id) tell(bar, { id: waiting.id, phase: 'dismissed', reason });
}

function show(bar: Snackbar, entry: Entry): void {
  const { current, waiting, phase } = bar.state;
  if (current?.id === entry.id && phase !== 'leaving') {
    restartTimer(bar);
    return;
  }
  if (waiting?.id !== entry.id) dropWaiting(bar, 'consecutive');
  bar.state.waiting = entry;
  leave(bar, 'consecutive');
}

/** The one place where a coordinator's snackbars appear: one at a time, with at most one waiting. */
export const snackbar = defineBehavior({
  name: 'snackbar',
  pointers: 'own',
  defaults: { gravity: 'bottom fill-horizontal', insetEdge: 'bottom', dodgeInsetEdges: 'bottom' },
  state: { phase: 'idle', reason: 'manual', held: false } as State,

  onLayout(bar) {
    if (bar.state.phase === 'idle' || bar.state.phase === 'filling') park(bar);
  },

  onMessage(bar, message: SnackbarMessage) {
    const { state } = bar;
    if (message.type === 'show') {
      show(bar, { id: message.id, duration: message.duration });
    } else if (message.type === 'hold') {
      state.held = message.held;
      restartTimer(bar, message.left);
    } else if (message.type === 'filled') {
      if (message.id !== state.current?.id || state.phase !== 'filling') return;
      state.phase = 'entering';
      park(bar);
      bar.animate({ y: 0, opacity: 1 }, SLIDE);
    } else if (message.id === state.waiting?.id) {
      dropWaiting(bar, message.reason);
    } else if (message.id === state.current?.id) {
      leave(bar, message.reason);
    }
  },

  onInterceptPointer: (bar, pointer) => bar.state.phase === 'shown' && startsSwipe(bar, pointer, SWIPE),

  onPointer(bar, pointer) {
    if (bar.state.phase !== 'shown') {
      bar.state.swipedFrom = undefined;
      return;
    }
    if (followSwipe(bar, pointer, SWIPE)) Object.assign(bar.state, { phase: 'leaving', reason: 'swipe' });
    restartTimer(bar);
  },

  onMove(bar) {
    const { phase, reason } = bar.state;
    if (phase === 'shown' || (phase === 'leaving' && reason === 'swipe')) fade(bar, SWIPE);
  },

  onAnimationEnd(bar) {
    if (bar.state.phase === 'leaving') {
      park(bar);
      showNext(bar);
    } else if (bar.state.phase === 'entering') {
      bar.state.phase = 'shown';
      restartTimer(bar);
    }
  },

  // A hidden tab sends no reports, so the engine hears that it was hidden only after the timer has run.
  onTimer(bar) {
    bar.state.due = true;
  },

  onCommit(bar) {
    if (bar.state.due && bar.state.phase === 'shown') leave(bar, 'timeout');
    bar.inert = bar.state.phase === 'leaving';
    bar.setData('state', bar.state.phase);
  },
});
