/** What dims the page behind a layer that is modal without the browser's help. It has an element only while it is in use. */
export class Scrim {
  #made: { readonly element: HTMLElement; readonly life: AbortController } | undefined;
  #opacity = '';

  /** `onMade` adds listeners to each new element, until its signal aborts. */
  constructor(private readonly onMade: (element: HTMLElement, signal: AbortSignal) => void) {}

  get element(): HTMLElement | undefined {
    return this.#made?.element;
  }

  liesBeside(layer: HTMLElement): boolean {
    return this.element?.parentNode === layer.parentNode;
  }

  placeBefore(layer: HTMLElement): HTMLElement {
    const element = this.element ?? this.#make(layer.ownerDocument);
    if (!this.liesBeside(layer)) layer.before(element);
    return element;
  }

  setOpacity(opacity: number): void {
    this.#opacity = String(opacity);
    this.element?.style.setProperty('opacity', this.#opacity);
  }

  remove(): void {
    this.#made?.life.abort();
    this.element?.remove();
    this.#made = undefined;
  }

  #make(document: Document): HTMLElement {
    const element = Object.assign(document.createElement('div'), { className: 'scrollwork-sheet-scrim' });
    element.style.opacity = this.#opacity;
    this.#made = { element, life: new AbortController() };
    this.onMade(element, this.#made.life.signal);
    return element;
  }
}
