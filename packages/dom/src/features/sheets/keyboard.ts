import { FIELD } from '../../helpers/focus.js';
import type { SheetPart } from './context.js';

/** Between the field and the keyboard. */
const CLEARANCE = 16;

/** A phone's keyboard covers the page without resizing it. This tells a sheet how much of its focused field that hides. */
export const keyboardClearance: SheetPart = (sheet, context) => {
  const { signal } = context;
  const window = sheet.ownerDocument.defaultView;
  const viewport = window?.visualViewport;
  if (!window || !viewport) return;
  let wasCovered = false;

  const report = (): void => {
    const bottom = viewport.offsetTop + viewport.height;
    const field = (sheet.getRootNode() as Document | ShadowRoot).activeElement;
    // A pinch shrinks the visual viewport too.
    const covered =
      viewport.scale < 1.01 && window.innerHeight - bottom >= 1 && sheet.contains(field) && field?.matches(FIELD);
    if (!covered && !wasCovered) return;
    wasCovered = Boolean(covered);
    if (!context.controller.isShown || !context.status) return;
    // The engine adds this to the raise that is on screen now.
    const overlap = covered && field ? field.getBoundingClientRect().bottom + CLEARANCE - bottom : 0;
    context.send({ type: 'keyboard', overlap, height: covered ? window.innerHeight - bottom : 0 });
  };

  // Once the engine has answered, or two events in a row would each ask for the same raise.
  let waiting = false;
  const reportSoon = (): void => {
    if (waiting) return;
    waiting = true;
    context.page.settled().then(() => {
      waiting = false;
      if (!signal.aborted) report();
    });
  };
  // On iOS the keyboard can move the visual viewport without resizing it.
  for (const type of ['resize', 'scroll']) viewport.addEventListener(type, reportSoon, { signal });
  sheet.addEventListener('focusin', reportSoon, { signal });
};
