// A modal layer that is no `<dialog>` stays out of the top layer, so that portals can lie over it. But deep in a page, an
// ancestor may confine what is fixed, or keep it under the app bar. Such a layer enters the top layer as a popover.
import { Patch } from '../helpers/ledger.js';
import { ancestry } from '../helpers/popups.js';

/** With any other value, each of these makes a stacking context or a containing block. */
const HARMLESS: Readonly<Record<string, RegExp>> = {
  position: /static|relative|absolute/,
  'z-index': /auto/,
  'will-change': /auto|scroll-position/,
  isolation: /auto/,
  opacity: /^1$/,
  'content-visibility': /visible/,
  'container-type': /normal/,
  ...Object.fromEntries(
    [
      'transform',
      'translate',
      'scale',
      'rotate',
      'perspective',
      'filter',
      'backdrop-filter',
      'contain',
      'clip-path',
    ].map((name) => [name, /none/]),
  ),
};

/** Whether something between the element and its coordinator would keep it from covering the coordinator. */
export function isConfined(element: HTMLElement): boolean {
  const around = ancestry(element).slice(1);
  const root = around.findIndex((each) => each.hasAttribute('data-coordinator'));
  return around.slice(0, Math.max(0, root)).some((each) => {
    const style = getComputedStyle(each);
    return Object.entries(HARMLESS).some(([name, harmless]) => {
      const value = style.getPropertyValue(name);
      return value !== '' && !harmless.test(value);
    });
  });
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
