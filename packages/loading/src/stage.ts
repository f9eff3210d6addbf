import { createPart, reducedMotion } from './elements.js';
import { overlay } from './overlay.js';
import { playSwap } from './play-swap.js';
import { rememberReadingLine } from './reading-line.js';
import { type Rehearsal, rehearse } from './rehearse.js';
import { type Restore, rememberFocus, rememberScrollAround, watchScrollAround } from './remember.js';
import type { SwapAnimation } from './types.js';
import type { Holder } from './view-cache.js';

/** The region that shows one view at a time, and gives each back as the user left it. */
export interface Stage {
  readonly element: HTMLElement;
  /** The live region. It lies outside `element`, whose `aria-busy` would silence it. */
  readonly status: HTMLElement;
  type: PropertyKey;
  /** While the content is hidden, its box from before. */
  contentSize?: DOMRect;
  /** Replaces the current view. */
  show(type: PropertyKey, next: Holder, animation: SwapAnimation | null | undefined): void;
  /** Runs a change of the decor, after which the line that was being read is where it was. */
  redecorate(action: () => void): void;
  /** Calls `render` while the content has its size. If a state view shows, that goes on until `show` or `endRehearsal`. */
  fill<Result>(render: () => Result): Result;
  /** Hides the content again, if it was filled and has not been shown. */
  endRehearsal(): void;
}

/** The focus and the scroll positions that the user lost as some content was hidden, and is owed when it shows again. */
interface Debt {
  readonly stage: Stage;
  readonly pane: HTMLElement;
  readonly restoreFocus: Restore | undefined;
  /** Undoes the scroll that hiding large content forced on the page. */
  readonly restorePage: ((except: readonly Element[]) => void) | undefined;
  /** The scrollers that the user has moved since, such as a pager that was turned. They stay where they are. */
  readonly usersScrollers: Element[];
  movedScrollers?(): Element[];
  readonly restoreLine: Restore | undefined;
  /** The decor has changed since, so the old scroll positions no longer show the same line. */
  isRedecorated?: boolean;
}

/** Newest first. With one helper inside another, neither debt is paid in full until both show their content. */
let debts: Debt[] = [];

/** A stage that shows the content. `layOut` runs between swapping the views and measuring the new one. */
export function createStage(document: Document, content: Holder, layOut: () => void): Stage {
  const element = createPart(document, 'div', 'stage');
  const status = createPart(document, 'div', 'status');
  status.role = 'status';
  status.tabIndex = -1;

  let current = content;
  let endSwap: (() => void) | undefined;
  let rehearsal: Rehearsal | undefined;
  const rememberLine = (): Restore | undefined =>
    rememberReadingLine(current.view, element.closest('.scrollwork-loading-root') ?? element);
  const related = (): Debt[] => debts.filter(({ pane }) => pane.contains(content.pane) || content.pane.contains(pane));

  /** Ends any animation, then runs a change whose scrolling must not be mistaken for the user's. */
  function change<Result>(action: () => Result): Result {
    endSwap?.();
    for (const debt of related()) debt.usersScrollers.push(...(debt.movedScrollers?.() ?? []));
    try {
      return action();
    } finally {
      for (const debt of related()) debt.movedScrollers = watchScrollAround(debt.stage.element);
    }
  }

  function redecorate(action: () => void): void {
    const restoreLine = rememberLine();
    for (const debt of debts) debt.isRedecorated ||= debt.stage === stage;
    action();
    restoreLine?.();
  }

  function fill<Result>(render: () => Result): Result {
    rehearsal ??= rehearse(element, content, current);
    const result = render();
    if ((result as PromiseLike<unknown> | undefined)?.then) rehearsal?.linger();
    return result;
  }

  function endRehearsal(next = current): void {
    if (!rehearsal) return;
    rehearsal.end();
    rehearsal = undefined;
    content.pane.hidden = next !== content;
  }

  function repay(): void {
    const owed = related();
    for (const { restoreFocus, restorePage, usersScrollers, restoreLine, isRedecorated } of owed) {
      if (owed.some((debt) => rememberFocus(debt.stage.status))) restoreFocus?.();
      restorePage?.(usersScrollers);
      if (isRedecorated && usersScrollers.length === 0) restoreLine?.();
    }
    const isPaid = owed.every((debt) => debt.stage.type === 'content');
    debts = debts.filter((debt) => !(isPaid && owed.includes(debt)));
  }

  function show(toType: PropertyKey, next: Holder, wanted: SwapAnimation | null | undefined): void {
    const { pane, view: from } = current;
    const fromType = stage.type;
    const was = from.getBoundingClientRect();
    const animation = was.height > 0 && !reducedMotion(element).matches && wanted;
    // A table's section is its own pane. Lifted out of the table it would lose its columns, so it goes at once.
    const lingers = animation && pane !== from;
    // The scroll positions in a hidden view are kept by the browser itself.
    const restoreFocus = rememberFocus(pane);
    const hadFocus = restoreFocus ?? rememberFocus(status);
    current.restoreFocus = restoreFocus;
    if (current === content) {
      const restorePage = was.bottom > 0 ? rememberScrollAround(element) : undefined;
      const others = debts.filter((debt) => debt.stage !== stage && debt.pane.isConnected);
      const restoreLine = restorePage && rememberLine();
      debts = [{ stage, pane, restoreFocus, restorePage, restoreLine, usersScrollers: [] }, ...others];
    }
    stage.contentSize = next === content ? undefined : (stage.contentSize ?? was);

    stage.type = toType;
    current = next;
    // The status holds the focus meanwhile, so that Tab carries on from here and not from the top of the page.
    // Focusing lays the page out, so it comes before any change.
    if (hadFocus) status.focus({ preventScroll: true });
    endRehearsal(next);
    if (next !== content && next.pane.parentNode !== element) element.append(next.pane);
    next.pane.hidden = false;
    // A view that is animated out is not hidden in between, which would throw away the styles of all that is in it.
    pane.hidden = !lingers;
    layOut();

    const restore = (): void => {
      if (next === content) repay();
      else if (hadFocus) next.restoreFocus?.();
    };
    const to = next.view;
    const hideOld = lingers ? overlay(pane, from, to, was, restore) : void restore();
    if (animation) endSwap = playSwap(animation, { from, to, fromType, toType }, hideOld);
  }

  const stage: Stage = {
    element,
    status,
    type: 'content',
    show: (...args) => change(() => show(...args)),
    redecorate: (action) => change(() => redecorate(action)),
    fill: (render) => (current === content ? render() : change(() => fill(render))),
    endRehearsal: () => rehearsal && change(() => endRehearsal()),
  };
  return stage;
}
