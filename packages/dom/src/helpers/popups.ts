// The page's own popups: popovers, pickers, dialogs, and the menus of libraries. They lie over our layers, and get
// Escape, Back and a press outside before those do.
import { findReferenced } from './find-referenced.js';
import { focusedIn } from './focus.js';
import { isDisplayed } from './geometry.js';
import { isElement } from './label.js';

const POPOVER = '[popover]:not([popover="manual" i]):popover-open';
/** They are tried one by one, since a browser that does not know one of them refuses the whole list. */
const NATIVE_POPUPS = [POPOVER, 'select:open', 'input:open'];
const POPUP_ROLE = '[role="dialog"], [role="alertdialog"], [role="menu"], [role="listbox"]';
const EXPANDED_CONTROL = ':is([aria-haspopup], [role="combobox"])[aria-expanded="true"][aria-controls]';
/** What Safari gives the key that ends an IME's word, since it sends that after `compositionend`. */
const IME_KEY_CODE = 229;

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.getRootNode() as ShadowRoot).host;

/** The element and all that are around it, through shadow roots. */
export function ancestry(element: Element | undefined): Element[] {
  const all: Element[] = [];
  for (let level = element; level; level = parentOf(level)) all.push(level);
  return all;
}

/** What matches in the trees that the element and the event's target are in, and is not around the element. */
export function findNear(element: HTMLElement, event: Event, selector: string): HTMLElement[] {
  const around = ancestry(element);
  const scopes = new Set([...around, ...event.composedPath().filter(isElement)].map((each) => each.getRootNode()));
  try {
    const found = [...scopes].flatMap((scope) => [...(scope as Document).querySelectorAll<HTMLElement>(selector)]);
    return found.filter((each) => !around.includes(each));
  } catch {
    // This browser does not know the selector, and so has no such thing.
    return [];
  }
}

/** The popover that Escape would close. */
export const topPopover = (element: HTMLElement, event: Event): HTMLElement | undefined =>
  findNear(element, event, POPOVER).at(-1);

const isPositioned = (element: Element): boolean => /absolute|fixed/.test(getComputedStyle(element).position);

/** A menu or a list box in the flow is simply content. One that is positioned, or in something positioned, is a popup. */
function floatsOver(popup: Element, element: HTMLElement): boolean {
  const shared = ancestry(element);
  return ancestry(popup).some((each) => !shared.includes(each) && isPositioned(each));
}

/** The dialog, popover or menu that an event's `path` comes through, if its markup is inside `element`. */
export function overlayIn(element: HTMLElement, path: readonly EventTarget[]): HTMLElement | undefined {
  const inside = path.slice(0, Math.max(0, path.indexOf(element))).filter(isElement);
  const overlay = inside.find((each) => each.matches(`dialog, [popover], ${POPUP_ROLE}`) && floatsOver(each, element));
  // A library's list often scrolls in a positioned wrapper around the element that has the role.
  return overlay && inside.slice(inside.indexOf(overlay)).find(isPositioned);
}

/** Whether the event comes from a dialog, a popover or a menu whose markup is inside `element`. */
export const isInOverlay = (element: HTMLElement, event: Event): boolean =>
  overlayIn(element, event.composedPath()) !== undefined;

/** A library's popup either takes the focus, or leaves it on a control that says what it has opened. */
function hasScriptedPopup(element: HTMLElement, layers: readonly Element[]): boolean {
  const focused = ancestry(focusedIn(element.ownerDocument.body));
  const inLayer = focused.findIndex((each) => each === element || layers.includes(each));
  const host = (focused[inLayer] as HTMLElement | undefined) ?? element;
  const withFocus = focused.slice(0, inLayer < 0 ? undefined : inLayer).filter((each) => each.matches(POPUP_ROLE));
  const controlled = [...host.querySelectorAll<HTMLElement>(EXPANDED_CONTROL)].flatMap(
    (control) => findReferenced(element.ownerDocument.documentElement, control, 'aria-controls') ?? [],
  );
  return [...withFocus, ...controlled].some(
    (popup) => !layers.includes(popup) && isDisplayed(popup) && floatsOver(popup, host),
  );
}

/** `native` is closed by the browser, `scripted` by a library, and `ime` is a word that is being composed. */
export type PopupKind = 'native' | 'scripted' | 'ime';

/** What is open over `element` that a key or a press is for. Our own `layers` do not count. */
export function popupOver(element: HTMLElement, event: Event, layers: readonly Element[] = []): PopupKind | undefined {
  const { isComposing, keyCode } = event as KeyboardEvent;
  if (isComposing || keyCode === IME_KEY_CODE) return 'ime';
  const hasFocus = (dialog: HTMLElement): boolean => !layers.includes(dialog) && dialog.matches(':focus-within');
  const isNative =
    NATIVE_POPUPS.some((selector) => findNear(element, event, selector).length > 0) ||
    findNear(element, event, 'dialog:modal').some(hasFocus);
  if (isNative) return 'native';
  return hasScriptedPopup(element, layers) ? 'scripted' : undefined;
}

/** Whether an Escape or a press is for something that is open over `element`, and so not for the element itself. */
export const hasPopupOver = (element: HTMLElement, event: Event): boolean => popupOver(element, event) !== undefined;
