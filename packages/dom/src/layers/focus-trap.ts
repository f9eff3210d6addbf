import { holdsFocus, tabStopsIn } from '../helpers/focus.js';
import { BLOCKING, FIRST, listenTo, windowOf } from '../helpers/listen.js';

const stopsInside = (layer: HTMLElement): HTMLElement[] => tabStopsIn(layer).filter((stop) => stop !== layer);

/** Moves the focus into a layer, as the browser does for a dialog. False if the layer cannot take it yet. */
export function focusInto(layer: HTMLElement): boolean {
  if (!holdsFocus(layer)) layer.querySelector<HTMLElement>('[autofocus]')?.focus({ preventScroll: true });
  if (!holdsFocus(layer)) (stopsInside(layer)[0] ?? layer).focus({ preventScroll: true });
  return holdsFocus(layer);
}

/**
 * Past its last control a dialog lets the focus go to the browser's own. Only the browser knows every stop on the way,
 * so for as long as Tab is down there is one more at each end, which passes the focus round.
 */
export function trapFocus(layer: HTMLElement, signal: AbortSignal, isActive: () => boolean): void {
  let disarm: (() => void) | undefined;
  const arm = (event: KeyboardEvent): void => {
    const isTab = event.key === 'Tab' || event.code === 'Tab';
    if (!isTab || event.defaultPrevented || !isActive()) return;
    if (event.shiftKey && event.composedPath()[0] === layer) {
      event.preventDefault();
      stopsInside(layer).at(-1)?.focus();
      return;
    }
    const end = Object.assign(layer.ownerDocument.createElement('i'), {
      className: 'scrollwork-sheet-end',
      tabIndex: 0,
    });
    end.setAttribute('data-scrollwork-aside', '');
    end.style.position = 'fixed';
    const own = layer.getAttribute('tabindex');
    if (event.shiftKey) layer.tabIndex = 0;
    else layer.append(end);
    disarm = () => {
      const focused = (layer.getRootNode() as Document).activeElement;
      disarm = undefined;
      if (focused === end || focused === layer)
        stopsInside(layer)
          .filter((stop) => stop !== end)
          .at(focused === end ? 0 : -1)
          ?.focus();
      end.remove();
      if (!event.shiftKey) return;
      if (own === null) layer.removeAttribute('tabindex');
      else layer.setAttribute('tabindex', own);
    };
  };
  const on = listenTo(layer, signal);
  on(['focusin', 'keydown', 'keyup'], () => disarm?.(), FIRST);
  on('keydown', arm, BLOCKING);
  windowOf(layer).addEventListener('blur', () => disarm?.(), { signal });
  signal.addEventListener('abort', () => disarm?.());
}
