// What a swipe does can also be had without a drag (WCAG 2.5.7): a long press or a right click lists it in a menu.
import { TOUCH_SLOP } from '@scrollwork/core/features/swipe/shared';
import { FIELD, focusedIn } from '../../helpers/focus.js';
import { BLOCKING, FIRST, listenTo, topmostTarget, windowOf } from '../../helpers/listen.js';
import type { PageContext } from '../../kernel/public.js';
import { type PressedRow, pressedRow, type RowBehavior } from './pressed-row.js';

export interface MenuItem {
  readonly label: string;
  readonly isDisabled?: boolean;
  run(): void;
}

interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

interface Press {
  readonly life: AbortController;
  readonly isMouse: boolean;
  /** Noted as it goes down, since a right click on a Mac selects the word under it. */
  readonly isOnSelection: boolean;
  hasOpened: boolean;
}

/** Milliseconds. */
const LONG_PRESS = 500;
/** Pixels between the menu and the pointer, so that letting go presses no item. */
const CLEARANCE = 12;
/** The browser's own menu has something to offer for these. */
const LINK = 'a[href], img, video';

function isOnSelection({ view, target }: PointerEvent): boolean {
  const selection = view?.getSelection();
  return selection?.isCollapsed === false && selection.containsNode(target as Node, true);
}

/** Beside the point, on whichever sides have room. */
function placeMenu(menu: HTMLElement, { clientX, clientY }: Point): void {
  const { innerWidth, innerHeight } = windowOf(menu);
  const beside = (at: number, size: number, room: number): string =>
    `${at + CLEARANCE + size <= room ? at + CLEARANCE : Math.max(0, at - CLEARANCE - size)}px`;
  const [left, top] = [beside(clientX, menu.offsetWidth, innerWidth), beside(clientY, menu.offsetHeight, innerHeight)];
  Object.assign(menu.style, { left, top });
}

/** Outside the row, whose styles and listeners are the page's, but not outside a dialog, where it would be inert. */
function menuParentFor(row: HTMLElement): ParentNode {
  const scope = row.getRootNode() as Document | ShadowRoot;
  return row.closest('dialog > *') ?? ('host' in scope ? scope : scope.body);
}

function moveFocus(buttons: readonly HTMLElement[], event: KeyboardEvent): void {
  const from = buttons.indexOf(event.target as HTMLElement);
  const to = { ArrowDown: (from + 1) % buttons.length, ArrowUp: from - 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  buttons.at(to)?.focus();
}

/** Shows the menu until `life` is aborted, which it does itself when the user has chosen or turned away. */
function showMenu(row: HTMLElement, items: readonly MenuItem[], at: Point, life: AbortController): void {
  const { ownerDocument } = row;
  const focusedBefore = focusedIn(ownerDocument.body);
  // A browser would close any other kind of popover when the press that opened it ends.
  const menu = Object.assign(ownerDocument.createElement('div'), {
    className: 'scrollwork-row-menu',
    popover: 'manual',
  });
  menu.setAttribute('role', 'menu');
  menu.dir = getComputedStyle(row).direction;
  const buttons = items.map(({ label, isDisabled = false, run }) => {
    const button = Object.assign(ownerDocument.createElement('button'), { type: 'button', textContent: label });
    button.className = 'scrollwork-row-menu-item';
    button.setAttribute('role', 'menuitem');
    button.setAttribute('aria-disabled', String(isDisabled));
    button.addEventListener('click', (event) => {
      event.stopPropagation();
      if (isDisabled) return;
      life.abort();
      if (row.isConnected) run();
    });
    return button;
  });
  menu.append(...buttons);
  menuParentFor(row).append(menu);
  // Safari 16 has no top layer, and goes by the menu's `z-index`.
  menu.showPopover?.();
  placeMenu(menu, at);
  buttons[0]?.focus({ preventScroll: true });

  const onKey = (event: KeyboardEvent): void => {
    // A dialog around the list stays open.
    if (event.key === 'Escape') event.preventDefault();
    if (event.key === 'Escape' || event.key === 'Tab') life.abort();
    else moveFocus(buttons, event);
  };
  listenTo(menu, life.signal)('keydown', onKey, BLOCKING);
  const onElsewhere = (event: Event): unknown => event.composedPath().includes(menu) || life.abort();
  listenTo(windowOf(row), life.signal)(['pointerdown', 'wheel', 'focusin'], onElsewhere, FIRST);
  // A virtual list may be about to give the row to another item.
  const onScroll = ({ target }: Event): unknown => (target as Node).contains(row) && life.abort();
  listenTo(row.getRootNode(), life.signal)('scroll', onScroll, FIRST);
  life.signal.addEventListener('abort', () => {
    if (focusedIn(menu)) focusedBefore?.focus({ preventScroll: true });
    menu.remove();
  });
}

/** Gives all the root's rows with this `behavior` a menu of their items. */
export function offerRowMenu(
  page: PageContext,
  behavior: RowBehavior,
  itemsOf: (row: HTMLElement) => MenuItem[],
): void {
  /** Aborts when the menu closes. */
  let menu: AbortController | undefined;
  /** The last press. Its click is swallowed if it has opened the menu. */
  let press: Press | undefined;

  const rowFor = (event: Event): PressedRow | undefined => {
    const pressed = pressedRow(event, page, behavior);
    const isOff = pressed?.row.matches('[data-swipe-menu*="false" i]') || pressed?.inside[0]?.closest(FIELD);
    return isOff ? undefined : pressed;
  };
  const isOnLink = ({ row, inside }: PressedRow): boolean => [row, ...inside].some((each) => each.matches(LINK));
  const open = (row: HTMLElement, at: Point): boolean => {
    const items = row.isConnected && !row.hasAttribute('data-state') ? itemsOf(row) : [];
    if (items.length === 0) return false;
    menu?.abort();
    menu = new AbortController();
    showMenu(row, items, at, menu);
    return true;
  };

  // Safari on iOS has no `contextmenu` for a long press.
  const onPress = (down: PointerEvent): void => {
    press?.life.abort();
    const own: Press = {
      life: new AbortController(),
      isMouse: down.pointerType === 'mouse',
      isOnSelection: down.button === 2 && isOnSelection(down),
      hasOpened: false,
    };
    press = own;
    const pressed = down.button === 0 && down.isPrimary && rowFor(down);
    // A slow click stays a click, except where a right click is the browser's.
    if (!pressed || (own.isMouse && !isOnLink(pressed))) return;
    const timer = setTimeout(() => (own.hasOpened ||= open(pressed.row, down)), LONG_PRESS);
    own.life.signal.addEventListener('abort', () => clearTimeout(timer));
    const takeBack = (): void => {
      if (own.hasOpened) menu?.abort();
      own.hasOpened = false;
      own.life.abort();
    };
    const hasStrayed = ({ clientX, clientY }: Point): boolean =>
      Math.hypot(clientX - down.clientX, clientY - down.clientY) > TOUCH_SLOP;
    const on = listenTo(windowOf(page.root), own.life.signal);
    on('pointermove', (move) => hasStrayed(move) && takeBack(), FIRST);
    // On a busy page the timer can run before the end of a short tap is heard.
    on('pointerup', (up) => (up.timeStamp - down.timeStamp < LONG_PRESS / 2 ? takeBack() : own.life.abort()), FIRST);
    on('pointercancel', () => own.life.abort(), FIRST);
  };

  const onContextMenu = (event: MouseEvent): void => {
    if (press?.hasOpened && !press.isMouse && !menu?.signal.aborted) {
      // The page has a menu of its own.
      if (event.defaultPrevented) menu?.abort();
      event.preventDefault();
      return;
    }
    const isByFinger = press !== undefined && !press.isMouse && !press.life.signal.aborted;
    const pressed = !event.defaultPrevented && rowFor(event);
    const isForBrowser = pressed && !isByFinger && (isOnLink(pressed) || press?.isOnSelection);
    if (!pressed || isForBrowser || !open(pressed.row, event)) return;
    event.preventDefault();
    if (press && isByFinger) press.hasOpened = true;
  };

  /** A long press can end in the mouse events of a tap, which would take the focus from the menu and press the row. */
  const swallowTap = (event: MouseEvent): void => {
    if (!press?.hasOpened || event.detail === 0) return;
    event.preventDefault();
    event.stopPropagation();
  };

  const on = listenTo(topmostTarget(page.root), page.signal);
  on('pointerdown', onPress, FIRST);
  on(['mousedown', 'click'], swallowTap, { ...FIRST, ...BLOCKING });
  // After the page's own listeners.
  on('contextmenu', onContextMenu, BLOCKING);
  page.signal.addEventListener('abort', () => {
    press?.life.abort();
    menu?.abort();
  });
}
