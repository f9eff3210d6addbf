import { createPart, move, reducedMotion } from './elements.js';
import { playSwap } from './play-swap.js';
import { ancestorsOf, type Restore, rememberFocus, rememberScrollAround, rememberScrollInside } from './remember.js';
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

/** A stage that shows the content. `layOut` runs between hiding an old view and measuring the new. */
export function createStage(document: Document, content: Holder, layOut: () => void): Stage {
  const element = createPart(document, 'div', 'stage', content.pane);
  const status = createPart(document, 'div', 'status');
  status.role = 'status';
  status.tabIndex = -1;

  const leftBehind = new WeakMap<Holder, (Restore | undefined)[]>();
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

  function show(toType: PropertyKey, next: Holder, animation: SwapAnimation | null | undefined): void {
    const { pane, view: from } = current;
    const fromType = stage.type;
    const was = from.getBoundingClientRect();
    const focusInView = rememberFocus(pane);
    const hadFocus = focusInView ?? rememberFocus(status);
    leftBehind.set(current, [rememberScrollInside(pane), focusInView]);
    if (current === content) restorePage = was.bottom > 0 ? rememberScrollAround(element) : undefined;

    stage.type = toType;
    current = next;
    if (next.pane.parentNode !== element) move(next.pane, element);
    next.pane.hidden = false;
    // The status holds the focus meanwhile, so that Tab carries on from here and not from the top of the page.
    if (hadFocus) status.focus({ preventScroll: true });
    pane.hidden = true;
    layOut();

    const [restoreScroll, restoreFocus] = leftBehind.get(next) ?? [];
    leftBehind.delete(next);
    if (hadFocus) restoreFocus?.();
    restoreScroll?.();
    if (next === content) restorePage?.();

    if (animation && was.height > 0 && !reducedMotion(element).matches) {
      endSwap = playSwap(animation, { from, to: next.view, fromType, toType }, pane, was);
    }
  }

  const stage: Stage = { element, status, type: 'content', change, show: (...args) => change(() => show(...args)) };
  return stage;
}
