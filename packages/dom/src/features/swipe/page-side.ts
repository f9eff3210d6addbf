import type { PageSide } from '../../kernel/public.js';
import { clipWhileSwiped } from './clip.js';
import { passFocusOnDismiss } from './focus.js';
import { askBeforeDismissing } from './veto.js';

export { swipeActionsSide } from './actions.js';

export const swipeDismissSide: PageSide = (row, page) => {
  clipWhileSwiped(row, page);
  passFocusOnDismiss(row, page);
  askBeforeDismissing(row, page);
};
