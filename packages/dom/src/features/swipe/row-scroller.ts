import { type RowReading, type Stops, SWIPE_SIDES, type SwipeSide } from '@scrollwork/core/features/swipe/shared';
import { isDisplayed, scaleOf } from '../../helpers/geometry.js';

/** An action that opens a menu. */
export const MENU_BUTTON = '[aria-haspopup], [popovertarget]';

const CONTROL = 'button, a[href], input, label, [role="button"], [role="menuitem"]';

/** The action itself, or the controls that it wraps, as a `<form>` does. */
function controlsOf(action: HTMLElement): HTMLElement[] {
  const inside = action.matches(CONTROL) ? [] : [...action.querySelectorAll<HTMLElement>(CONTROL)];
  const controls = inside.filter(
    (each) => isDisplayed(each) && !inside.some((outer) => outer !== each && outer.contains(each)),
  );
  return controls.length > 0 ? controls : [action];
}

export const isDisabled = (control: HTMLElement): boolean => control.matches(':disabled, [aria-disabled="true"]');

/** A row with actions as the scroller that it is. Offsets are those of core's `action-stops.ts`. */
export class RowScroller {
  constructor(readonly element: HTMLElement) {}

  /** 1 if the start side is on the left, and -1 if it is on the right. */
  get forward(): number {
    return getComputedStyle(this.element).direction === 'rtl' ? -1 : 1;
  }

  get offset(): number {
    return this.#home - Math.abs(this.element.scrollLeft);
  }

  /** Whatever is not actions. There should be one. */
  get contents(): HTMLElement[] {
    return this.#childrenOf(this.element).filter((child) => !child.hasAttribute('data-swipe-actions'));
  }

  read(): RowReading {
    const stops = { start: this.#stopsAt('start'), end: this.#stopsAt('end') };
    return { offset: this.offset, stops, isDisplayed: isDisplayed(this.element) };
  }

  groupAt(side: SwipeSide): HTMLElement | undefined {
    return this.#childrenOf(this.element).find((child) => child.matches(`[data-swipe-actions*="${side}" i]`));
  }

  /** The side whose actions hold `target`. */
  sideOf(target: Node | null): SwipeSide | undefined {
    return SWIPE_SIDES.find((side) => this.groupAt(side)?.contains(target));
  }

  /** The action furthest from the content. */
  outermostAt(side: SwipeSide): HTMLElement | undefined {
    return this.#childrenOf(this.groupAt(side)).at(side === 'start' ? 0 : -1);
  }

  /** What a full swipe presses. */
  outermostControlAt(side: SwipeSide): HTMLElement | undefined {
    return this.controlsAt(side).at(side === 'start' ? 0 : -1);
  }

  /** All that can be pressed on that side. */
  controlsAt(side: SwipeSide): HTMLElement[] {
    return this.#childrenOf(this.groupAt(side)).flatMap(controlsOf);
  }

  #stopsAt(side: SwipeSide): Stops {
    const [group, action] = [this.groupAt(side), this.outermostAt(side)];
    if (!group || !action) return { open: 0, full: 0 };
    const [outer, inner] = [group.getBoundingClientRect(), action.getBoundingClientRect()];
    const isOnLeft = (side === 'start') === this.forward > 0;
    const open = (isOnLeft ? outer.right - inner.left : inner.right - outer.left) / scaleOf(this.element).x;
    const isOff =
      group.matches('[data-full-swipe*="false" i]') ||
      [action, this.outermostControlAt(side) ?? action].some(isDisabled);
    return { open, full: isOff ? open : group.offsetWidth };
  }

  scrollTo(offset: number, animate: boolean): void {
    const smooth = animate && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    const left = Math.max(0, this.#home - offset) * this.forward;
    this.element.scrollTo({ left, behavior: smooth ? 'smooth' : 'instant' });
  }

  /** WebKit remembers a snap point by its number, and so jumps when `change` adds or removes one before it. */
  keepingPlace(change: () => void): void {
    const { offset } = this;
    change();
    if (this.offset !== offset) this.scrollTo(offset, false);
  }

  /** The scroll distance at which the row is closed. */
  get #home(): number {
    return this.groupAt('start')?.offsetWidth ?? 0;
  }

  #childrenOf(parent: Element | undefined): HTMLElement[] {
    return ([...(parent?.children ?? [])] as HTMLElement[]).flatMap((child) => {
      if (isDisplayed(child)) return child;
      return getComputedStyle(child).display === 'contents' ? this.#childrenOf(child) : [];
    });
  }
}
