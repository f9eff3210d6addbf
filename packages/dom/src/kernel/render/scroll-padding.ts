import type { ScrollerUpdate } from '@scrollwork/core/shared';
import { pathWithin } from '../../helpers/event-path.js';
import { lengthOf, zoomOf } from '../../helpers/geometry.js';
import { ownStyle, PatchSet } from '../../helpers/ledger.js';
import { NativeScroller } from '../scroll/native-scroller.js';

const SIDES = ['scroll-padding-top', 'scroll-padding-bottom'] as const;

/** Has links and the focus scroll their targets clear of the bars, or further if the page's own padding says so. */
export class ScrollPadding {
  readonly #patches = new PatchSet();
  #scroller = new NativeScroller();
  #own: string[] = [];
  #ours: number[] | undefined;
  /** For how many more frames the padding is off. */
  #pause = 0;

  constructor(
    private readonly root: HTMLElement,
    private readonly requestFrame: () => void,
    signal: AbortSignal,
  ) {
    for (const type of ['focusin', 'keydown', 'beforeinput', 'focusout', 'click'])
      root.addEventListener(type, this.#onInput, { capture: true, signal });
  }

  use(scroller: NativeScroller): void {
    this.#scroller = scroller;
    this.#patches.keepOnly(scroller.element ? [scroller.element] : []);
    this.readOwn();
  }

  /** For when the page's own padding may have changed. */
  readOwn(): void {
    const { element } = this.#scroller;
    if (!element) return;
    this.#own = ownStyle(element, SIDES).map((padding) => padding.replace('auto', '0px'));
    this.#write();
  }

  finishFrame(): void {
    if (this.#pause > 0) this.#pauseFor(this.#pause - 1);
  }

  set({ scrollPadding, scrollPaddingBottom }: ScrollerUpdate): void {
    const isFirst = !this.#ours;
    this.#ours = [scrollPadding, scrollPaddingBottom];
    this.#write();
    if (isFirst && scrollPadding > 0) this.#uncoverTarget(scrollPadding);
  }

  release(): void {
    this.#patches.release();
  }

  #write(): void {
    const { element, isDocument } = this.#scroller;
    const scale = this.#scroller.scale / (element && isDocument ? zoomOf(element) : 1);
    SIDES.forEach((side, index) => {
      const length = (this.#ours?.[index] ?? 0) * scale;
      const value = this.#pause ? '0px' : `max(${this.#own[index]}, ${length}px)`;
      if (element) this.#patches.of(element).setStyle({ [side]: length > 0 ? value : null });
    });
  }

  /** The browser went to the address's hash before there was any padding. */
  #uncoverTarget(padding: number): void {
    const { element, isDocument, scale } = this.#scroller;
    const document = this.root.ownerDocument;
    const target = document.location?.hash ? this.root.querySelector('[data-scrollwork-content] :target') : null;
    if (!element || !target) return;
    const margin = lengthOf(getComputedStyle(target).scrollMarginTop);
    const top = target.getBoundingClientRect().top - margin - (isDocument ? 0 : element.getBoundingClientRect().top);
    if (top > -1 && top < padding * scale) element.scrollBy({ top: top - padding * scale, behavior: 'instant' });
  }

  /**
   * To the browser, a caret or the focus in a bar is behind the padding, and it scrolls in vain to reveal it. So the
   * padding pauses for that, but not for what may follow a link.
   */
  readonly #onInput = (event: Event): void => {
    const role = pathWithin(event, this.root).at(-1)?.dataset.scrollworkRole;
    const mayLeave = /focusout|click/.test(event.type) || /Enter|Tab/.test((event as KeyboardEvent).key);
    // Focus that enters a header is its behavior's to reveal.
    const pauses = !mayLeave && (role === 'float' || (role === 'header' && event.type !== 'focusin'));
    if (pauses || this.#pause) this.#pauseFor(pauses ? 2 : 0);
  };

  #pauseFor(frames: number): void {
    this.#pause = frames;
    if (frames > 0) this.requestFrame();
    this.#write();
  }
}
