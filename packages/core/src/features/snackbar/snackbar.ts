import { defineBehavior } from '../../behavior/define-behavior.js';
import type { Child, Timing } from '../../behavior/view.js';
import { fade, followSwipe, type SwipeRules, type Swiping, startsSwipe } from '../swipe/swipe.js';

export type SnackbarDismissReason = 'swipe' | 'action' | 'close' | 'timeout' | 'manual' | 'consecutive';
export type SnackbarDuration = 'short' | 'long' | 'indefinite' | number;

interface Entry {
  id: number;
  duration?: SnackbarDuration;
  hasAction?: boolean;
  /** It was shown after a key, and its time does not run until the user has had a chance to reach it. */
  awaitsKeyboard?: boolean;
}

/** The words stay on the page. The engine knows each snackbar by a number. */
export type SnackbarMessage =
  | ({ type: 'show' } & Entry)
  | { type: 'dismiss'; id: number; reason: SnackbarDismissReason }
  /** The page has put this one's words into the element. */
  | { type: 'filled'; id: number }
  /** The keyboard has reached this one, or the user has turned to a pointer. */
  | { type: 'stop-waiting'; id: number }
  /** On letting go its time starts afresh, unless the page says how many milliseconds were `left`. */
  | { type: 'hold'; held: boolean; left?: number };

export type SnackbarTurn = { id: number } & (
  | { phase: 'fill' }
  | { phase: 'dismissed'; reason: SnackbarDismissReason; again?: boolean }
);

export interface SnackbarEvents {
  'snackbar-turn': SnackbarTurn;
  /** The one with this id has begun to leave. */
  'snackbar-leaving': number;
  /** For how many milliseconds the timer has been set. */
  'snackbar-timer': number;
}

interface State extends Swiping {
  current?: Entry;
  /** In order. There is at most one, or an action and a plain message that waits for it. */
  waiting: Entry[];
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
/** Long enough to read the message, decide and reach the button. */
const ACTION_TIME = 10_000;

/** Out of the way, yet not `hidden`: a live region has to be there before its words are. */
function park(bar: Snackbar): void {
  Object.assign(bar, { x: 0, y: bar.box.height, opacity: 0 });
}

function tell(bar: Snackbar, turn: SnackbarTurn): void {
  bar.emit<SnackbarEvents>('snackbar-turn', turn);
}

/** How long the current one stays. Undefined if it stays until something dismisses it. */
function timeAllowed({ current, waiting }: State): number | undefined {
  if (!current || current.duration === 'indefinite') return undefined;
  const { duration = current.hasAction ? ACTION_TIME : 'short' } = current;
  const time = typeof duration === 'number' ? duration : DURATIONS[duration];
  if (!current.awaitsKeyboard) return time;
  // A message that waits behind it must not wait for ever.
  return waiting.length > 0 ? Math.max(time, ACTION_TIME) : undefined;
}

function restartTimer(bar: Snackbar, left?: number): void {
  const { phase, held, swipedFrom } = bar.state;
  bar.clearTimer('timeout');
  bar.state.due = false;
  const allowed = timeAllowed(bar.state);
  if (allowed === undefined || phase !== 'shown' || held || swipedFrom !== undefined) return;
  const time = left ?? allowed;
  bar.setTimer('timeout', time);
  // Only the page can tell how much of it has run when the tab is hidden.
  bar.emit<SnackbarEvents>('snackbar-timer', time);
}

function showNext(bar: Snackbar): void {
  const { current, waiting, reason } = bar.state;
  if (current)
    tell(bar, { id: current.id, phase: 'dismissed', reason, again: waiting.some(({ id }) => id === current.id) });
  const [next, ...rest] = waiting;
  Object.assign(bar.state, { current: next, waiting: rest, phase: next ? 'filling' : 'idle' });
  if (next) tell(bar, { id: next.id, phase: 'fill' });
}

function leave(bar: Snackbar, reason: SnackbarDismissReason): void {
  const { phase, current } = bar.state;
  if (phase === 'leaving') return;
  bar.state.reason = reason;
  bar.clearTimer('timeout');
  if (current && (phase === 'entering' || phase === 'shown')) {
    bar.state.phase = 'leaving';
    bar.emit<SnackbarEvents>('snackbar-leaving', current.id);
    bar.animate({ y: bar.box.height, opacity: 0 }, SLIDE);
  } else {
    showNext(bar);
  }
}

function dropWaiting(bar: Snackbar, reason: SnackbarDismissReason, isDropped: (entry: Entry) => boolean): void {
  const { current, waiting } = bar.state;
  bar.state.waiting = waiting.filter((entry) => !isDropped(entry));
  // One that waits for a second turn is still leaving, and hears when it has left.
  for (const { id } of waiting.filter(isDropped)) if (id !== current?.id) tell(bar, { id, phase: 'dismissed', reason });
}

/** A plain message does not take an action away, unless that would never go by itself. */
function waitsFor(entry: Entry, earlier: Entry | undefined): boolean {
  return !entry.hasAction && earlier?.hasAction === true && earlier.duration !== 'indefinite';
}

function show(bar: Snackbar, entry: Entry): void {
  const { state } = bar;
  if (state.current?.id === entry.id && state.phase !== 'leaving') {
    state.current = entry;
    restartTimer(bar);
    return;
  }
  dropWaiting(bar, 'consecutive', (earlier) => earlier.id !== entry.id && !waitsFor(entry, earlier));
  const wasAllowed = timeAllowed(state);
  state.waiting = [...state.waiting.filter(({ id }) => id !== entry.id), entry];
  if (!waitsFor(entry, state.current)) leave(bar, 'consecutive');
  else if (timeAllowed(state) !== wasAllowed) restartTimer(bar);
}

function dismiss(bar: Snackbar, id: number, reason: SnackbarDismissReason): void {
  const wasAllowed = timeAllowed(bar.state);
  dropWaiting(bar, reason, (entry) => entry.id === id);
  if (id === bar.state.current?.id) leave(bar, reason);
  else if (timeAllowed(bar.state) !== wasAllowed) restartTimer(bar);
}

function stopWaiting(bar: Snackbar, id: number): void {
  const { current, waiting } = bar.state;
  for (const entry of [current, ...waiting]) if (entry?.id === id) entry.awaitsKeyboard = false;
  if (id === current?.id) restartTimer(bar);
}

/** The one place where a coordinator's snackbars appear, one at a time. */
export const snackbar = defineBehavior({
  name: 'snackbar',
  pointers: 'own',
  defaults: {
    gravity: 'bottom fill-horizontal',
    insetEdge: 'bottom',
    dodgeInsetEdges: 'bottom',
    reserveSpace: 'false',
  },
  state: { phase: 'idle', reason: 'manual', held: false, waiting: [] } as State,

  onLayout(bar) {
    if (bar.state.phase === 'idle' || bar.state.phase === 'filling') park(bar);
  },

  onMessage(bar, message: SnackbarMessage) {
    const { state } = bar;
    if (message.type === 'show') {
      const { type: _, ...entry } = message;
      show(bar, entry);
    } else if (message.type === 'stop-waiting') {
      stopWaiting(bar, message.id);
    } else if (message.type === 'hold') {
      state.held = message.held;
      restartTimer(bar, message.left);
    } else if (message.type === 'filled') {
      if (message.id !== state.current?.id || state.phase !== 'filling') return;
      state.phase = 'entering';
      park(bar);
      bar.animate({ y: 0, opacity: 1 }, SLIDE);
    } else {
      dismiss(bar, message.id, message.reason);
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
    bar.coversBottom = bar.state.phase === 'idle' ? 0 : undefined;
    bar.setData('state', bar.state.phase);
    bar.setData('scrollwork-parked', bar.state.phase === 'idle');
  },
});
