import type { SheetState } from '@scrollwork/core/features/sheets/shared';
import { holdsFocus } from '../../helpers/focus.js';
import type { PageSide } from '../../kernel/public.js';
import { isDialog } from './any-sheet.js';

/** A sheet that hides with the focus in it sends that back to where it came from, as a dialog does by itself. */
export const focusReturn: PageSide = (sheet, page) => {
  if (isDialog(sheet)) return;
  let cameFrom: HTMLElement | undefined;
  const remember = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget && !sheet.contains(relatedTarget as Node)) cameFrom = relatedTarget as HTMLElement;
  };
  sheet.addEventListener('focusin', remember, { signal: page.signal });
  page.on<{ state: SheetState }>('state', ({ state }) => {
    if (state === 'hidden' && holdsFocus(sheet)) cameFrom?.focus({ preventScroll: true });
  });
};
