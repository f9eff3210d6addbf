import type { SnackbarDismissReason } from '@scrollwork/core/features/snackbar/shared';
import { labelOf, requireElement } from '../../helpers/label.js';
import { contextOf } from '../../kernel/public.js';
import { SnackbarHost } from './host.js';
import { snackbarSide } from './page-side.js';
import type { SnackbarOptions } from './surface.js';

export interface Snackbar {
  /** Shows it after the current one has left, and resolves with why it went. If it is showing, restarts its timer. */
  show(): Promise<SnackbarDismissReason>;
  dismiss(): void;
}

let lastId = 0;

/** Makes a snackbar for the coordinator that `element` is, or is inside. */
export function snackbar(element: Element | null, options: SnackbarOptions): Snackbar {
  requireElement(element, 'snackbar');
  const { text, action, closeButton, duration } = options ?? {};
  const refuse = (problem: string): never => {
    throw new TypeError(`A snackbar for ${labelOf(element)} ${problem}.`);
  };
  if (typeof text !== 'string') refuse("has no text. Pass { text: '…' }");
  if (action && typeof action.label !== 'string')
    refuse("has an action without a label. Pass { label: 'Undo', onClick }");
  if (closeButton && closeButton !== true && typeof closeButton.label !== 'string')
    refuse("has a closeButton without a label. Pass true, or { label: 'Close' }");
  if (
    duration !== undefined &&
    !['short', 'long', 'indefinite'].includes(duration as string) &&
    !(Number.isFinite(duration) && (duration as number) > 0)
  ) {
    refuse(
      `has the duration ${String(duration)}. Use 'short', 'long', 'indefinite' or a positive number of milliseconds`,
    );
  }

  const id = ++lastId;
  let host: SnackbarHost | undefined;
  return {
    show() {
      const coordinator = contextOf(element, { orRoot: true, pageSides: { snackbar: snackbarSide } });
      if (coordinator.signal.aborted) return Promise.resolve('manual');
      host = SnackbarHost.of(coordinator);
      return host.show(id, { text, action, closeButton, duration });
    },
    dismiss: () => host?.dismiss(id, 'manual'),
  };
}
