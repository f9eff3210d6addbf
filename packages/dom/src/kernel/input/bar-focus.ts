import { pathWithin } from '../../helpers/event-path.js';
import type { ScrollInput } from './scroll-input.js';

/** The stylesheet puts a float with this back in its place. */
const FOCUSING = 'data-scrollwork-focusing';
const BAR = '[data-scrollwork-header], [data-scrollwork-pin]';

/**
 * A browser scrolls to reveal the focus if that is behind the scroll padding or has slid out of sight. No scroll can
 * reveal a header or a float, so this keeps the content where it is. To bring the bar back is its behavior's job.
 */
export class BarFocus {
  /** The `scrollTop` as the focus left the element that had it. */
  #topBefore: number | undefined;
  /** Until the next frame. */
  #kept: { bar: HTMLElement; top: number | undefined } | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly main: () => ScrollInput,
    signal: AbortSignal,
  ) {
    const notePosition = ({ relatedTarget }: FocusEvent): void => {
      const isForBar = (relatedTarget as Element | null)?.closest(BAR)?.parentElement === root;
      this.#topBefore = isForBar ? main().scroller.element?.scrollTop : undefined;
    };
    root.ownerDocument.addEventListener('focusout', notePosition, { capture: true, signal });
    root.addEventListener('focusin', (event) => this.#keepPosition(event), { signal });
    signal.addEventListener('abort', () => this.#release());
  }

  /** Before the frame's position is read. */
  poll(): void {
    const { element } = this.main().scroller;
    const top = this.#kept?.top;
    // The top is where the page itself sends people along with the focus.
    if (top !== undefined && element?.scrollTop) element.scrollTo({ top, behavior: 'instant' });
    this.#release();
  }

  #release(): void {
    this.#kept?.bar.toggleAttribute(FOCUSING, false);
    this.#kept = undefined;
  }

  /** Chromium has scrolled by now, and that is undone before any paint. The others scroll afterwards. */
  #keepPosition(event: FocusEvent): void {
    const path = pathWithin(event, this.root);
    const [target, bar] = [path[0], path.at(-1)];
    const { scroller, tracker } = this.main();
    const { element, sticky } = scroller;
    const before = this.#topBefore;
    this.#topBefore = undefined;
    this.#release();
    if (!element || !target || !bar?.matches(BAR)) return;
    const isHeader = bar.hasAttribute('data-scrollwork-header');
    if (!isHeader && !bar.dataset.scrollworkScrolls) bar.toggleAttribute(FOCUSING, true);
    this.#kept = { bar, top: undefined };
    if (!sticky || tracker.isTouched || (tracker.end.scrolling && before === undefined)) return;

    const now = element.scrollTop;
    const last = scroller.topAt(scroller.reading.y);
    // A browser moves the content by less than a screen. More than that, or a way to the top, is a script's doing.
    const top = before ?? (now > 0 && Math.abs(now - last) < element.clientHeight ? last : now);
    // Even to where it is, since that stops a smooth scroll.
    const stay = (): void => element.scrollTo({ top, behavior: 'instant' });
    if (now !== top) stay();
    const isInVain = this.#needsNoScroll(target, isHeader);
    if (isInVain && !tracker.end.scrolling) stay();
    if (!isInVain && now !== top) element.scrollTo({ top: now, behavior: 'instant' });
    // WebKit has yet to scroll toward what is still out of sight: a header, or a float that a gear has moved.
    const [own, { start, end }] = [target.getBoundingClientRect(), this.#visible()];
    const isOutOfSight = isHeader ? own.bottom <= start : own.bottom > end + 1 && !bar.dataset.scrollworkScrolls;
    if (isInVain && isOutOfSight) this.#kept.top = top;
  }

  #visible(): { start: number; end: number } {
    const { element, isDocument } = this.main().scroller;
    const start = isDocument ? 0 : (element?.getBoundingClientRect().top ?? 0);
    return { start, end: start + (element?.clientHeight ?? 0) };
  }

  /** False if the root itself has to come into view. */
  #needsNoScroll(target: HTMLElement, isHeader: boolean): boolean {
    const { start, end } = this.#visible();
    const [root, own] = [this.root.getBoundingClientRect(), target.getBoundingClientRect()];
    const isRootAround = root.top < start + 1 && root.bottom > (isHeader ? start : end - 1);
    return isRootAround || (own.top > start - 1 && own.bottom < end + 1);
  }
}
