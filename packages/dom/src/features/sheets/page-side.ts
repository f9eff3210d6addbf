import type { PageSide } from '../../kernel/public.js';
import { anyHeight } from './any-height.js';
import { catches } from './catches.js';
import { dismissal } from './dismissal.js';
import { edgeSwipe } from './edge-swipe.js';
import { focusKeeping } from './focus.js';
import { footers } from './footers.js';
import { glide } from './glide.js';
import { handle } from './handle.js';
import { hitArea } from './hit-area.js';
import { innerList } from './inner-list.js';
import { keyboardClearance } from './keyboard.js';
import { modal } from './modal.js';
import { panel } from './panel.js';
import { reveal } from './reveal.js';
import { scrollEnd } from './scroll-end.js';
import { scrollGuard } from './scroll-guard.js';
import { snapPoints } from './snap-points.js';

export const sheetSide: PageSide = (sheet, page) => {
  // The page has to be inert no longer, and a dialog closed, before the focus can return.
  for (const side of [panel, modal, dismissal, focusKeeping, scrollGuard, scrollEnd, hitArea, edgeSwipe])
    side(sheet, page);
};

export const bottomSheetSide: PageSide = (sheet, page) => {
  for (const side of [handle, snapPoints, reveal, catches, innerList, anyHeight, footers, glide, keyboardClearance])
    side(sheet, page);
};
