import type { SheetState } from '@scrollwork/core/shared';
import type { Companion } from '../../kernel/page-side/page-sides.js';
import { holdsFocus } from '../../helpers/focus.js';
import { isDialog } from './modal.js';
import { onOwn } from '../../helpers/own-events.js';

/** A sheet that hides with the focus in it sends that back to where it came from, as a dialog does by itself. */
export const sheetFocusCompanion: Companion = (sheet, _loop, signal) => {
  if (isDialog(sheet)) return;
  let cameFrom: HTMLElement | undefined;
  const remember = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget && !sheet.contains(relatedTarget as Node)) cameFrom = relatedTarget as HTMLElement;
  };
  sheet.addEventListener('focusin', remember, { signal });
  onOwn<{ state: SheetState }>(sheet, 'state', signal, ({ state }) => {
    if (state === 'hidden' && holdsFocus(sheet)) cameFrom?.focus({ preventScroll: true });
  });
  return;
};
