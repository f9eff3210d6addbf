// The focus goes into a sheet that opens, stays in a modal one, and returns afterwards.
import type { SheetState } from '@scrollwork/core/features/sheets/shared';
import { focusedIn, holdsFocus, tabStopsIn } from '../../helpers/focus.js';
import { isElement } from '../../helpers/label.js';
import type { PageContext, PageSide } from '../../kernel/public.js';
import { isDialog } from './any-sheet.js';
import { topModalIn } from './modal.js';
import { ASIDE, createChrome } from './panel.js';
import { BLOCKING, FIRST, followStance, isModal, isShown, listenTo, windowOf } from './stance.js';

/** Where each sheet's focus came from. If that is in another sheet, which may be gone by then, that one's follow. */
const origins = new WeakMap<EventTarget, HTMLElement[]>();

const stopsInside = (sheet: HTMLElement): HTMLElement[] => tabStopsIn(sheet).filter((stop) => stop !== sheet);

function enter(sheet: HTMLElement): void {
  if (holdsFocus(sheet)) return;
  sheet.querySelector<HTMLElement>('[autofocus]')?.focus({ preventScroll: true });
  if (!holdsFocus(sheet)) (stopsInside(sheet)[0] ?? sheet).focus({ preventScroll: true });
}

function returnFocus(sheet: HTMLElement, page: PageContext): void {
  const document = sheet.ownerDocument;
  const note = (event: FocusEvent): void => {
    const path = event.composedPath().filter(isElement);
    if (path.includes(sheet) || (isModal(sheet) && isShown(sheet))) return;
    if (event.type === 'focusin')
      origins.set(sheet, [...path.slice(0, 1), ...path.flatMap((each) => origins.get(each) ?? [])].slice(0, 8));
    else if (!event.relatedTarget && !isShown(sheet)) origins.delete(sheet);
  };
  // A move within a shadow root is not heard outside it.
  for (const scope of new Set([document, sheet.getRootNode()]))
    listenTo(scope, page.signal)(['focusin', 'focusout'], note, FIRST);
  const first = focusedIn(document.body);
  if (first && !holdsFocus(sheet)) origins.set(sheet, [first]);

  // A dialog does this by itself, unless it has replaced another or has been removed.
  const giveBack = (): void => {
    const isLost = (): boolean => holdsFocus(sheet) || (isModal(sheet) && !focusedIn(document.body));
    for (const origin of origins.get(sheet) ?? []) if (isLost()) origin.focus({ preventScroll: true });
    const next = topModalIn(document);
    if (next && isModal(sheet) && !document.querySelector('dialog:modal')) enter(next);
  };
  let wasShown = isShown(sheet);
  followStance(page, ({ phase }) => {
    if (phase !== 'hidden' && !wasShown && isModal(sheet) && !isDialog(sheet)) enter(sheet);
    wasShown = phase !== 'hidden';
  });
  page.on<{ state: SheetState }>('state', () => isShown(sheet) || giveBack());
  listenTo(sheet, page.signal)('close', () => isShown(sheet) || giveBack());
  page.signal.addEventListener('abort', () => wasShown && isModal(sheet) && giveBack());
}

/**
 * Past its last control a dialog lets the focus go to the browser's own. Only the browser knows every stop on the way,
 * so for as long as Tab is down there is one more at each end, which passes the focus round.
 */
function wrapFocus(sheet: HTMLElement, { signal }: PageContext): void {
  let disarm: (() => void) | undefined;
  const arm = (event: KeyboardEvent): void => {
    const isTab = event.key === 'Tab' || event.code === 'Tab';
    if (!isTab || event.defaultPrevented || !isModal(sheet) || !event.composedPath().includes(sheet)) return;
    if (event.shiftKey && event.composedPath()[0] === sheet) {
      event.preventDefault();
      stopsInside(sheet).at(-1)?.focus();
      return;
    }
    const end = createChrome(sheet, 'i', 'scrollwork-sheet-end', ASIDE);
    end.tabIndex = 0;
    end.style.position = 'fixed';
    const own = sheet.getAttribute('tabindex');
    if (event.shiftKey) sheet.tabIndex = 0;
    else sheet.append(end);
    disarm = () => {
      const focused = (sheet.getRootNode() as Document).activeElement;
      disarm = undefined;
      if (focused === end || focused === sheet)
        stopsInside(sheet)
          .filter((stop) => stop !== end)
          .at(focused === end ? 0 : -1)
          ?.focus();
      end.remove();
      if (own === null) sheet.removeAttribute('tabindex');
      else sheet.setAttribute('tabindex', own);
    };
  };
  const on = listenTo(sheet, signal);
  on(['focusin', 'keydown', 'keyup'], () => disarm?.(), FIRST);
  on('keydown', arm, BLOCKING);
  windowOf(sheet).addEventListener('blur', () => disarm?.(), { signal });
  signal.addEventListener('abort', () => disarm?.());
}

export const focusKeeping: PageSide = (sheet, page) => {
  returnFocus(sheet, page);
  wrapFocus(sheet, page);
  // By now it is no longer inert.
  page.on('sheet-open', () => isDialog(sheet) || enter(sheet), { private: true });
};
