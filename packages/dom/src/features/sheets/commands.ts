import { RESTING_STATES, type RestingState, type SheetState } from '@scrollwork/core/features/sheets/shared';
import { spelling } from '@scrollwork/core/shared';
import { holdsFocus, tabStopsIn } from '../../helpers/focus.js';
import { labelOf, requireElement } from '../../helpers/label.js';
import { onOwn } from '../../helpers/own-events.js';
import { contextOf } from '../../kernel/public.js';
import { isDialog, sendToSheet } from './any-sheet.js';

export interface Sheet {
  /** As `data-state` shows it. `hidden` until the first layout. */
  readonly state: SheetState;
  /** Animated unless `animate` is false. A closed modal sheet opens in that state. */
  setState(state: RestingState, options?: { animate?: boolean }): void;
  /**
   * Opens a modal sheet in its initial state, and expands any other. Either takes the focus. Resolves once it is hidden
   * again, with what `close` or a `<form method="dialog">` gave, or with undefined if the user dismissed it.
   */
  open(): Promise<string | undefined>;
  close(result?: string): void;
}

/** A dialog keeps its result in `returnValue`. Other sheets keep theirs here. */
const results = new WeakMap<Element, string | undefined>();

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

function setState(element: HTMLElement, state: RestingState | 'initial', animate: boolean): void {
  const coordinator = contextOf(element);
  // It failed to start, and nothing would ever show the sheet or close it.
  if (coordinator.signal.aborted) return;
  if (isDialog(element) && !element.open) {
    if (state === 'hidden') return;
    showModal(element, coordinator.signal);
  }
  sendToSheet(coordinator, element, { type: 'set', state, animate });
}

function whenHidden(element: HTMLElement): Promise<string | undefined> {
  const { signal: destroyed } = contextOf(element);
  const done = new AbortController();
  const { signal } = done;
  return new Promise((resolve) => {
    const finish = (): void => {
      done.abort();
      resolve(isDialog(element) ? element.returnValue || undefined : results.get(element));
    };
    if (destroyed.aborted) finish();
    destroyed.addEventListener('abort', finish, { signal });
    // `close` comes in a later task, by when the dialog may be open again.
    if (isDialog(element)) element.addEventListener('close', () => !element.open && finish(), { signal });
    onOwn<{ state: SheetState }>(element, 'state', signal, ({ state }) => state === 'hidden' && finish());
  });
}

/** A hidden sheet is inert, so this waits until it has begun to show. */
function focusOnceShown(element: HTMLElement): void {
  const focus = (): void => {
    if (!holdsFocus(element)) tabStopsIn(element)[0]?.focus({ preventScroll: true });
  };
  if (element.dataset.state !== 'hidden') {
    focus();
    return;
  }
  const shown = new AbortController();
  contextOf(element).signal.addEventListener('abort', () => shown.abort(), { signal: shown.signal });
  onOwn(element, 'state', shown.signal, () => {
    shown.abort();
    focus();
  });
}

/** The commands of a bottom sheet, a side sheet or a drawer. */
export function sheet(element: Element | null): Sheet {
  requireElement(element, 'sheet');
  return {
    get state() {
      return isDialog(element) && !element.open ? 'hidden' : ((element.dataset.state ?? 'hidden') as SheetState);
    },
    setState(state, { animate = true } = {}) {
      const resting = RESTING_STATES.find((each) => spelling(each) === spelling(String(state)));
      if (!resting)
        throw new RangeError(
          `${labelOf(element)} cannot be set to "${state}". Use one of ${RESTING_STATES.join(', ')}.`,
        );
      setState(element, resting, Boolean(animate));
    },
    open() {
      results.delete(element);
      setState(element, isDialog(element) ? 'initial' : 'expanded', true);
      if (!isDialog(element)) focusOnceShown(element);
      return whenHidden(element);
    },
    close(result) {
      if (isDialog(element)) element.returnValue = result ?? '';
      results.set(element, result);
      setState(element, 'hidden', true);
    },
  };
}
