import { defineBehavior } from '../../behavior/define-behavior.js';
import { option } from '../../behavior/option.js';
import type { Child } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';
import { TOUCH_SLOP } from '../../input/drag.js';
import { APP_BAR } from '../by-name.js';

export type RefreshMessage =
  | { refreshing: boolean }
  /** Whether the gesture that has just begun belongs to something else, such as a nested scroller. */
  | { foreign: boolean };

interface State {
  phase: 'idle' | 'pulling' | 'arriving' | 'refreshing' | 'leaving';
  pull: number;
  /** Native scroll that went into draining the pull, while the content was held still. It is scrolled back later. */
  borrowed: number;
  /** It has claimed the next scroll, and has to take that back when the pull ends. */
  claims?: boolean;
  byPointer?: boolean;
  foreign?: boolean;
}

const OPTIONS = { paused: option.boolean() };
const PARTS = { spinner: { select: ':scope > *' } } as const;
type Refresher = Child<typeof OPTIONS, State, typeof PARTS>;

/** The spinner's top, from the content's. */
const PARKED = -40;
const RESTING = 24;
/** It is opaque before it covers any content to speak of. */
const FADE_IN = 16;
/** A longer pull refreshes. */
const TRIGGER = 64;
/** The pull past the trigger over which the spinner slows to a stop. */
const TENSION = 256;
const DEGREES_PER_PIXEL = 4;
const MOVE = { duration: 200, easing: 'decelerate' } as const;
const SHRINK = { duration: 150 };

const isFree = ({ state }: Refresher): boolean => state.phase === 'idle' || state.phase === 'pulling';
const canPull = (refresher: Refresher): boolean => isFree(refresher) && !refresher.options.paused;
const isAtTop = ({ parent }: Refresher): boolean => parent.listScroll + parent.consumedScroll < 1;

function setPull(refresher: Refresher, distance: number): void {
  const pull = Math.max(0, distance);
  const stretch = clamp((pull - TRIGGER) / TENSION, 0, 0.5);
  Object.assign(refresher.state, { pull, phase: pull > 0 ? 'pulling' : 'idle' });
  for (const spinner of refresher.parts.spinner) {
    spinner.y = PARKED + Math.min(pull, TRIGGER) + TENSION * (stretch - stretch ** 2);
    spinner.rotation = (spinner.y - PARKED) * DEGREES_PER_PIXEL;
    spinner.opacity = Math.min(1, pull / FADE_IN);
    spinner.scale = 1;
  }
}

function enter(refresher: Refresher, phase: State['phase'], ...animation: Parameters<Child['animate']>): void {
  Object.assign(refresher.state, { phase, pull: 0 });
  for (const spinner of refresher.parts.spinner) spinner.animate(...animation);
}

function release(refresher: Refresher, cancelled = false): void {
  if (refresher.state.phase !== 'pulling') return;
  if (refresher.state.pull > TRIGGER && !cancelled) enter(refresher, 'arriving', { y: RESTING }, MOVE);
  else enter(refresher, 'leaving', { y: PARKED, opacity: 0 }, MOVE);
}

/** The spinner that a pull past the top of the content brings down. The content itself does not move. */
export const pullToRefresh = defineBehavior({
  name: 'pull-to-refresh',
  defaults: { gravity: 'top center-horizontal' },
  options: OPTIONS,
  parts: PARTS,
  state: { phase: 'idle', pull: 0, borrowed: 0 } as State,
  dependsOn: [APP_BAR],

  onLayout(refresher) {
    if (isFree(refresher)) setPull(refresher, refresher.state.pull);
    if (refresher.options.paused) release(refresher, true);
  },

  onDependencyChanged(refresher, bar) {
    refresher.y = bar.bounds.bottom;
  },
  onDependencyRemoved(refresher) {
    refresher.y = 0;
  },

  onNestedScroll(refresher, { type, unconsumed, overscroll }) {
    const { state, parent } = refresher;
    // An app bar is served first: only what is left once the position is at 0, or back within what was borrowed.
    const repaid = Math.max(0, state.borrowed - parent.consumedScroll);
    state.borrowed -= repaid;
    if (
      type === 'touch' &&
      !state.foreign &&
      canPull(refresher) &&
      (repaid > 0 || (overscroll && parent.listScroll < 1))
    ) {
      setPull(refresher, state.pull + (overscroll ? -unconsumed : repaid));
    }
  },

  onRequestedScroll(refresher, delta) {
    refresher.state.borrowed = Math.max(0, refresher.state.borrowed + delta);
    if (delta > 0 && canPull(refresher)) setPull(refresher, refresher.state.pull - delta);
  },

  onStopNestedScroll(refresher, { type, flinging }) {
    if (type === 'touch') release(refresher);
    if (!flinging && refresher.state.borrowed > 0) refresher.requestScroll(-refresher.state.borrowed);
  },

  // A mouse does not scroll, so it pulls as on a plain Android view: by half its travel. So does a finger on the handle.
  onInterceptPointer(refresher, pointer) {
    const { state, parent, dependencies } = refresher;
    if (pointer.dy <= 0 || !isAtTop(refresher) || !canPull(refresher)) return false;
    if (pointer.drags(refresher, 'y')) return true;
    // A selection sets out along its line, so a drag that goes straight down from text is a pull too.
    const pulls = (view: Child | undefined): boolean =>
      view !== undefined && pointer.drags(view, 'y', { overText: true });
    return pointer.pointerType === 'mouse' && !state.foreign && [parent.content, ...dependencies].some(pulls);
  },

  onPointer(refresher, { phase, dy }) {
    refresher.state.byPointer = phase === 'move';
    if (canPull(refresher)) setPull(refresher, (dy - TOUCH_SLOP) / 2);
    if (phase !== 'move') release(refresher, phase === 'cancel');
  },

  onMessage(refresher, message: RefreshMessage) {
    const { phase } = refresher.state;
    if ('foreign' in message) {
      refresher.state.foreign = message.foreign;
      if (message.foreign) release(refresher, true);
    } else if (message.refreshing) enter(refresher, 'refreshing', { y: RESTING, opacity: 1, scale: 1 }, MOVE);
    else if (phase === 'refreshing') enter(refresher, 'leaving', { scale: 0, opacity: 0 }, SHRINK);
  },

  onAnimationEnd(refresher) {
    if (refresher.state.phase === 'leaving') setPull(refresher, 0);
    if (refresher.state.phase !== 'arriving') return;
    refresher.state.phase = 'refreshing';
    refresher.emit('refresh');
  },

  onCommit(refresher) {
    const { phase, pull, claims, byPointer } = refresher.state;
    const state = phase === 'arriving' ? 'refreshing' : phase;
    refresher.setData('state', state);
    refresher.setData('armed', pull > TRIGGER);
    refresher.setData('scrollwork-ready', phase === 'idle' && canPull(refresher) && isAtTop(refresher));
    for (const spinner of refresher.parts.spinner) {
      spinner.setData('scrollwork-phase', state);
      spinner.setData('scrollwork-armed', pull > TRIGGER);
    }
    refresher.parent.content?.setData('scrollwork-held', phase === 'pulling');
    // Turning round drains the pull before anything scrolls.
    refresher.state.claims = pull > 0 && !byPointer;
    if (refresher.state.claims || claims) refresher.claimScroll(pull);
  },
});
