// Escape, the Back gesture and `requestClose`. They close only the innermost thing that is open.
import { isElement } from '../../helpers/label.js';
import type { PageContext } from '../../kernel/public.js';
import { isDialog } from './any-sheet.js';
import { topModalIn } from './modal.js';
import { axisOf, BLOCKING, FIRST, followStance, isModal, isShown, listenTo, windowOf } from './stance.js';

interface CloseWatcher extends EventTarget {
  destroy(): void;
}

const POPOVER = '[popover]:not([popover="manual" i]):popover-open';
/** One by one, since a browser that does not know one of them refuses a list. */
const POPUPS = [POPOVER, 'select:open', 'input:open'];

function findAround(event: Event, sheet: HTMLElement, selector: string): Element[] {
  const scopes = new Set(
    [sheet, ...event.composedPath().filter(isElement)].map((each) => each.getRootNode() as Document),
  );
  try {
    return [...scopes]
      .flatMap((scope) => [...scope.querySelectorAll(selector)])
      .filter((each) => !each.contains(sheet));
  } catch {
    // This browser does not know the selector, and so has no such thing.
    return [];
  }
}

/** Whether something is open that the browser closes first. */
export const hasOpenPopup = (sheet: HTMLElement, event: Event): boolean =>
  POPUPS.some((selector) => findAround(event, sheet, selector).length > 0);

function isInnermost(sheet: HTMLElement, event: KeyboardEvent): boolean {
  const path = event.composedPath().filter(isElement);
  const around = path.find((each) => each === sheet || each.matches('dialog:modal, [role$="dialog"], [role="menu"]'));
  if (hasOpenPopup(sheet, event)) return false;
  // The panel of a sheet may have the role itself.
  if (around) return around === sheet || (around.matches('[data-scrollwork-panel]') && around.parentElement === sheet);
  // The focus is nowhere, or in a portal.
  const isTop = isDialog(sheet) || topModalIn(sheet.ownerDocument) === sheet;
  return isTop && findAround(event, sheet, 'dialog:modal').length === 0;
}

/** Lets the page's listeners hear the browser's `cancel` first, whenever they were added, and then takes the closing over. */
function followNativeCancel(dialog: HTMLDialogElement, signal: AbortSignal, leave: (result?: string) => void): void {
  // Nothing else tells of the value that a request came with.
  let offered: string | undefined;
  const { requestClose } = dialog;
  if (requestClose) {
    dialog.requestClose = (value) => {
      offered = value;
      requestClose.call(dialog, value);
      offered = undefined;
    };
    signal.addEventListener('abort', () => Reflect.deleteProperty(dialog, 'requestClose'));
  }
  const onCommand = (event: Event): void => {
    const { command, source } = event as Event & { command: string; source: Element | null };
    if (command !== 'request-close') return;
    offered = source?.getAttribute('value') ?? undefined;
    setTimeout(() => (offered = undefined));
  };
  dialog.addEventListener('command', onCommand, { signal });

  const comeLast = (cancel: Event): void => {
    // A file input's `cancel` bubbles.
    if (cancel.target !== dialog || !cancel.isTrusted || !cancel.cancelable) return;
    const slideOut = (event: Event): void => {
      if (event !== cancel || event.defaultPrevented) return;
      event.preventDefault();
      leave(offered);
    };
    dialog.addEventListener('cancel', slideOut, { signal, once: true });
  };
  listenTo(dialog.getRootNode(), signal)('cancel', comeLast, FIRST);
}

/** Android's Back, for a modal sheet that is no dialog. `isEscape` tells of a key that has been dealt with as a key. */
function followBack(sheet: HTMLElement, page: PageContext, ask: () => void, isEscape: () => boolean): void {
  const { CloseWatcher } = windowOf(sheet) as { CloseWatcher?: new () => CloseWatcher };
  let watcher: CloseWatcher | undefined;
  const watch = (): void => {
    const isWanted = isModal(sheet) && isShown(sheet) && !page.signal.aborted;
    if (isWanted === Boolean(watcher)) return;
    watcher?.destroy();
    watcher = isWanted && CloseWatcher ? new CloseWatcher() : undefined;
    watcher?.addEventListener('cancel', (event) => {
      event.preventDefault();
      if (!isEscape()) ask();
    });
    // The browser lets only one request in a row be refused. The next press in the sheet earns another.
    watcher?.addEventListener('close', () => (watcher = undefined));
  };
  followStance(page, watch);
  listenTo(sheet, page.signal)('pointerup', watch);
  page.signal.addEventListener('abort', watch);
}

/** `ask` asks the page and then hides the sheet. `leave` only hides it, for when the browser has asked already. */
export function onCloseRequest(
  sheet: HTMLElement,
  page: PageContext,
  ask: () => void,
  leave: (result?: string) => void,
): void {
  const onWindow = listenTo(windowOf(sheet), page.signal);
  // A browser lets a page refuse Escape only once for each time that the user has done something else.
  let escapesInARow = Number.POSITIVE_INFINITY;
  let isEscapeDown = false;
  const note = (event: KeyboardEvent | PointerEvent): void => {
    isEscapeDown = 'key' in event && event.key === 'Escape';
    escapesInARow = isEscapeDown ? escapesInARow + 1 : 0;
  };
  onWindow(['keydown', 'click'], note, FIRST);
  onWindow('keyup', () => (isEscapeDown = false), FIRST);

  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing || !isShown(sheet)) return;
    const listens = isModal(sheet) || (axisOf(sheet, page) === 'x' && event.composedPath().includes(sheet));
    // Without close watchers, WebKit closes a popover and the dialog under it with one Escape.
    const popover = isDialog(sheet) && !('CloseWatcher' in windowOf(sheet)) && findAround(event, sheet, POPOVER).at(-1);
    if (popover) {
      event.preventDefault();
      (popover as HTMLElement).hidePopover();
    }
    if (popover || !listens || !isInnermost(sheet, event)) return;
    // The browser knows best what else is open, so it keeps the key unless it would close too much, or without asking.
    const isPlain = isDialog(sheet) && !sheet.matches('[closedby="none" i]');
    if (isPlain && escapesInARow === 1 && findAround(event, sheet, 'dialog:modal').length === 0) return;
    event.preventDefault();
    if (!event.repeat) ask();
  };
  onWindow('keydown', onKey, BLOCKING);
  if (isDialog(sheet)) followNativeCancel(sheet, page.signal, leave);
  else followBack(sheet, page, ask, () => isEscapeDown);
}
