import { relaysWheel } from '@scrollwork/core/shared';
import { pathWithin } from '../../helpers/event-path.js';
import type { NativeScroller } from './native-scroller.js';
import { type ScrollInput, wheelPixels } from './scroll-input.js';

const scrollsVertically = (element: HTMLElement): boolean =>
  element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);

/** Mends what native scrolling gets wrong about input in the header. */
export class HeaderInput {
  readonly #listeners = new AbortController();
  #keptTop: number | undefined;

  constructor(
    root: HTMLElement,
    private readonly scroller: () => NativeScroller,
    private readonly input: ScrollInput,
  ) {
    const inHeader =
      <Type extends Event>(listener: (event: Type, path: HTMLElement[]) => void) =>
      (event: Type): void => {
        const path = pathWithin(event, root);
        if (path.at(-1)?.dataset.scrollworkRole === 'header') listener(event, path);
      };
    const options = { passive: true, signal: this.#listeners.signal };
    root.addEventListener(
      'wheel',
      inHeader<WheelEvent>((event, path) => this.#relayWheel(event, path)),
      options,
    );
    root.addEventListener(
      'focusin',
      inHeader((_, [target]) => this.#keepPosition(target)),
      options,
    );
  }

  /** Before the frame's position is read. */
  poll(): void {
    const { element } = this.scroller();
    // The top is where the page itself sends people along with the focus.
    if (this.#keptTop !== undefined && element?.scrollTop)
      element.scrollTo({ top: this.#keptTop, behavior: 'instant' });
    this.#keptTop = undefined;
  }

  stop(): void {
    this.#listeners.abort();
  }

  #relayWheel(event: WheelEvent, path: HTMLElement[]): void {
    const { kind, element } = this.scroller();
    if (!element || !relaysWheel({ scroller: kind, zooms: event.ctrlKey, isTaken: path.some(scrollsVertically) }))
      return;
    this.input.interactions++;
    this.input.end.mayMove(true);
    element.scrollBy({ top: wheelPixels(event).y, behavior: 'instant' });
  }

  /** WebKit scrolls to reveal focus in a sticky header, which that can never do. Bringing it back is its behavior's job. */
  #keepPosition(target: HTMLElement | undefined): void {
    const { sticky, element, isDocument } = this.scroller();
    if (!sticky || !element || !target || this.input.end.scrolling) return;
    const isHidden = target.getBoundingClientRect().bottom <= (isDocument ? 0 : element.getBoundingClientRect().top);
    if (isHidden) this.#keptTop = element.scrollTop;
  }
}
