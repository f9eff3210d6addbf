import { RESTING_STATES, type RestingState, type SheetState, type Stop } from '@scrollwork/core/features/sheets/shared';
import { spelling } from '@scrollwork/core/shared';
import { labelOf, requireElement } from '../../helpers/label.js';
import { onOwn } from '../../helpers/own-events.js';
import { contextOf } from '../../kernel/public.js';
import { isDialog, mayClose, moveSheet, setResult, statusOf } from './any-sheet.js';
import { bottomSheetSide, sheetSide } from './page-side.js';

export interface Sheet {
  /** As `data-state` shows it. `hidden` until the first layout. */
  readonly state: SheetState;
  /** The index in `data-snap-points` at which it rests or last rested, if it did at one. */
  readonly snapPoint: number | undefined;
  /** Goes to one of `data-snap-points`, as `setState` does to a state. */
  snapTo(index: number, options?: { animate?: boolean }): void;
  /** Animated unless `animate` is false. A closed modal sheet opens in that state. */
  setState(state: RestingState, options?: { animate?: boolean }): void;
  /**
   * Opens a modal sheet in its initial state, and expands any other. Either takes the focus. Resolves once it is hidden
   * again, with what `close` or a `<form method="dialog">` gave, or with undefined if the user dismissed it. Another
   * `open()` resolves it at once, so that no two callers get one answer.
   */
  open(): Promise<string | undefined>;
  /** Hides it, without asking. */
  close(result?: string): void;
  /** Hides it unless a listener prevents its `cancel` event. */
  requestClose(result?: string): void;
}

/** Its page side closes it when the coordinator ends, but may not have been loaded by then. */
function showModal(dialog: HTMLDialogElement, ended: AbortSignal): void {
  const close = (): void => dialog.close?.();
  dialog.returnValue = '';
  // jsdom's dialogs have no methods.
  if (dialog.showModal) dialog.showModal();
  else dialog.open = true;
  ended.addEventListener('abort', close);
  dialog.addEventListener('close', () => ended.removeEventListener('abort', close), { once: true });
}

function setState(element: HTMLElement, state: Stop | 'open', animate: boolean): void {
  const coordinator = contextOf(element, { pageSides: { sheet: sheetSide, 'bottom-sheet': bottomSheetSide } });
  // It failed to start, and nothing would ever show the sheet or close it.
  if (coordinator.signal.aborted) return;
  if (isDialog(element) && !element.open) {
    if (state === 'hidden') return;
    showModal(element, coordinator.signal);
    // The browser has scrolled to its first control, which may be at the far end of a long text.
    element.scrollTo?.(0, 0);
  }
  if (state !== 'hidden') statusOf(element).prepare?.();
  moveSheet(coordinator, element, state, animate);
}

function whenHidden(element: HTMLElement): Promise<string | undefined> {
  const { signal: destroyed } = contextOf(element);
  const done = new AbortController();
  const { signal } = done;
  const status = statusOf(element);
  return new Promise((resolve) => {
    const finish = (): void => {
      done.abort();
      resolve(isDialog(element) ? element.returnValue || undefined : status.result);
    };
    status.answer = finish;
    if (destroyed.aborted) finish();
    destroyed.addEventListener('abort', finish, { signal });
    // `close` comes in a later task, by when the dialog may be open again.
    if (isDialog(element)) element.addEventListener('close', () => !element.open && finish(), { signal });
    onOwn<{ state: SheetState }>(
      element,
      'state',
      signal,
      ({ state }) => state === 'hidden' && status.leaving && finish(),
    );
  });
}

/** The commands of a bottom sheet, a side sheet or a drawer. */
export function sheet(element: Element | null): Sheet {
  requireElement(element, 'sheet');
  const close = (result?: string): void => {
    setResult(element, result);
    setState(element, 'hidden', true);
  };
  return {
    get state() {
      return isDialog(element) && !element.open ? 'hidden' : ((element.dataset.state ?? 'hidden') as SheetState);
    },
    get snapPoint() {
      const { snapPoint } = element.dataset;
      return snapPoint ? Number(snapPoint) : undefined;
    },
    snapTo: (index, { animate = true } = {}) => setState(element, Number(index), Boolean(animate)),
    setState(state, { animate = true } = {}) {
      const resting = RESTING_STATES.find((each) => spelling(each) === spelling(String(state)));
      if (!resting)
        throw new RangeError(
          `${labelOf(element)} cannot be set to "${state}". Use one of ${RESTING_STATES.join(', ')}.`,
        );
      setState(element, resting, Boolean(animate));
    },
    open() {
      statusOf(element).answer?.();
      setResult(element);
      setState(element, 'open', true);
      return whenHidden(element);
    },
    close,
    requestClose(result) {
      if (mayClose(element)) close(result);
    },
  };
}
