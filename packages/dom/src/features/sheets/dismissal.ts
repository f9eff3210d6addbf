// A modal sheet is a <dialog>, which makes the page inert and returns the focus. This has it slide out before it closes.
import type { SheetState } from '@scrollwork/core/features/sheets/shared';
import { tabStopsIn } from '../../helpers/focus.js';
import type { PageSide } from '../../kernel/public.js';
import { isDialog, sendToSheet } from './any-sheet.js';

/** Past its last control a dialog lets the focus go to the browser's own. */
function wrapFocus(dialog: HTMLElement, event: KeyboardEvent): void {
  const stops = tabStopsIn(dialog);
  if (event.shiftKey) stops.reverse();
  if (event.target !== stops.at(-1) && !(event.shiftKey && event.target === dialog)) return;
  event.preventDefault();
  stops[0]?.focus();
}

/** Escape, a tap outside and `<form method="dialog">` for a modal sheet, and Escape for a side sheet. */
export const dismissal: PageSide = (sheet, page) => {
  const { signal } = page;
  const hide = (): void => sendToSheet(page, sheet, { type: 'set', state: 'hidden', animate: true });
  if (!isDialog(sheet)) {
    const hideOnEscape = ({ key, defaultPrevented }: KeyboardEvent): void => {
      if (key === 'Escape' && !defaultPrevented && page.has(sheet, 'side-sheet')) hide();
    };
    sheet.addEventListener('keydown', hideOnEscape, { signal });
    return;
  }

  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => sheet.addEventListener(type, listener, { signal, passive: false });
  const slideOut = (event: Event): void => {
    event.preventDefault();
    hide();
  };

  // A file input's `cancel` bubbles, and a second Escape in a row cannot be refused.
  on('cancel', (event) => event.target === sheet && event.cancelable && !event.defaultPrevented && slideOut(event));
  on('keydown', (event) => (event.key === 'Tab' || event.code === 'Tab') && wrapFocus(sheet, event));

  let pressedOutside = false;
  on('pointerdown', (event) => {
    pressedOutside = event.target === sheet;
  });
  on(
    'click',
    (event) =>
      pressedOutside && event.target === sheet && sheet.dispatchEvent(new Event('cancel', { cancelable: true })),
  );

  // Where the dialog itself cannot scroll, a wheel would reach the page behind.
  on('wheel', (event) => {
    const isStuck = sheet.dataset.scrollworkLocked !== undefined || event.clientY < sheet.getBoundingClientRect().top;
    if (event.target === sheet && isStuck && !event.ctrlKey) event.preventDefault();
  });

  // On the window, so that the page's own handlers have had their say.
  const submit = (event: SubmitEvent): void => {
    const submitter = event.submitter as HTMLButtonElement | null;
    const form = event.target as HTMLFormElement;
    const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    if (event.defaultPrevented || form.closest('dialog') !== sheet || method?.toLowerCase() !== 'dialog') return;
    sheet.returnValue = submitter?.value ?? '';
    slideOut(event);
  };
  const scope = sheet.getRootNode();
  (scope === sheet.ownerDocument ? sheet.ownerDocument.defaultView : scope)?.addEventListener(
    'submit',
    submit as EventListener,
    { signal },
  );

  page.on<{ state: SheetState }>('state', ({ state }) => state === 'hidden' && sheet.close());
  signal.addEventListener('abort', () => sheet.close());
};
