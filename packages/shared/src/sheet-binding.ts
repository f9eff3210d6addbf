// What a controlled sheet does in every framework's package.
import type { RestingState, SheetState } from '@scrollwork/core/features/sheets/shared';

/** What the dom package's `sheet` returns. That package bundles this folder, so its types cannot be imported here. */
interface SheetCommands {
  readonly state: SheetState;
  readonly snapPoint: number | undefined;
  snapTo(index: number, options: { animate: boolean }): void;
  setState(state: RestingState, options: { animate: boolean }): void;
}

/** A state, or the index of a snap point. */
export type Place = RestingState | number;

/** `open` is wherever it shows. A hidden sheet then goes to its first snap point, or else expands. */
export type Wanted = Place | 'open';

/** The first can also fail because the user has taken hold of the sheet on its way. */
const MOST_TRIES = 2;

/** Keeps a sheet and its owner's state in agreement. */
export interface SheetBinding {
  /** Sends the sheet to `place`, unless that is where it last rested or is already going. */
  request(place: Wanted): void;
  release(): void;
}

/** Puts the sheet in `first`, and calls `onChange` when it is dismissed, or comes to rest anywhere but where it was sent. */
export function bindSheet(
  element: HTMLElement,
  commands: SheetCommands,
  coordinator: { settled(): Promise<void> },
  first: Wanted,
  onChange: (state: RestingState, snapPoint: number | undefined) => void,
): SheetBinding {
  const life = new AbortController();
  const { signal } = life;
  let agreed: { state?: RestingState; snapPoint?: number } = {};
  /** Where it last showed, until it has come to rest hidden. A dismissal that is refused goes back there. */
  let shownAt: Place | undefined;
  /** While a request is out, an event may still be about the one before, and must not be taken for the user's doing. */
  let awaited: Promise<void> | undefined;
  /** A sheet may be unable to rest where it is sent, as a dialog cannot be collapsed. It is not sent there over and over. */
  let tries: { place?: Place; count: number } = { count: 0 };

  function look(isAnswer = false): void {
    const { state } = commands;
    const snapPoint = state === 'hidden' ? undefined : commands.snapPoint;
    if (signal.aborted || awaited || state === 'dragging' || state === 'settling') return;
    const isNews = state !== agreed.state || snapPoint !== agreed.snapPoint;
    agreed = { state, snapPoint };
    shownAt = state === 'hidden' ? undefined : (snapPoint ?? state);
    if (!isNews || !isAnswer) tries = { count: 0 };
    if (isNews) onChange(state, snapPoint);
  }

  function placeOf(wanted: Wanted): Place {
    const place = wanted === 'open' ? (shownAt ?? (element.dataset.snapPoints ? 0 : 'expanded')) : wanted;
    if (place !== 'hidden') shownAt = place;
    return place;
  }

  function expect(place: Place): void {
    agreed = typeof place === 'number' ? { snapPoint: place } : { state: place };
    const answered = coordinator.settled().then(() => {
      if (awaited !== answered) return;
      awaited = undefined;
      look(true);
    });
    awaited = answered;
  }

  function send(place: Place, animate: boolean): void {
    tries = { place, count: place === tries.place ? tries.count + 1 : 1 };
    if (typeof place === 'number') commands.snapTo(place, { animate });
    else commands.setState(place, { animate });
    expect(place);
  }

  // A dismissal is reported as the sheet sets off. If the owner refuses, it returns without closing or losing the focus.
  function onLeave(): void {
    tries = { count: 0 };
    expect('hidden');
    onChange('hidden', undefined);
  }

  // A dialog can be closed behind the engine's back, and then no request is out any longer.
  function onClose(): void {
    if (!element.hasAttribute('open')) awaited = undefined;
    look();
  }

  for (const type of ['scrollwork:state', 'scrollwork:snap']) element.addEventListener(type, () => look(), { signal });
  element.addEventListener('scrollwork:sheet-leave', onLeave, { signal });
  element.addEventListener('close', onClose, { signal });
  send(placeOf(first), element.matches('dialog, [data-modal]'));
  return {
    request(wanted) {
      const place = placeOf(wanted);
      const isInVain = place === tries.place && tries.count >= MOST_TRIES;
      if (!isInVain && place !== agreed.state && place !== agreed.snapPoint) send(place, true);
    },
    release: () => life.abort(),
  };
}
