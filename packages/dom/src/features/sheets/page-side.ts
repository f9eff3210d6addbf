// A sheet's page side is its controller, which holds its state, and parts that each do one job on the DOM.
import {
  PRESENTATION_PROPERTY,
  type Presentation,
  presentationOf,
  type SheetNotices,
  type sheet,
} from '@scrollwork/core/features/sheets/shared';
import { holdsFocus } from '../../helpers/focus.js';
import { dataOf } from '../../helpers/geometry.js';
import { Patch } from '../../helpers/ledger.js';
import { contextOf, type PageSide } from '../../kernel/public.js';
import { anyHeight } from './any-height.js';
import { catches } from './catches.js';
import { SheetContext, type SheetPage, type SheetPart } from './context.js';
import { SheetController, type SheetObserver } from './controller.js';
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

const COMMON: SheetPart[] = [panel, layering, dismissal, scrollGuard, startAtTop];
const PARTS: Record<Presentation, SheetPart[]> = {
  bottom: [hitArea, handle, reveal, catches, innerList, anyHeight, footers, glide, keyboardClearance],
  side: [hitArea, edgeSwipe],
  dialog: [keyboardClearance],
};

/** Runs the parts for one presentation. Returns the function that ends them. */
function present(
  element: HTMLElement,
  presentation: Presentation,
  page: SheetPage,
  controller: SheetController,
): () => void {
  const life = new AbortController();
  page.signal.addEventListener('abort', () => life.abort(), { signal: life.signal });
  const context = new SheetContext(element, presentation, life.signal, page, controller);
  for (const part of [...COMMON, ...PARTS[presentation]]) part(element, context);
  context.catchUp();
  return () => life.abort();
}

/** A bottom sheet takes the shape that its CSS or its markup asks for. The engine reads the same, and follows. */
function followPresentation(element: HTMLElement, page: SheetPage, controller: SheetController): void {
  const patch = new Patch(element);
  let current: { presentation: Presentation; end(): void } | undefined;
  const wanted = (): Presentation =>
    presentationOf(dataOf(element), getComputedStyle(element).getPropertyValue(PRESENTATION_PROPERTY));
  const follow = (): void => {
    const presentation = wanted();
    if (presentation === current?.presentation || page.signal.aborted) return;
    const hadFocus = holdsFocus(element);
    if (current || presentation !== 'bottom') page.measure();
    current?.end();
    patch.setAttributes({ 'data-scrollwork-presentation': presentation === 'bottom' ? null : presentation });
    current = { presentation, end: present(element, presentation, page, controller) };
    // It was on our handle, which has gone.
    if (hadFocus && !holdsFocus(element)) controller.layer.focus();
  };
  follow();
  // A render can be inside a resize observer's callback, where it is an error to give the panel another size.
  page.render(() => wanted() === current?.presentation || setTimeout(follow));
  // Nothing watches the style of a sheet that is hidden.
  const observer: SheetObserver = { onOpening: follow };
  controller.observers.add(observer);
  page.signal.addEventListener('abort', () => {
    controller.observers.delete(observer);
    patch.release();
  });
}

export const sheetSide: PageSide<typeof sheet, SheetNotices> = (element, page) => {
  const controller = SheetController.of(element, contextOf(element));
  controller.attach(page.signal);
  if (page.has(element, 'side-sheet')) {
    present(element, 'side', page, controller);
  } else {
    snapPoints(element, page);
    followPresentation(element, page, controller);
  }
  page.on('sheet-status', (status) => controller.hear(status), { private: true });
  page.render(() => controller.checkBoxSoon());
};
