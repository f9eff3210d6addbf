// The page sides of both swipe behaviors.
import { type ActionsEvents, SWIPE_SIDES, sideAt, YIELDING } from '@scrollwork/core/features/swipe/shared';
import { labelOf } from '../../helpers/label.js';
import type { PageContext, PageSide } from '../../kernel/public.js';
import { ActionsFocus } from './actions-focus.js';
import { ActiveRows } from './active-rows.js';
import { yieldAtPageEdge } from './page-edge.js';
import { followClicks } from './row-clicks.js';
import { type MenuItem, offerRowMenu } from './row-menu.js';
import { isDisabled, MENU_BUTTON, RowScroller } from './row-scroller.js';

export { dismissRowsSide, swipeDismissSide } from './dismiss.js';

/** Wakes a row when something scrolls it. Every listener is passive, so a finger never waits for one. */
function followScrolling(rows: ActiveRows, { root, signal }: PageContext): void {
  const onScroll = ({ target }: Event): void => {
    const element = target as HTMLElement;
    if (element.hasAttribute(YIELDING)) return;
    // Each new row scrolls once, past its start side, and needs nothing for that.
    if (rows.find(element) || (rows.isRow(element) && sideAt(new RowScroller(element).offset)))
      rows.activate(element).follow();
  };
  const onTouch = (event: TouchEvent): void => {
    const element = rows.reachedBy(event);
    if (element && !element.hasAttribute(YIELDING)) rows.activate(element).followTouch(event);
  };
  const onWheel = (event: WheelEvent): void => {
    const element = (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) && rows.reachedBy(event);
    if (element && !element.hasAttribute(YIELDING)) rows.activate(element).take({ type: 'wheel' });
  };
  const options = { capture: true, passive: true, signal };
  root.addEventListener('scroll', onScroll, options);
  root.addEventListener('touchstart', onTouch, options);
  root.addEventListener('wheel', onWheel, options);
}

/** Hears the engine's drags, and commands. `page.on` would hear only the root's own events, and these are the rows'. */
function followOrders(rows: ActiveRows, { root, signal, report }: PageContext): void {
  const on = <Type extends keyof ActionsEvents>(
    type: Type,
    listener: (element: HTMLElement, detail: ActionsEvents[Type]) => void,
  ): void => {
    const hear = (event: Event): void => {
      const element = event.target as HTMLElement;
      if (!rows.isRow(element)) return;
      event.stopPropagation();
      event.preventDefault();
      listener(element, (event as CustomEvent<ActionsEvents[Type]>).detail);
    };
    root.addEventListener(`scrollwork:${type}`, hear, { capture: true, signal });
  };
  on('actions-drag', (element, { phase, dx, vx }) => {
    const row = rows.activate(element);
    const { forward } = row.scroller;
    row.take({ type: 'drag', phase, travel: dx * forward, velocity: vx * forward });
  });
  on('actions-command', (element, { side, animate }) => {
    if (!side) rows.find(element)?.close(animate);
    else if (element.querySelector(`:scope > [data-swipe-actions*="${side}" i]`))
      rows.activate(element).take({ type: 'go', side, animate });
    else report(`${labelOf(element)} has no actions to open there. Give it a child with data-swipe-actions="${side}".`);
  });
}

/** An element that is moved loses its scroll position, which for a row shows its start side. */
function followMoves(rows: ActiveRows, page: PageContext): void {
  page.onReturn((moved) => {
    for (const element of [moved, ...moved.querySelectorAll<HTMLElement>('[data-layout-behavior]')]) {
      if (rows.isRow(element)) new RowScroller(element).scrollTo(0, false);
    }
  });
}

/** What a control is called, also if it shows only an icon. */
function nameOf(control: HTMLElement): string {
  const [label] = control.ariaLabelledByElements ?? [];
  const inner = control.querySelector('[aria-label], [alt]');
  const names = [
    label?.textContent,
    control.getAttribute('aria-label'),
    // biome-ignore lint: it is the text as it shows that is wanted.
    control.innerText,
    inner?.getAttribute('aria-label') ?? inner?.getAttribute('alt'),
    control.title,
    control.textContent,
    control.getAttribute('value'),
  ];
  return names.find((name) => name?.trim())?.trim() ?? '';
}

/** A row's actions, for its menu. */
function menuItemsOf(row: HTMLElement, rows: ActiveRows, focus: ActionsFocus): MenuItem[] {
  return SWIPE_SIDES.flatMap((side) =>
    new RowScroller(row).controlsAt(side).map((control) => ({
      label: nameOf(control),
      isDisabled: isDisabled(control),
      run(): void {
        // What it opens is placed beside it.
        if (control.matches(MENU_BUTTON)) rows.activate(row).take({ type: 'go', side, animate: false });
        else focus.keepPlace(row);
        control.click();
      },
    })),
  );
}

/** For all the root's rows with actions. Their CSS lets a finger open them, and this adds the rest to those in use. */
export const swipeActionsSide: PageSide = (_root, page) => {
  const rows = new ActiveRows(page);
  const focus = new ActionsFocus(rows, page);
  yieldAtPageEdge(page, 'swipe-actions');
  followScrolling(rows, page);
  followClicks(rows, focus, page);
  offerRowMenu(page, 'swipe-actions', (row) => menuItemsOf(row, rows, focus));
  followOrders(rows, page);
  followMoves(rows, page);
};
