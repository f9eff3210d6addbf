import type { SheetStatus } from '@scrollwork/core/features/sheets/shared';
import { pathWithin } from '../../helpers/event-path.js';
import { FIELD } from '../../helpers/focus.js';
import { isInOverlay } from '../../helpers/popups.js';
import type { SheetPart } from './context.js';
import { createChrome, panelsOf } from './panel.js';

const HANDLE = '[data-sheet-handle]';
const CONTROL = `${FIELD}, button, a[href], label, summary, [tabindex], [role="button"]`;
const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

function differsFromStrip(panel: HTMLElement): boolean {
  const own = getComputedStyle(panel);
  // Only the theme draws a strip. jsdom has none, and prints a complaint whenever it is asked about a pseudo-element.
  if (!own.getPropertyValue('--scrollwork-handle-color')) return false;
  const strip = getComputedStyle(panel, '::before');
  return (
    strip.position === 'sticky' &&
    (own.backgroundColor !== strip.backgroundColor || own.borderRadius !== strip.borderRadius)
  );
}

const hasNowhereToGo = (status: SheetStatus | undefined): boolean =>
  status !== undefined && !status.dismissible && !status.draggable && status.least > status.expanded - 1;

/** Adds a bottom sheet's snap points and, unless the page has its own, a handle. Makes the handle a control. */
export const handle: SheetPart = (sheet, context) => {
  const { signal } = context;
  const stops = createChrome(sheet, 'i', 'scrollwork-sheet-stops');
  const stock = createChrome(sheet, 'button', 'scrollwork-sheet-handle');
  stock.dataset.sheetHandle = '';

  const render = context.render((patches) => {
    const handles = [...sheet.querySelectorAll<HTMLElement>(`${HANDLE}:not([data-scrollwork-chrome])`)];
    // A sheet inside this one has its own.
    const own = handles.find((each) => each.closest('dialog, [data-scrollwork-modal]')?.contains(sheet) ?? true);
    if (stops.parentElement !== sheet) sheet.append(stops);
    // A button cannot hold other controls. The stock handle then stays for the keyboard, and shows while it has the focus.
    const control = own && !own.querySelector(CONTROL) ? own : stock;
    if (control === own) stock.remove();
    else if (stock.parentElement !== sheet) sheet.append(stock);
    stock.hidden = context.options.draggable === false || hasNowhereToGo(context.status);
    stock.toggleAttribute('data-scrollwork-spare', own !== undefined);
    const isNamed =
      control === own &&
      (own.textContent.trim() || own.hasAttribute('aria-labelledby') || patches.original(own, 'aria-label') !== null);
    patches.set(control, {
      ...(control.localName === 'button' ? { type: 'button' } : { role: 'button', tabindex: '0' }),
      'aria-label': isNamed ? null : (sheet.dataset.handleLabel ?? 'Resize the sheet'),
      'aria-expanded': String(sheet.dataset.state === 'expanded'),
    });
  });
  render();

  // The theme draws a strip behind the handle, which has to look like the panel.
  const restyled = new WeakSet<Element>();
  const matchStrip = context.render((patches) => {
    for (const panel of panelsOf(sheet)) {
      if (!restyled.has(panel) && !sheet.inert && differsFromStrip(panel)) restyled.add(panel);
      if (restyled.has(panel)) patches.set(panel, { 'data-scrollwork-restyled': '' });
    }
  });
  let lastPhase: string | undefined;
  context.onStatus(({ phase }) => {
    if (phase === lastPhase) return;
    lastPhase = phase;
    matchStrip();
    render();
  });

  const step = (event: Event, by: number | undefined): void => {
    const nearest = pathWithin(event, sheet).find((each) => each.matches(`${HANDLE}, ${CONTROL}`));
    if (by === undefined || event.defaultPrevented || !nearest?.matches(HANDLE) || isInOverlay(sheet, event)) return;
    event.preventDefault();
    context.send({ type: 'step', by });
  };
  const onKey = (event: KeyboardEvent): void => {
    const presses = (event.key === 'Enter' || event.key === ' ') && (event.target as Element).localName !== 'button';
    step(event, presses ? 0 : STEPS[event.key]);
  };
  sheet.addEventListener('click', (event) => context.layer.isOpeningClick(event) || step(event, 0), { signal });
  sheet.addEventListener('keydown', onKey, { signal });
  signal.addEventListener('abort', () => {
    stops.remove();
    stock.remove();
  });
};
