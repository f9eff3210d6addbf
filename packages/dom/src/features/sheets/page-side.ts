import type { PageSide } from '../../kernel/public.js';
import { dismissal } from './dismissal.js';
import { focusReturn } from './focus-return.js';
import { handle } from './handle.js';
import { innerList } from './inner-list.js';
import { keyboardClearance } from './keyboard.js';
import { panel } from './panel.js';

export const sheetSide: PageSide = (sheet, page) => {
  for (const side of [panel, dismissal, focusReturn]) side(sheet, page);
};

export const bottomSheetSide: PageSide = (sheet, page) => {
  for (const side of [handle, innerList, keyboardClearance]) side(sheet, page);
};
