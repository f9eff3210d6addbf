import type { SnackbarDuration } from '@scrollwork/core/features/snackbar/shared';

export interface SnackbarOptions {
  /** Shown as text, never as HTML. */
  text: string;
  /** A button. Pressing it dismisses the snackbar. */
  action?: { label: string; onClick?(): void };
  /** A button that only dismisses it. Screen readers call it by its `label`, which is "Close" by default. */
  closeButton?: boolean | { label: string };
  /**
   * `short` is 1500 ms and `long` 2750 ms, counted from when it has entered. The default is `short`, or 10 seconds for
   * a snackbar with an action.
   */
  duration?: SnackbarDuration;
}

export type ButtonKind = 'action' | 'close';

/** Makes the visible part of one snackbar. */
export function createSurface(
  document: Document,
  { text, action, closeButton }: SnackbarOptions,
  onPress: (kind: ButtonKind) => void,
): HTMLElement {
  const make = (tag: string, className: string, textContent = ''): HTMLElement =>
    Object.assign(document.createElement(tag), { className, textContent });
  const buttons = make('div', 'scrollwork-snackbar-buttons');
  const addButton = (kind: ButtonKind, label: string): HTMLElement => {
    const button = Object.assign(make('button', `scrollwork-snackbar-${kind}`, label), { type: 'button' });
    button.addEventListener('click', () => onPress(kind));
    return buttons.appendChild(button);
  };
  if (action) addButton('action', action.label);
  if (closeButton)
    addButton('close', '×').setAttribute('aria-label', closeButton === true ? 'Close' : closeButton.label);

  const surface = make('div', 'scrollwork-snackbar');
  surface.append(make('span', 'scrollwork-snackbar-text', text));
  if (action || closeButton) surface.append(buttons);
  return surface;
}
