import { MarkSet } from '../../helpers/marks.js';
import type { Companion } from '../../kernel/page-side/page-sides.js';
import { createChrome } from './panel.js';
import { onOwn, sendToSheet } from '../../helpers/own-events.js';

const HANDLE = '[data-sheet-handle]';
const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

/** Adds a bottom sheet's snap points and, unless the page has its own, a handle. Makes the handle a control. */
export const sheetHandleCompanion: Companion = (sheet, loop, signal) => {
  const stops = createChrome(sheet, 'i', 'scrollwork-sheet-stops');
  const stock = createChrome(sheet, 'button', 'scrollwork-sheet-handle');
  stock.dataset.sheetHandle = '';
  const marks = new MarkSet();

  const refresh = (): void => {
    const own = sheet.querySelector<HTMLElement>(`${HANDLE}:not([data-scrollwork-chrome])`);
    if (stops.parentElement !== sheet) sheet.append(stops);
    if (own) stock.remove();
    else if (stock.parentElement !== sheet) sheet.append(stock);
    stock.hidden = sheet.hasAttribute('data-scrollwork-locked');
    const handle = own ?? stock;
    const isButton = handle.localName === 'button';
    const isNamed =
      own &&
      (own.textContent.trim() ||
        own.hasAttribute('aria-labelledby') ||
        (own.hasAttribute('aria-label') && !marks.of(own).ownsAttribute('aria-label')));
    marks.keepOnly([handle]);
    marks.of(handle).setAttributes({
      ...(isButton ? { type: 'button' } : { role: 'button', tabindex: '0' }),
      'aria-label': isNamed ? null : (sheet.dataset.handleLabel ?? 'Resize the sheet'),
      'aria-expanded': String(sheet.dataset.state === 'expanded'),
    });
  };
  refresh();
  onOwn(sheet, 'state', signal, refresh);

  const step = (event: Event, by: number | undefined): void => {
    if (by === undefined || !(event.target as Element).closest(HANDLE)) return;
    event.preventDefault();
    sendToSheet(loop, sheet, { type: 'step', by });
  };
  const onKey = (event: KeyboardEvent): void => {
    const presses = (event.key === 'Enter' || event.key === ' ') && (event.target as Element).localName !== 'button';
    step(event, presses ? 0 : STEPS[event.key]);
  };
  sheet.addEventListener('click', (event) => step(event, 0), { signal });
  sheet.addEventListener('keydown', onKey, { signal });
  signal.addEventListener('abort', () => {
    marks.keepOnly([]);
    stops.remove();
    stock.remove();
  });
  return refresh;
};
