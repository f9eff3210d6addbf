// The user's ways out of a sheet. Each asks the page by a `cancel` event, and a dialog slides out before it closes.
import type { SheetState, Stop } from '@scrollwork/core/features/sheets/shared';
import { focusedIn } from '../../helpers/focus.js';
import type { PageContext, PageSide } from '../../kernel/public.js';
import { isDialog, mayClose, moveSheet, setResult, statusOf } from './any-sheet.js';
import { hasOpenPopup, onCloseRequest } from './close-requests.js';
import { scrimOf } from './modal.js';
import { axisOf, BLOCKING, FIRST, followStance, isModal, isShown, listenTo, positionOf, windowOf } from './stance.js';

/** Returns the function that tells whether a finger made the present scroll, and not a wheel, a key or a script. */
function watchFinger(sheet: HTMLElement, page: PageContext): () => boolean {
  const on = listenTo(sheet, page.signal);
  let byFinger = false;
  const set = (value: boolean): void => {
    byFinger = value;
  };
  on(['touchmove', 'pointercancel'], () => set(true), FIRST);
  on(['pointerdown', 'wheel', 'keydown'], () => set(false), FIRST);
  // One that ends below the lowest stop is still the finger's, since the engine has yet to say where it leads.
  const stance = followStance(page);
  on('scrollend', () => positionOf(sheet, axisOf(sheet, page)) > (stance()?.least ?? 0) - 1 && set(false));
  page.on<{ state: SheetState }>('state', ({ state }) => state === 'hidden' && set(false));
  return () => byFinger;
}

/** `<form method="dialog">` gives the result. On the window, so that the page's own handlers have had their say. */
function closeByForm(sheet: HTMLElement, page: PageContext): void {
  const submit = (event: SubmitEvent): void => {
    const submitter = event.submitter as HTMLButtonElement | null;
    const form = event.target as HTMLFormElement;
    const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    const isOurs = isModal(sheet) && form.closest('dialog, [data-modal][data-layout-behavior]') === sheet;
    if (event.defaultPrevented || !isOurs || method?.toLowerCase() !== 'dialog') return;
    event.preventDefault();
    setResult(sheet, submitter?.value || undefined);
    moveSheet(page, sheet, 'hidden');
  };
  const scope = sheet.getRootNode();
  listenTo(scope === sheet.ownerDocument ? windowOf(sheet) : scope, page.signal)('submit', submit, BLOCKING);
}

export const dismissal: PageSide = (sheet, page) => {
  const { signal } = page;
  const on = listenTo(sheet, signal);
  const onWindow = listenTo(windowOf(sheet), signal);
  const status = statusOf(sheet);
  const closedBy = (): string | undefined => sheet.getAttribute('closedby')?.toLowerCase();

  const leave = (result?: string): void => {
    if (result !== undefined) setResult(sheet, result);
    moveSheet(page, sheet, 'hidden');
    // For an owner that refuses by its state, as in React.
    sheet.dispatchEvent(new Event('scrollwork:sheet-leave'));
  };

  let focusedAtPress: HTMLElement | undefined;
  const ask = (): void => {
    if (closedBy() === 'none') return;
    // The press that began the gesture may have taken the focus from a field.
    focusedAtPress?.focus({ preventScroll: true });
    setResult(sheet);
    if (mayClose(sheet)) leave();
  };
  const askUnlessLeaving = (): void => {
    if (isShown(sheet) && !(status.leaving && sheet.dataset.state === 'settling')) ask();
  };

  const isByFinger = watchFinger(sheet, page);
  const onGesture = ({ from, scrolled }: { from: Stop; scrolled: boolean }): void => {
    status.leaving = false;
    if (from !== 'hidden' && (!scrolled || isByFinger())) ask();
    // A listener that refuses may have gone on to close it by a command.
    if (!status.leaving) moveSheet(page, sheet, from);
  };
  page.on('sheet-dismiss', onGesture, { private: true });
  page.on<{ state: SheetState }>('state', ({ state }) => {
    if (state !== 'hidden') return;
    focusedAtPress = undefined;
    if (status.leaving && isDialog(sheet)) sheet.close();
  });

  const isOnScrim = (event: Event): boolean => {
    const [target] = event.composedPath();
    return isModal(sheet) && (target === sheet || target === scrimOf(sheet));
  };
  let pressedScrim = false;
  const press = (event: PointerEvent): void => {
    focusedAtPress = focusedIn(sheet);
    // A press outside a popover is for closing that.
    pressedScrim = isOnScrim(event) && !hasOpenPopup(sheet, event);
  };
  const onRoot = listenTo(page.root, signal);
  onRoot('pointerdown', press, FIRST);
  onWindow('keydown', () => (focusedAtPress = undefined), FIRST);
  // Or a phone's keyboard would close, though the sheet may stay.
  on('mousedown', (event) => focusedAtPress && isOnScrim(event) && event.preventDefault(), BLOCKING);
  onRoot('click', (event) => {
    // With `closedby="any"` the browser asks, for what lies outside the dialog's own box.
    const browserAsks =
      closedBy() === 'any' && 'closedBy' in sheet && event.clientY < sheet.getBoundingClientRect().top;
    if (pressedScrim && isOnScrim(event) && closedBy() !== 'closerequest' && !browserAsks) askUnlessLeaving();
  });

  onCloseRequest(sheet, page, askUnlessLeaving, leave);
  closeByForm(sheet, page);
  // One that is removed while it is open will never be hidden.
  signal.addEventListener('abort', () => sheet.isConnected || status.answer?.());
  if (!isDialog(sheet)) return;
  signal.addEventListener('abort', () => sheet.close());
  // It may next be opened by the dialog's own means.
  on('close', () => (status.leaving &&= sheet.open && sheet.dataset.state === 'settling'));
};
