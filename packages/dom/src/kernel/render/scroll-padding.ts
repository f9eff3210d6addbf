import { type Direction, type Insets, landingTop } from '@scrollwork/core/shared';
import { pathWithin } from '../../helpers/event-path.js';
import { findLinked } from '../../helpers/find-referenced.js';
import { lengthOf, zoomOf } from '../../helpers/geometry.js';
import { ownStyle, PatchSet } from '../../helpers/ledger.js';
import type { TopCovers } from '../page-side/top-covers.js';
import { NativeScroller } from '../scroll/native-scroller.js';

const SIDES = ['scroll-padding-top', 'scroll-padding-bottom'] as const;

/** How many frames a browser may take before it scrolls to the focus, and to a link's target. */
const FRAMES = { focus: 2, link: 20 };

/** The browser is about to reveal something. A `bar` is one of ours, for which the padding is off. */
type Aim = { frames: number } & (
  | { at: 'bar' }
  | { at: 'content'; direction: Direction; covered: number; from: number }
);

/**
 * Has links, the focus and `scrollIntoView` end clear of the insets, or further if the page's own padding says so. The
 * padding is enough for any target, and exact for one that is known to be next.
 */
export class ScrollPadding {
  readonly #patches = new PatchSet();
  #scroller = new NativeScroller();
  #own: string[] = [];
  #insets: Insets | undefined;
  #aim: Aim | undefined;
  /** The focus is in a float that scrolls by itself. */
  #isSheetInUse = false;
  /** A mouse is down on a float. Chromium would scroll to reveal the point at which that may be selecting text. */
  #isFloatPressed = false;
  /** The `scrollTop` at which the page was left on the address's target. Undefined once it has moved on. */
  #openedAt: number | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly covers: TopCovers,
    private readonly requestFrame: () => void,
    signal: AbortSignal,
  ) {
    const document = root.ownerDocument;
    for (const type of ['focusin', 'keydown', 'beforeinput', 'focusout', 'click'])
      root.addEventListener(type, this.#onInput, { capture: true, signal });
    document.addEventListener('click', this.#onClick, { signal });
    for (const type of ['pointerdown', 'pointerup', 'pointercancel'] as const)
      document.addEventListener(type, this.#onPointer, { capture: true, passive: true, signal });
    // Only this tells of a script that sets the hash.
    document.defaultView?.navigation?.addEventListener('navigate', (event) => this.#aimAtLink(event.destination.url), {
      signal,
    });
    covers.onChange = () => {
      if (signal.aborted) return;
      this.#write();
      this.#uncoverTarget();
    };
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
    const aim = this.#aim;
    const hasSetOff = aim?.at === 'content' && aim.from !== this.#scroller.reading.y;
    this.#setAim(aim && aim.frames > 1 && !hasSetOff ? { ...aim, frames: aim.frames - 1 } : undefined);
  }

  set(insets: Insets): void {
    // An element that is removed or hidden loses the focus without an event.
    this.#isSheetInUse &&= this.root.querySelector(':scope > [data-scrollwork-scrolls]:focus-within') !== null;
    const isFirst = !this.#insets;
    this.#insets = insets;
    this.#write();
    if (!isFirst || !this.root.ownerDocument.location?.hash) return;
    this.#openedAt = this.#scroller.element?.scrollTop;
    this.#uncoverTarget();
  }

  release(): void {
    this.#patches.release();
  }

  #write(): void {
    const { element, isDocument, reading } = this.#scroller;
    const [insets, aim] = [this.#insets, this.#aim];
    if (!element || !insets) return;
    const scale = this.#scroller.scale / (isDocument ? zoomOf(element) : 1);
    const top =
      aim?.at === 'content'
        ? landingTop(insets, reading.y, aim.direction) + aim.covered
        : landingTop(insets, reading.y) + this.covers.above();
    // A sheet that is in use scrolls its own rows into view, and to the browser those lie behind the padding.
    const bottom = (this.#isSheetInUse || this.#isFloatPressed) && aim?.at !== 'content' ? 0 : insets.bottom;
    [top, bottom].forEach((length, index) => {
      const own = this.#own[index];
      const padding = length > 0 ? `max(${own}, ${Math.round(length * scale * 100) / 100}px)` : null;
      const isOff = aim?.at === 'bar' && (padding !== null || own !== '0px');
      this.#patches.of(element).setStyle({ [SIDES[index] as string]: isOff ? '0px' : padding });
    });
  }

  #setAim(aim: Aim | undefined): void {
    this.#aim = aim;
    if (aim) this.requestFrame();
    this.#write();
  }

  /** How far below the scroller's top a target is drawn, with its scroll margin. */
  #distanceTo(target: Element): number {
    return this.#below(target.getBoundingClientRect().top) - lengthOf(getComputedStyle(target).scrollMarginTop);
  }

  #below(y: number): number {
    const { element, isDocument } = this.#scroller;
    return y - (isDocument || !element ? 0 : element.getBoundingClientRect().top);
  }

  #aimAt(target: Element, frames: number): void {
    if (!this.#scroller.element?.contains(target)) return;
    const header = this.root.querySelector(':scope > [data-scrollwork-header]');
    const covered = this.covers.above(target);
    const line = Math.max(0, header ? this.#below(header.getBoundingClientRect().bottom) : 0);
    const direction = this.#distanceTo(target) < line + covered * this.#scroller.scale - 1 ? 'up' : 'down';
    this.#setAim({ at: 'content', direction, covered, frames, from: this.#scroller.read().y });
  }

  #aimAtLink(url: string): void {
    const target = findLinked(this.root, url);
    if (target) this.#aimAt(target, FRAMES.link);
  }

  /** The browser went to the address's hash before there was any padding. What page sides cover is known later still. */
  #uncoverTarget(): void {
    const { element, scale } = this.#scroller;
    const openedAt = this.#openedAt;
    this.#openedAt = undefined;
    if (openedAt === undefined || openedAt !== element?.scrollTop) return;
    const target = this.root.querySelector('[data-scrollwork-content] :target');
    if (!target) return;
    const padding = ((this.#insets?.top.up ?? 0) + this.covers.above(target)) * scale;
    const top = this.#distanceTo(target);
    if (top > -1 && top < padding) element.scrollBy({ top: top - padding, behavior: 'instant' });
    this.#openedAt = element.scrollTop;
  }

  readonly #onPointer = (event: PointerEvent): void => {
    const isDown =
      event.type === 'pointerdown' && event.pointerType === 'mouse' && event.composedPath().includes(this.root);
    this.#isFloatPressed = isDown && pathWithin(event, this.root).at(-1)?.dataset.scrollworkRole === 'float';
    this.#write();
  };

  readonly #onClick = (event: Event): void => {
    const link = event.composedPath().find((each) => (each as Element).matches?.('a[href*="#"]'));
    if (link) this.#aimAtLink((link as Element).getAttribute('href') ?? '');
  };

  /**
   * To the browser, a caret or the focus in a bar is behind the padding, and it scrolls in vain to reveal it. So the
   * padding pauses for that, but not for what may follow a link.
   */
  readonly #onInput = (event: Event): void => {
    const path = pathWithin(event, this.root);
    const isIn = (role: string): boolean => path.some(({ dataset }) => dataset.scrollworkRole === role);
    const isFocus = event.type === 'focusin';
    if (isFocus || event.type === 'focusout') {
      this.#isSheetInUse =
        isFocus && path.some((each) => each.matches('[data-scrollwork-pin][data-scrollwork-scrolls]'));
      this.#write();
    }
    // Chromium scrolls between `focusout` and `focusin`, and the others after both.
    const next = (isFocus ? event.target : (event as FocusEvent).relatedTarget) as Element | null | undefined;
    const mayLeave = /focusout|click/.test(event.type) || /Enter|Tab/.test((event as KeyboardEvent).key);
    // Focus that enters a header is its behavior's to reveal.
    if (!mayLeave && (isIn('float') || (isIn('header') && !isFocus))) this.#setAim({ at: 'bar', frames: FRAMES.focus });
    else if (next?.closest('[data-scrollwork-content]')?.parentElement === this.root) this.#aimAt(next, FRAMES.focus);
    else if (this.#aim?.at === 'bar' || event.type === 'keydown') this.#setAim(undefined);
  };
}
