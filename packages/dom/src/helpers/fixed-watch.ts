import { isDisplayed } from './geometry.js';
import { windowOf } from './listen.js';

/** What an element has inside with `position: fixed`. An `overlay` is meant to cover the window. */
export type FixedInside = 'none' | 'some' | 'overlay';

/** How many elements a search looks at in a frame, so that no frame costs more for a long page. */
const PER_FRAME = 500;
/** Of the window's width and height. */
const OVERLAY_SHARE = 0.9;
const CHANGES = { childList: true, subtree: true, attributes: true };

/** The style of its box that is fixed, which may be a pseudo-element's. Nothing can trap what is in the top layer. */
function fixedStyleOf(element: Element, withPseudos: boolean): CSSStyleDeclaration | undefined {
  const own = getComputedStyle(element);
  if (own.position === 'fixed') return element.matches(':modal, [popover]') ? undefined : own;
  return (withPseudos ? ['::before', '::after'] : [])
    .map((pseudo) => getComputedStyle(element, pseudo))
    .find(({ position, content, display }) => position === 'fixed' && content !== 'none' && display !== 'none');
}

/**
 * Knows whether something fixed is displayed inside an element. A browser does not tell, so this looks at each element
 * once, and again when it or something around it has changed. It reads in animation frames, and runs none at rest.
 */
export class FixedWatch {
  inside: FixedInside = 'none';
  /** Displayed or not, since a rule such as `:checked ~ .menu` displays one without any mutation. */
  readonly #fixed = new Set<Element>();
  readonly #changed = new Set<Element>();
  /** What is left to look at, by the element or shadow root that it is in. */
  readonly #searches = new Map<ParentNode, Iterator<Element>>();
  readonly #mutations = new MutationObserver((records) => this.#note(records));
  readonly #sizes = new ResizeObserver(() => this.#requestFrame());
  readonly #life = new AbortController();
  #frame: number | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly onChange: () => void,
  ) {
    this.#mutations.observe(element, CHANGES);
    // A backdrop that fades is visible only some time after the change that started that.
    const onFaded = ({ target }: Event): void => void (this.#fixed.has(target as Element) && this.#requestFrame());
    element.addEventListener('transitionend', onFaded, { signal: this.#life.signal });
    this.searchAll();
  }

  /** For when other rules may apply anywhere. */
  searchAll(): void {
    this.#search(this.element);
    this.#requestFrame();
  }

  stop(): void {
    this.#life.abort();
    this.#mutations.disconnect();
    this.#sizes.disconnect();
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
  }

  #search(scope: ParentNode): void {
    if (scope.firstElementChild) this.#searches.set(scope, scope.querySelectorAll('*').values());
  }

  #note(records: readonly MutationRecord[]): void {
    const scopes = new Set<Element>();
    for (const { target, attributeName, addedNodes } of records) {
      // The element's own attributes are mostly ours, and change with the scroll.
      if (attributeName && target === this.element && attributeName !== 'class') continue;
      for (const node of addedNodes) if (node.nodeType === Node.ELEMENT_NODE) scopes.add(node as Element);
      if (attributeName) this.#changed.add(target as Element);
      if (attributeName && attributeName !== 'style') scopes.add(target as Element);
    }
    for (const scope of scopes) {
      this.#changed.add(scope);
      this.#search(scope);
    }
    if (this.#changed.size + this.#fixed.size > 0) this.#requestFrame();
  }

  #requestFrame(): void {
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      this.#advance();
      // What was trapped has its true size only once it has been freed.
      if (this.#judge()) this.#judge();
      if (this.#searches.size > 0) this.#requestFrame();
    });
  }

  #advance(): void {
    // A backdrop is often a pseudo-element of what was opened, or of the `<summary>` in it.
    for (const element of [...this.#changed].slice(0, PER_FRAME))
      for (const each of [element, element.firstElementChild]) if (each) this.#look(each, true);
    for (const element of [...this.#changed].slice(PER_FRAME)) this.#look(element, false);
    this.#changed.clear();
    for (const [scope, elements] of this.#searches) {
      for (let count = 0; count < PER_FRAME && this.#searches.has(scope); count++) {
        const next = elements.next();
        if (next.done) this.#searches.delete(scope);
        else this.#look(next.value, false);
      }
    }
  }

  #look(element: Element, withPseudos: boolean): void {
    if (element === this.element) return;
    if (element.shadowRoot) {
      this.#mutations.observe(element.shadowRoot, CHANGES);
      this.#search(element.shadowRoot);
    }
    if (this.#fixed.has(element) || !fixedStyleOf(element, withPseudos)) return;
    this.#fixed.add(element);
    this.#sizes.observe(element);
  }

  /** True if the answer has changed. */
  #judge(): boolean {
    const { innerWidth, innerHeight } = windowOf(this.element);
    let inside: FixedInside = 'none';
    for (const element of this.#fixed) {
      const style = element.isConnected ? fixedStyleOf(element, true) : undefined;
      if (!style) {
        this.#fixed.delete(element);
        this.#sizes.unobserve(element);
      } else if (inside !== 'overlay' && isDisplayed(element)) {
        const fills = (size: string, whole: number): boolean => Number.parseFloat(size) >= whole * OVERLAY_SHARE;
        const blocks = style.visibility === 'visible' && style.pointerEvents !== 'none';
        inside = blocks && fills(style.width, innerWidth) && fills(style.height, innerHeight) ? 'overlay' : 'some';
      }
    }
    if (inside === this.inside) return false;
    this.inside = inside;
    this.onChange();
    return true;
  }
}
