import { type Coordinator, type RestingState, sheet } from '@scrollwork/dom';

/** Keeps a sheet and its owner's state in agreement. */
export interface SheetBinding {
  /** Sends the sheet to `state`, unless that is where it last rested or is already going. */
  request(state: RestingState): void;
  release(): void;
}

/** Puts the sheet in `first`, and calls `onRest` whenever it comes to rest anywhere but where it was sent. */
export function bindSheet(
  element: HTMLElement,
  coordinator: Coordinator,
  first: RestingState,
  onRest: (state: RestingState) => void,
): SheetBinding {
  const commands = sheet(element);
  const life = new AbortController();
  let agreed = first;
  /** While a request is out, an event may still be about the one before, and must not be taken for the user's doing. */
  let awaited: Promise<void> | undefined;

  function look(): void {
    const { state } = commands;
    if (life.signal.aborted || state === 'dragging' || state === 'settling') return;
    if (state === agreed || awaited) return;
    agreed = state;
    onRest(state);
  }

  function send(state: RestingState, animate: boolean): void {
    commands.setState(state, { animate });
    agreed = state;
    const answered = coordinator.settled().then(() => {
      if (awaited !== answered) return;
      awaited = undefined;
      look();
    });
    awaited = answered;
  }

  // A dialog can be closed behind the engine's back, and then no request is out any longer.
  function onClose(): void {
    if (!element.hasAttribute('open')) awaited = undefined;
    look();
  }

  element.addEventListener('scrollwork:state', look, { signal: life.signal });
  element.addEventListener('close', onClose, { signal: life.signal });
  send(first, element.localName === 'dialog');
  return {
    request(state) {
      if (state !== agreed) send(state, true);
    },
    release: () => life.abort(),
  };
}
