// A sheet's page side is its controller, which holds its state, and parts that each do one job on the DOM.
import type { SheetNotices, sheet } from '@scrollwork/core/features/sheets/shared';
import { contextOf, type PageSide } from '../../kernel/public.js';
import { anyHeight } from './any-height.js';
import { catches } from './catches.js';
import { SheetContext, type SheetPart } from './context.js';
import { SheetController } from './controller.js';
import { dismissal } from './dismissal.js';
import { edgeSwipe } from './edge-swipe.js';
import { footers } from './footers.js';
import { glide } from './glide.js';
import { handle } from './handle.js';
import { hitArea } from './hit-area.js';
import { innerList } from './inner-list.js';
import { keyboardClearance } from './keyboard.js';
import { layering } from './layering.js';
import { panel } from './panel.js';
import { reveal, startAtTop } from './reveal.js';
import { scrollGuard } from './scroll-guard.js';
import { snapPoints } from './snap-points.js';

const COMMON: SheetPart[] = [panel, layering, dismissal, scrollGuard, hitArea, startAtTop];
const AT_SIDE: SheetPart[] = [edgeSwipe];
const AT_BOTTOM: SheetPart[] = [
  handle,
  snapPoints,
  reveal,
  catches,
  innerList,
  anyHeight,
  footers,
  glide,
  keyboardClearance,
];

export const sheetSide: PageSide<typeof sheet, SheetNotices> = (element, page) => {
  const controller = SheetController.of(element, contextOf(element));
  const axis = page.has(element, 'side-sheet') ? 'x' : 'y';
  const context = new SheetContext(element, axis, page, controller);
  for (const part of [...COMMON, ...(axis === 'x' ? AT_SIDE : AT_BOTTOM)]) part(element, context);
  controller.attach(page.signal);
  page.on('sheet-status', (status) => controller.hear(status), { private: true });
  page.render(() => controller.checkBoxSoon());
};
