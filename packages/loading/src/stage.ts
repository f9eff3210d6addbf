import { createPart, reducedMotion } from './elements.js';
import { overlay } from './overlay.js';
import { playSwap } from './play-swap.js';
import { ancestorsOf, type Restore, rememberFocus, rememberScrollAround } from './remember.js';
import type { SwapAnimation } from './types.js';
import type { Holder } from './view-cache.js';

/** The region that shows one view at a time, and gives each back as the user left it. */
export interface Stage {
  readonly element: HTMLElement;
  /** The live region. It lies outside `element`, whose `aria-busy` would silence it. */
  readonly status: HTMLElement;
  type: PropertyKey;
  /** Replaces the current view. */
  show(type: PropertyKey, next: Holder, animation: SwapAnimation | null | undefined): void;
  /** Ends any animation, then runs a change whose scrolling must not be mistaken for the user's. */
  change(action: () => void): void;
}

/** A stage that shows the content. `layOut` runs between swapping the views and measuring the new one. */
export function createStage(document: Document, content: Holder, layOut: () => void): Stage {
  const element = createPart(document, 'div', 'stage', content.pane);
  const status = createPart(document, 'div', 'status');
  status.role = 'status';
  status.tabIndex = -1;

  let current = content;
  let endSwap: (() => void) | undefined;
  // Undoes the scroll that hiding tall content forced on the page, unless the user has scrolled since.
  let restorePage: Restore | undefined;
  let pageLeftAt = 0;
  const pagePosition = (): number => ancestorsOf(element).reduce((sum, { scrollTop }) => sum + scrollTop, 0);

  function change(action: () => void): void {
    endSwap?.();
    if (Math.abs(pagePosition() - pageLeftAt) > 1) restorePage = undefined;
    action();
    pageLeftAt = pagePosition();
  }

  function show(toType: PropertyKey, next: Holder, wanted: SwapAnimation | null | undefined): void {
    const { pane, view: from } = current;
    const fromType = stage.type;
    const was = from.getBoundingClientRect();
    const animation = was.height > 0 && !reducedMotion(element).matches && wanted;
    // The scroll positions in a hidden view are kept by the browser itself.
    current.restoreFocus = rememberFocus(pane);
    const hadFocus = current.restoreFocus ?? rememberFocus(status);
    if (current === content) restorePage = was.bottom > 0 ? rememberScrollAround(element) : undefined;

    stage.type = toType;
    current = next;
    // The status holds the focus meanwhile, so that Tab carries on from here and not from the top of the page.
    // Focusing lays the page out, so it comes before any change.
    if (hadFocus) status.focus({ preventScroll: true });
    if (next.pane.parentNode !== element) element.append(next.pane);
    next.pane.hidden = false;
    // A view that is animated out is not hidden in between, which would throw away the styles of all that is in it.
    pane.hidden = !animation;
    layOut();

    const restore = (): void => {
      if (hadFocus) next.restoreFocus?.();
      if (next === content) restorePage?.();
    };
    if (animation) {
      const to = next.view;
      endSwap = playSwap(animation, { from, to, fromType, toType }, overlay(pane, from, to, was, restore));
    } else {
      restore();
    }
  }

  const stage: Stage = { element, status, type: 'content', change, show: (...args) => change(() => show(...args)) };
  return stage;
}
