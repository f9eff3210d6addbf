// A modal layer that is no `<dialog>` stays out of the top layer, so that portals can lie over it. But an ancestor may
// confine what is fixed, or keep it under the app bar. Such a layer enters the top layer as a popover.
import { Patch } from '../helpers/ledger.js';
import { windowOf } from '../helpers/listen.js';
import { ancestry } from '../helpers/popups.js';

type HarmlessValues = Readonly<Record<string, RegExp>>;

/** With any other value, each of these may make an element the containing block of what is fixed in it. */
const NO_CONTAINING_BLOCK: HarmlessValues = {
  'will-change': /auto|scroll-position/,
  'content-visibility': /visible/,
  'container-type': /normal/,
  ...Object.fromEntries(
    ['transform', 'translate', 'scale', 'rotate', 'perspective', 'filter', 'backdrop-filter', 'contain'].map((name) => [
      name,
      /none/,
    ]),
  ),
};

/** With any other value, each of these makes a stacking context. */
const NO_STACKING_CONTEXT: HarmlessValues = {
  ...NO_CONTAINING_BLOCK,
  position: /static|relative|absolute/,
  'z-index': /auto/,
  isolation: /auto/,
  opacity: /^1$/,
  'clip-path': /none/,
};

function hasOtherValue(element: Element, harmless: HarmlessValues): boolean {
  const style = getComputedStyle(element);
  return Object.entries(harmless).some(([name, pattern]) => {
    const value = style.getPropertyValue(name);
    return value !== '' && !pattern.test(value);
  });
}

/** With or without the room of scrollbars and of an address bar. */
function fillsWindow(element: HTMLElement): boolean {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  const { innerWidth, innerHeight } = windowOf(element);
  const isBetween = (edge: number, least: number, most: number): boolean => edge > least - 1 && edge < most + 1;
  return (
    Math.hypot(left, top) < 1 &&
    isBetween(right, clientWidth, innerWidth) &&
    isBetween(bottom, clientHeight, innerHeight)
  );
}

/** Whether an ancestor keeps a layer from covering the page. `scrim` is the layer's, and lies beside it. */
export function isConfined(scrim: HTMLElement): boolean {
  const around = ancestry(scrim).slice(1);
  const root = Math.max(
    0,
    around.findIndex((each) => each.hasAttribute('data-coordinator')),
  );
  if (around.slice(0, root).some((each) => hasOtherValue(each, NO_STACKING_CONTEXT))) return true;
  // An app shell that fills the window confines nothing, whatever its style.
  return around.slice(root).some((each) => hasOtherValue(each, NO_CONTAINING_BLOCK)) && !fillsWindow(scrim);
}

/** Puts the elements in the top layer, in this order. Returns the function that takes them out again. */
export function showAsPopovers(elements: readonly HTMLElement[]): () => void {
  const patches = elements.map((element) => new Patch(element));
  for (const patch of patches) {
    const { element } = patch;
    const { scrollLeft: left, scrollTop: top } = element;
    // WebKit goes on sizing a box by its old containing block, so the element has to get a new box.
    patch.replace({ popover: 'manual' }, { display: 'none' });
    element.getClientRects();
    // Safari has popovers from 17.
    element.showPopover?.();
    patch.setStyle({ display: null });
    element.scrollTo({ left, top, behavior: 'instant' });
  }
  return () => {
    for (const patch of patches) patch.release();
  };
}
