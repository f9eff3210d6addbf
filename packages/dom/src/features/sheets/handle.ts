import { pathWithin } from '../../helpers/event-path.js';
import { FIELD } from '../../helpers/focus.js';
import type { PageSide } from '../../kernel/public.js';
import { sendToSheet } from './any-sheet.js';
import { createChrome, panelsOf } from './panel.js';
import { isOn } from './stance.js';

const HANDLE = '[data-sheet-handle]';
const CONTROL = `${FIELD}, button, a[href], label, summary, [tabindex], [role="button"]`;
const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

function differsFromStrip(panel: HTMLElement): boolean {
  const [own, strip] = [getComputedStyle(panel), getComputedStyle(panel, '::before')];
  return (
    strip.position === 'sticky' &&
    (own.backgroundColor !== strip.backgroundColor || own.borderRadius !== strip.borderRadius)
  );
}

/** Adds a bottom sheet's snap points and, unless the page has its own, a handle. Makes the handle a control. */
export const handle: PageSide = (sheet, page) => {
  const { signal } = page;
  const stops = createChrome(sheet, 'i', 'scrollwork-sheet-stops');
  const stock = createChrome(sheet, 'button', 'scrollwork-sheet-handle');
  stock.dataset.sheetHandle = '';

  const render = page.render((marks) => {
    const own = sheet.querySelector<HTMLElement>(`${HANDLE}:not([data-scrollwork-chrome])`);
    if (stops.parentElement !== sheet) sheet.append(stops);
    // A button cannot hold other controls. The stock handle then stays for the keyboard, and shows while it has the focus.
    const control = own && !own.querySelector(CONTROL) ? own : stock;
    if (control === own) stock.remove();
    else if (stock.parentElement !== sheet) sheet.append(stock);
    stock.hidden = sheet.hasAttribute('data-scrollwork-locked') && !isOn(sheet, 'handle-only');
    stock.toggleAttribute('data-scrollwork-spare', own !== null);
    const isNamed =
      control === own &&
      (own.textContent.trim() || own.hasAttribute('aria-labelledby') || marks.original(own, 'aria-label') !== null);
    marks.set(control, {
      ...(control.localName === 'button' ? { type: 'button' } : { role: 'button', tabindex: '0' }),
      'aria-label': isNamed ? null : (sheet.dataset.handleLabel ?? 'Resize the sheet'),
      'aria-expanded': String(sheet.dataset.state === 'expanded'),
    });
  });
  render();

  // The theme draws a strip behind the handle, which has to look like the panel.
  const restyled = new WeakSet<Element>();
  const matchStrip = page.render((marks) => {
    for (const panel of panelsOf(sheet)) {
      if (!restyled.has(panel) && !sheet.inert && differsFromStrip(panel)) restyled.add(panel);
      if (restyled.has(panel)) marks.set(panel, { 'data-scrollwork-restyled': '' });
    }
  });
  page.on('state', matchStrip);
  page.on('state', render);

  const step = (event: Event, by: number | undefined): void => {
    const nearest = pathWithin(event, sheet).find((each) => each.matches(`${HANDLE}, ${CONTROL}`));
    if (by === undefined || event.defaultPrevented || !nearest?.matches(HANDLE)) return;
    event.preventDefault();
    sendToSheet(page, sheet, { type: 'step', by });
  };
  const onKey = (event: KeyboardEvent): void => {
    const presses = (event.key === 'Enter' || event.key === ' ') && (event.target as Element).localName !== 'button';
    step(event, presses ? 0 : STEPS[event.key]);
  };
  sheet.addEventListener('click', (event) => step(event, 0), { signal });
  sheet.addEventListener('keydown', onKey, { signal });
  signal.addEventListener('abort', () => {
    stops.remove();
    stock.remove();
  });
};
