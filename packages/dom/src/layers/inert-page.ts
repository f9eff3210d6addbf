// What the browser does to the page behind a modal dialog, done for a layer that is outside the top layer.
import { PatchSet } from '../helpers/ledger.js';
import { ancestry } from '../helpers/popups.js';

/** These open over the layer, or have to be heard while it is open. */
const SPARED = [
  'script, style, link, dialog, [popover], .scrollwork-sheet-scrim',
  '[data-layout-behavior="snackbar" i], [data-scrollwork-as-snackbar]',
  'body > :is([aria-live], [role="status"], [role="alert"])',
].join();

/** A place in the body that is waiting for popups. Templates leave white space and comments in it. */
function isPortalRoot(element: Element): boolean {
  return (
    element.matches('body > div') && !element.shadowRoot && !element.firstElementChild && !element.textContent.trim()
  );
}

const childrenOf = (parent: ParentNode | null): HTMLElement[] =>
  ([...(parent?.children ?? [])] as HTMLElement[]).filter((each) => !each.matches(SPARED) && !isPortalRoot(each));

/** The rest of the page: the siblings of the element and of all that is around it. */
export function elementsBeside(element: HTMLElement): HTMLElement[] {
  const { body, documentElement } = element.ownerDocument;
  return ancestry(element)
    .filter((level) => level !== body && level !== documentElement)
    .flatMap((level) => childrenOf(level.parentNode).filter((each) => each !== level));
}

/** Makes elements inert, and gives each its own value back when it is no longer wanted. */
export class InertPage {
  readonly #patches = new PatchSet();

  /** What is `usable` stays so, even if it lies inside one of `elements`. */
  set(elements: readonly HTMLElement[], usable: readonly HTMLElement[]): void {
    const around = new Set(usable.flatMap(ancestry));
    const avoidUsable = (element: HTMLElement): HTMLElement[] => {
      if (usable.includes(element)) return [];
      return around.has(element) ? childrenOf(element.shadowRoot ?? element).flatMap(avoidUsable) : [element];
    };
    const wanted = elements.flatMap(avoidUsable);
    this.#patches.keepOnly(wanted);
    for (const element of wanted) this.#patches.of(element).setAttributes({ inert: 'scrollwork' });
  }
}
