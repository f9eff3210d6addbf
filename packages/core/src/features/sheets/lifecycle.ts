// Whether a sheet is open, and who is waiting for it to close. The page runs this reducer, since a command or a `cancel`
// event has to be dealt with at once. Where the sheet is on screen is the engine's affair. docs/architecture.md has a diagram.
import type { SheetState, Stop } from './travel.js';

/** `open` is wherever the sheet opens. */
export type Destination = Stop | 'open';

export type Phase =
  /** The engine has yet to say whether its markup starts it open. */
  | { readonly name: 'starting' }
  | { readonly name: 'closed' }
  /** It has been told to show, and the engine has yet to draw it. */
  | { readonly name: 'opening' }
  | { readonly name: 'open' }
  /** The page's `cancel` listeners are running. If they refuse, a gesture's sheet goes `back` to where it came from. */
  | { readonly name: 'asking'; readonly before: Phase; readonly result?: string; readonly back?: Stop }
  /** It is sliding out, and nobody will be asked again. */
  | { readonly name: 'leaving' };

export interface Lifecycle {
  readonly phase: Phase;
  /** A dialog shows only because the page opens it, so the page can also close it without the engine. */
  readonly isDialog: boolean;
  /** Without a box it keeps its phase, but holds nothing of the page's and is unknown to the engine. */
  readonly hasBox: boolean;
  /** Where it last rested or was sent. */
  readonly destination?: Destination;
  /** A promise from `open()` is pending. */
  readonly isAwaited: boolean;
  readonly result?: string;
  /** Requests to the engine are numbered, so that an answer to an earlier one is not taken for news. */
  readonly sent: number;
  readonly answered: number;
}

export type LifecycleEvent =
  /** The `open()` command. */
  | { readonly type: 'open'; readonly isModal: boolean }
  | { readonly type: 'show'; readonly destination: Destination; readonly animate: boolean }
  /** A swipe from the edge has begun to draw it out. */
  | { readonly type: 'draw' }
  | { readonly type: 'hide'; readonly animate: boolean; readonly result?: string }
  /** Someone would like it closed. With `back`, it was a gesture, and the engine waits for the answer. */
  | { readonly type: 'dismiss'; readonly result?: string; readonly back?: Stop }
  | { readonly type: 'answer'; readonly isAllowed: boolean }
  | { readonly type: 'status'; readonly request: number; readonly state: SheetState; readonly stop: Stop }
  /** The dialog was closed by its own means. */
  | { readonly type: 'dialog-closed'; readonly result?: string }
  | { readonly type: 'box-lost'; readonly isModal: boolean }
  | { readonly type: 'box-found' }
  /** The element has another sheet behavior, which starts from its markup. */
  | { readonly type: 'behavior-changed' }
  /** The element is no sheet any more, or its coordinator has ended. */
  | { readonly type: 'end' };

export type LifecycleEffect =
  | { readonly type: 'move'; readonly destination: Destination; readonly animate: boolean; readonly request: number }
  /** Puts it back where it was, as nearly as it now can be. */
  | { readonly type: 'restore'; readonly destination: Destination; readonly request: number }
  /** Dispatch `cancel`, and come back with an `answer`. */
  | { readonly type: 'ask' }
  /** A dismissal has been allowed. */
  | { readonly type: 'dismissed' }
  /** Resolve the pending `open()`. */
  | { readonly type: 'resolve'; readonly result?: string }
  /** It has closed without the engine, which would otherwise have told the page. */
  | { readonly type: 'announce-hidden' };

export interface Transition {
  readonly state: Lifecycle;
  readonly effects: readonly LifecycleEffect[];
}

export function initialLifecycle(isDialog: boolean): Lifecycle {
  return {
    phase: { name: isDialog ? 'closed' : 'starting' },
    isDialog,
    hasBox: true,
    isAwaited: false,
    sent: 0,
    answered: 0,
  };
}

/** True from the command that opens it until it has slid out, whether or not it has a box. */
export const isOpen = (state: Lifecycle): boolean => !['starting', 'closed'].includes(steadyPhase(state));

/** The phase, or the one that it is in for all other purposes while the page is being asked. */
export const steadyPhase = ({ phase }: Lifecycle): Phase['name'] =>
  (phase.name === 'asking' ? phase.before : phase).name;

const stay = (state: Lifecycle): Transition => ({ state, effects: [] });

function andThen(first: Transition, next: (state: Lifecycle) => Transition): Transition {
  const { state, effects } = next(first.state);
  return { state, effects: [...first.effects, ...effects] };
}

function move(state: Lifecycle, destination: Destination, animate: boolean): Transition {
  if (!state.hasBox) return stay({ ...state, destination });
  const request = state.sent + 1;
  return {
    state: { ...state, destination, sent: request },
    effects: [{ type: 'move', destination, animate, request }],
  };
}

function restore(state: Lifecycle): Transition {
  const { destination, hasBox } = state;
  if (destination === undefined || !hasBox || (state.isDialog && !isOpen(state))) return stay(state);
  const request = state.sent + 1;
  return { state: { ...state, sent: request }, effects: [{ type: 'restore', destination, request }] };
}

function resolve(state: Lifecycle): Transition {
  if (!state.isAwaited) return stay(state);
  return { state: { ...state, isAwaited: false }, effects: [{ type: 'resolve', result: state.result }] };
}

function close(state: Lifecycle): Transition {
  // Whether a closed dialog would have a box shows only when it is opened again.
  return resolve({
    ...state,
    phase: { name: 'closed' },
    destination: 'hidden',
    hasBox: state.hasBox || state.isDialog,
  });
}

function closeWithoutEngine(state: Lifecycle): Transition {
  return andThen({ state, effects: isOpen(state) ? [{ type: 'announce-hidden' }] : [] }, close);
}

function show(state: Lifecycle): Lifecycle {
  const name = isOpen(state) && steadyPhase(state) !== 'opening' ? 'open' : 'opening';
  return { ...state, phase: { name }, result: undefined };
}

function hide(before: Lifecycle, animate: boolean, result: string | undefined): Transition {
  const name = steadyPhase(before);
  if (name === 'closed') return stay(before);
  const state = { ...before, result: result ?? before.result };
  if (!state.hasBox || (state.isDialog && name === 'opening')) return closeWithoutEngine(state);
  // One that may never have shown must not count as open while the engine answers.
  return move({ ...state, phase: { name: name === 'starting' ? name : 'leaving' } }, 'hidden', animate);
}

function dismiss(state: Lifecycle, result: string | undefined, back: Stop | undefined): Transition {
  const { name } = state.phase;
  // A swipe from the edge that is given up has opened nothing, and so dismisses nothing.
  if (back === 'hidden' || (name === 'leaving' && back !== undefined)) return hide(state, true, undefined);
  if (name !== 'open' && name !== 'opening' && name !== 'starting') return stay(state);
  return {
    state: { ...state, phase: { name: 'asking', before: state.phase, result, back } },
    effects: [{ type: 'ask' }],
  };
}

function answer(before: Lifecycle, isAllowed: boolean): Transition {
  const { phase } = before;
  // A listener has given a command of its own, which stands.
  if (phase.name !== 'asking') return stay(before);
  const state: Lifecycle = { ...before, phase: phase.before };
  if (isAllowed)
    return andThen(hide(state, true, phase.result), (next) => ({ state: next, effects: [{ type: 'dismissed' }] }));
  return phase.back === undefined ? stay(state) : move(state, phase.back, true);
}

function follow(before: Lifecycle, status: Extract<LifecycleEvent, { type: 'status' }>): Transition {
  if (!before.hasBox || (before.isDialog && !isOpen(before))) return stay(before);
  const state = { ...before, answered: status.request };
  // The engine has forgotten the sheet and met it anew, and no request is on its way that would put that right.
  if (status.request < before.answered && before.answered === before.sent) return restore(state);
  if (status.request < state.sent) return stay(state);
  if (status.state === 'hidden') return close(state);
  if (status.stop === 'hidden') return stay(state);
  return stay({ ...state, phase: { name: 'open' }, destination: status.stop, result: undefined });
}

/** A modal sheet that cannot be seen cannot be answered, so its `open()` ends as if it had been dismissed. */
function withoutBox(state: Lifecycle, isModal: boolean): Transition {
  const isOver = state.phase.name === 'leaving' || (isModal && state.isAwaited);
  return !state.hasBox && isOver ? closeWithoutEngine(state) : stay(state);
}

/** The next state, and what the page has to do to get there. */
export function transition(state: Lifecycle, event: LifecycleEvent): Transition {
  switch (event.type) {
    case 'open': {
      const opened = andThen(resolve(state), (next) => move({ ...show(next), isAwaited: true }, 'open', true));
      return andThen(opened, (next) => withoutBox(next, event.isModal));
    }
    case 'show':
      return move(show(state), event.destination, event.animate);
    case 'draw':
      return stay({ ...show(state), phase: { name: 'open' }, sent: state.sent + 1 });
    case 'hide':
      return hide(state, event.animate, event.result);
    case 'dismiss':
      return dismiss(state, event.result, event.back);
    case 'answer':
      return answer(state, event.isAllowed);
    case 'status':
      return follow(state, event);
    case 'dialog-closed':
      return closeWithoutEngine({ ...state, result: event.result });
    case 'box-lost':
      return withoutBox({ ...state, hasBox: false }, event.isModal);
    case 'box-found':
      return state.hasBox ? stay(state) : restore({ ...state, hasBox: true });
    case 'behavior-changed':
      return restore(state);
    case 'end':
      return close(state);
  }
}
